package ownsheet

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/exercise"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/question"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// A variant is the teacher's own text with other numbers in it. It is read and solved like any
// question, and kept only if it is as hard as the first. Links to sheets are kept for years, so every
// choice made here, and in the lessons' Vary, is pinned by course/testdata/ownsheet.txt.

// tries is how many drafts in a row may fail before a question is taken to have no more variants.
const tries = 600

// Variants returns up to n questions that are as hard as q and all different, q itself first.
// They depend on the seed and on q's text alone, so editing one line leaves the others as they were.
func (s Sheet) Variants(q Question, n int, seed string) []Question {
	variants, seen := []Question{q}, []string{exercise.Identity(q.solution.Problem) + q.texts()}
	dice, parts := rand.New(family.Source(seed+"\n"+q.Typed)), s.Reader.Parts(q.Typed)
	for failed := 0; len(variants) < n && failed < tries && isHomework(q.solution.Problem); failed++ {
		edits := redrawnNumbers(dice, parts)
		// The lesson's own draw keeps what chance would not, such as a common factor. It is tried most.
		if failed%4 != 3 && q.Lesson.Vary != nil {
			edits = s.redrawnInputs(dice, q, parts)
		}
		if len(edits) == 0 {
			continue
		}
		draft := s.read(edited(q.Typed, edits))
		if draft.Lesson != q.Lesson || difficulty(draft.solution) != difficulty(q.solution) {
			continue
		}
		if identity := exercise.Identity(draft.solution.Problem) + draft.texts(); !slices.Contains(seen, identity) {
			variants, seen, failed = append(variants, draft), append(seen, identity), -1
		}
	}
	return variants
}

// texts returns the inputs that are not values, such as an equation.
func (q Question) texts() (all string) {
	for _, input := range q.solution.Problem.Inputs {
		if input.Kind == lesson.Text {
			all += input.Text
		}
	}
	return all
}

// isHomework reports whether a problem is small enough to be solved hundreds of times over.
func isHomework(p *lesson.Problem) bool {
	const mostDigits, mostTerms = 40, 12
	for _, input := range p.Inputs {
		for _, value := range input.Values {
			poly, isPoly := value.(ring.Poly)
			if isPoly && len(poly) > mostTerms || len(f.Typed(value)) > mostDigits*max(1, len(poly)) {
				return false
			}
		}
	}
	return true
}

// difficulty describes what variants share: the method and the ring, the number of steps, the size and
// the sign of each input, and which results do not exist or are 1, as the gcd of coprime numbers is.
func difficulty(s *lesson.Solution) string {
	p := s.Problem
	traits := []string{p.Method.Name, p.Ring.String(), strconv.Itoa(s.Steps)}
	for _, input := range p.Inputs {
		for _, value := range input.Values {
			traits = append(traits, input.Key+size(value))
		}
	}
	for i, result := range s.Results {
		value, _ := result.Encoded(nil)
		if value == "none" || value == "infinite" || i == 0 && (value == "0" || value == "1") {
			traits = append(traits, result.Name+value)
		}
	}
	return strings.Join(traits, " ")
}

func size(value lesson.Value) string {
	switch x := value.(type) {
	case ring.Poly:
		return strconv.Itoa(x.Degree())
	case *big.Int:
		return strconv.Itoa(x.Sign() * len(f.Typed(algebra.Abs(x))))
	}
	return strconv.Itoa(len(f.Typed(value)))
}

// An edit replaces a part of a question's text.
type edit struct {
	part *parse.Tree
	text string
}

func edited(typed string, edits []edit) string {
	slices.SortFunc(edits, func(a, b edit) int { return b.part.Start - a.part.Start })
	for i, e := range edits {
		if i == 0 || e.part.End <= edits[i-1].part.Start {
			typed = typed[:e.part.Start] + e.text + typed[e.part.End:]
		}
	}
	return typed
}

// redrawnNumbers gives most numbers other digits. It leaves 0 and 1, which are part of the form, as in ax ≡ 1, and the degrees.
func redrawnNumbers(dice *rand.Rand, parts []*parse.Tree) (edits []edit) {
	for _, t := range parts {
		switch {
		case t.Op == "number" && t.Value.BitLen() > 1 && dice.IntN(5) > 0:
			edits = append(edits, edit{t, f.Typed(algebra.NewRing(parse.RingName{}, nil).Like(dice, t.Value))})
		case t.Op == "^" && question.Has(t.Args[0], "letter"):
			edits = append(edits, redrawnNumbers(dice, t.Args[:1])...)
		default:
			edits = append(edits, redrawnNumbers(dice, t.Args)...)
		}
	}
	return edits
}

// redrawnInputs lets the lesson draw new inputs, and writes each where the question has the old one.
func (s Sheet) redrawnInputs(dice *rand.Rand, q Question, parts []*parse.Tree) (edits []edit) {
	old := q.solution.Problem
	drawn := q.Lesson.Read(old.Link.Merge(q.Lesson.Vary(dice, old)), s.Meter)
	for _, input := range old.Inputs {
		values := drawn.List(input.Key)
		for i := 0; i < len(input.Values) && len(values) == len(input.Values) && input.Default == ""; i++ {
			// The sign of an integer is often a part of the sentence: 84u − 60v.
			was, now := algebra.Abs(input.Values[i]), f.Typed(algebra.Abs(values[i]))
			part := find(parts, func(t *parse.Tree) bool { return writes(old.Ring, t, was) }, edits)
			if part == nil || f.Typed(was) == "1" {
				continue
			}
			if letters := question.Letters(part); len(letters) > 0 {
				now = strings.ReplaceAll(now, "X", letters[0])
			}
			if strings.HasPrefix(q.Typed[part.Start:], "(") && strings.HasSuffix(q.Typed[:part.End], ")") {
				now = "(" + now + ")"
			}
			edits = append(edits, edit{part, now})
		}
	}
	return edits
}

// writes reports whether a part of a question is this value.
func writes(r lesson.Ring, t *parse.Tree, value lesson.Value) bool {
	if x, isInteger := value.(*big.Int); isInteger {
		return t.Op == "number" && t.Value.Cmp(x) == 0
	}
	if !slices.Contains([]string{"number", "letter", "+", "-", "*", "/", "^", "neg"}, t.Op) {
		return false
	}
	read, _, err := r.Parse(t.String())
	return err == nil && r.Equal(read, value)
}

// find returns the first part that passes a test and that no edit touches.
func find(parts []*parse.Tree, is func(*parse.Tree) bool, taken []edit) *parse.Tree {
	for _, t := range parts {
		if slices.ContainsFunc(taken, func(e edit) bool { return e.part == t }) {
			continue
		}
		if t.End > t.Start && is(t) {
			return t
		}
		if found := find(t.Args, is, taken); found != nil {
			return found
		}
	}
	return nil
}
