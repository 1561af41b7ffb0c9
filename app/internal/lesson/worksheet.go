package lesson

import (
	"math/big"
	"slices"

	"ardoise/app/internal/lesson/family"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// A Worksheet says how a lesson's exercises are drawn, worded and answered, on paper and in Moodle.
type Worksheet struct {
	// Tasks has one task for each method by which problems can be made equally hard. The first is the default.
	Tasks []Task
	// PolyRemark, if set, follows the instruction in polynomial rings.
	PolyRemark text.T
	// Family returns the problems for a method and a ring.
	Family func(method string, r parse.RingName) family.Family
	// Statement returns the data of an exercise, which are then listed on one line.
	// If it is nil, they are "key = value" for each field that is not a setting.
	Statement func(p *Problem) []f.Prose
	// Answers returns what an exercise asks for. If it is nil, that is each result that has a label.
	Answers func(s *Solution) []Answer
	// Convention is needed where several answers are right, since Moodle accepts only one.
	Convention Convention
	// Default marks the one lesson that a worksheet's link means when it names none.
	Default bool
}

// A Task is the exercises that are to be solved by one method.
type Task struct {
	// Method is the method's name.
	Method string
	// Instruction says what to do, and is written as for [f.Say].
	Instruction text.T
	// Key lists the parts of the last frame that make the worked solution in the answer key.
	// If it is nil, they are the working, all that stands aside, and the conclusion. Pictures are left out.
	Key []KeyPart
}

// A KeyPart is a part of a solution's last frame.
type KeyPart uint8

// The parts of a frame that an answer key can show.
const (
	KeyWork       KeyPart = iota // the working
	KeyAside                     // every block that stands aside
	KeyFirstAside                // only the first of those, if there is one
	KeyConclusion                // the last step's sentence
)

// A Convention is a sentence that says which of several right answers is wanted, in each kind of ring.
type Convention struct{ Integers, Polynomials text.T }

// An Answer is a value that an exercise asks for.
type Answer struct {
	Label *f.Node
	// Value is a Value, an int, a [Sequence], the string "infinite", or nil where no answer exists.
	Value any
	// Punctuation is for a value that is a [Sequence].
	Punctuation Punctuation
}

// IsNone reports whether the answer is missing, or is an empty list.
func (a Answer) IsNone() bool {
	list, isList := a.Value.(Sequence)
	return a.Value == nil || isList && list.Length == 0
}

// Punctuation is what stands around the items of a list. With the zero value, there are only commas
// between them. In Moodle, a list between brackets has a box for each item, and any other has one box.
type Punctuation struct {
	Open, Close string
	// AfterFirst, if set, replaces the comma and the space after the first item.
	AfterFirst text.T
}

// Before returns what separates item i, counted from 0, from the item before it.
func (p Punctuation) Before(i int, lang text.Lang) string {
	switch {
	case i == 0:
		return ""
	case i == 1 && p.AfterFirst != (text.T{}):
		return p.AfterFirst.In(lang)
	}
	return ", "
}

// Task returns the task for a method, or nil.
func (w *Worksheet) Task(method string) *Task {
	if i := slices.IndexFunc(w.Tasks, func(t Task) bool { return t.Method == method }); i >= 0 {
		return &w.Tasks[i]
	}
	return nil
}

// IsLong reports whether a statement must set a value outside its formula, so that it can run over several lines.
func IsLong(value Value) bool {
	n, isInteger := value.(*big.Int)
	return isInteger && n.BitLen() > 64
}
