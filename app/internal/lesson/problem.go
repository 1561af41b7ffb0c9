package lesson

import (
	"errors"
	"math/big"
	"slices"
	"strings"

	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// Every lesson needs these two, so it finds them here.
type (
	// A Ring is Z, Z[i], Q[X] or F_p[X].
	Ring = algebra.Ring
	// A Value is an element of a Ring.
	Value = algebra.Value
)

// A Problem is a link's inputs, as read.
type Problem struct {
	Lesson *Lesson
	// Link is the one that [Lesson.Inputs] returns.
	Link   link.Link
	Ring   Ring
	Method *Method
	// Inputs has one entry for each field that the ring has.
	Inputs []Input
	// Mistakes holds at most one for each key. A problem that has any has no solution.
	Mistakes []*Mistake
}

// An Input is what a field holds.
type Input struct {
	Field
	Text string
	// Values is empty if the field is, or cannot be read. Only a list has several.
	Values  []Value
	Reading parse.Reading
	// Formula is how the lesson has read a field of kind [Text], once the problem is solved.
	Formula *f.Node
}

// MaxDigits is the limit on an integer that is typed, and on a coefficient on the way.
const MaxDigits = 10_000

// maxBits is the length of 10^MaxDigits.
const maxBits = 33_220

// Read returns the problem that a link states. Its ring is watched by meter, which must not be nil.
func (l *Lesson) Read(from link.Link, meter *ring.Meter) *Problem {
	meter.MaxBits = maxBits
	p := &Problem{Lesson: l, Link: l.Inputs(from)}
	name, known := p.readRing()
	p.Ring = algebra.NewRing(name, meter)
	p.readMethod()
	for _, field := range l.Fields {
		if field.IntegersOnly && name.Polynomial {
			continue
		}
		input := Input{Field: field, Text: p.Link.Get(field.Key)}
		typed := input.Text
		if strings.TrimSpace(typed) == "" {
			typed = field.Default
		}
		if known && field.Kind != Text && (typed != "" || !field.Optional) {
			before := p.Mistakes
			if p.readInput(&input, typed); !field.IsUsedBy(p.Method.Name) {
				p.Mistakes = before
			}
		}
		p.Inputs = append(p.Inputs, input)
	}
	return p
}

func (p *Problem) readRing() (name parse.RingName, known bool) {
	if typed := p.Link.Get(RingKey); strings.TrimSpace(typed) != "" {
		name, err := parse.Ring(typed)
		if err != nil {
			p.Mistakes = append(p.Mistakes, misread(RingKey, typed, 0, err))
			return parse.RingName{Polynomial: true}, false
		}
		if !p.Lesson.Offers(name) {
			p.Mistakes = append(p.Mistakes, Refuse(RingKey, notInGaussians))
			return parse.RingName{}, false
		}
		return name, true
	}
	someField := func(holds func(typed string) bool) bool {
		return slices.ContainsFunc(p.Lesson.Fields, func(field Field) bool {
			return field.Kind != Integer && field.Kind != Text && holds(p.Link.Get(field.Key))
		})
	}
	method := p.Lesson.Method(p.Link.Get(p.Lesson.KeyOfMethod()))
	name.Polynomial = method != nil && method.PolynomialsOnly ||
		p.Lesson.Rings && someField(func(typed string) bool { return parse.Indeterminate(typed) != 0 })
	name.Gaussian = p.Lesson.Gaussian && !name.Polynomial && someField(parse.HasImaginaryUnit)
	return name, true
}

func (p *Problem) readMethod() {
	key, usual := p.Lesson.KeyOfMethod(), &p.Lesson.Methods[0]
	name := p.Link.Get(key)
	switch p.Method = p.Lesson.Method(name); {
	case name == "":
		p.Method = usual
	case p.Method == nil:
		p.Method = usual
		p.Mistakes = append(p.Mistakes, Refuse(key, unknownMethod).OrMethod(p.Lesson, usual.Name))
	case !p.Method.Suits(p.Ring.RingName):
		why := integersOnly
		if p.Method.PolynomialsOnly {
			why = polynomialsOnly
		}
		p.Mistakes = append(p.Mistakes, Refuse(key, why, p.Method.Label).OrMethod(p.Lesson, usual.Name))
		p.Method = usual
	}
}

func (p *Problem) readInput(input *Input, typed string) {
	items := []parse.Item{{Text: typed}}
	if input.Key == ModulusKey {
		items[0] = parse.Modulus(typed)
	}
	if input.Kind == List {
		var err error
		typed = input.filled(typed)
		if items, err = parse.List(typed); err != nil {
			p.Mistakes = append(p.Mistakes, misread(input.Key, typed, 0, err))
			return
		}
	}
	for _, item := range items {
		value, reading, err := p.parse(item.Text, input.Kind)
		if err != nil {
			mistake := misread(input.Key, typed, item.Offset, err)
			if mistake.cause.Kind == parse.NotConstant && p.Lesson.Rings && input.Kind != Integer {
				mistake.Offer = Offer{overRationals, RingKey + "=Q"}
			}
			input.Values, p.Mistakes = nil, append(p.Mistakes, mistake)
			return
		}
		input.Values = append(input.Values, value)
		input.Reading.Differs = input.Reading.Differs || reading.Differs
		input.Reading.Vanished = append(input.Reading.Vanished, reading.Vanished...)
	}
}

func (p *Problem) parse(typed string, kind Kind) (Value, parse.Reading, error) {
	if kind == Integer {
		return parse.Integer(typed, p.Ring.Meter())
	}
	if p.Ring.Polynomial && p.Lesson.Degree > 0 {
		return parse.PolynomialUpTo(typed, p.Ring.Field, p.Lesson.Degree)
	}
	return p.Ring.Parse(typed)
}

// List returns the values of a field.
func (p *Problem) List(key string) []Value {
	for _, input := range p.Inputs {
		if input.Key == key {
			return input.Values
		}
	}
	return nil
}

// Value returns the value of a field; nil if it is optional and empty.
func (p *Problem) Value(key string) Value {
	if values := p.List(key); len(values) > 0 {
		return values[0]
	}
	return nil
}

// Text returns what a field holds, as it was typed.
func (p *Problem) Text(key string) string { return p.Link.Get(key) }

// ReadAs records how the lesson has read the [Problem.Text] of a field, so that exports can state it.
func (p *Problem) ReadAs(key string, formula *f.Node) {
	p.Inputs[slices.IndexFunc(p.Inputs, func(input Input) bool { return input.Key == key })].Formula = formula
}

// Misread returns the mistake for an error of package parse in the [Problem.Text] of a field.
func (p *Problem) Misread(key string, err error) *Mistake { return misread(key, p.Text(key), 0, err) }

// Int returns the value of a field that holds an integer.
func (p *Problem) Int(key string) *big.Int { return p.Value(key).(*big.Int) }

// Between returns the value of an integer field, or a mistake if it is not from least to most.
func (p *Problem) Between(key string, least, most int) (int, *Mistake) {
	if x := p.Int(key); x.IsInt64() && x.Int64() >= int64(least) && x.Int64() <= int64(most) {
		return int(x.Int64()), nil
	}
	return 0, Refuse(key, outOfRange, least, most)
}

// Solve returns the solution. If the problem is refused, it returns nil and p.Mistakes says why.
func (p *Problem) Solve() (solution *Solution) {
	if len(p.Mistakes) > 0 {
		return nil
	}
	defer func() {
		if fault := recover(); fault != nil {
			if err, _ := fault.(error); !errors.Is(err, ring.ErrTooLarge) {
				panic(fault)
			}
			solution, p.Mistakes = nil, []*Mistake{Refuse(p.Inputs[0].Key, coefficientTooLong, MaxDigits)}
		}
	}()
	solution, err := p.Lesson.Solve(p)
	if mistake, refused := errors.AsType[*Mistake](err); refused {
		p.Mistakes = []*Mistake{mistake}
		return nil
	} else if err != nil {
		panic(err)
	}
	solution.Problem, solution.Steps = p, work.LastStep(p.Ring, solution.Write)
	return solution
}
