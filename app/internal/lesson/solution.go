package lesson

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/ring"
)

// A Solution is a run of a lesson's algorithm, to be looked at step by step.
type Solution struct {
	// Write writes the solution from top to bottom. It is called for every frame, and for practice.
	Write func(w *work.Page)
	// Results are read off the same trace as the steps.
	Results []Result

	// [Problem.Solve] sets these two. Steps is the number of the last step; step 0 is the problem alone.
	Problem *Problem
	Steps   int

	last *finished
}

// Frame returns what a step shows, in about the same time for any step. The last frame is the
// worked solution: print and exports start from it.
func (s *Solution) Frame(step int, view scene.View) scene.Frame {
	view.Finished = step == s.Steps
	frame := work.Frame(s.Problem.Ring, s.Write, step, view)
	if view.Rows > 0 { // A file has nothing to click.
		frame.Aside, frame.More = append(frame.Aside, frame.More...), nil
	} else {
		s.steady(frame, view.Lang)
	}
	return frame
}

// Step reads a link's step. One that does not exist is the nearest that does; ok is false if it is no number.
func (s *Solution) Step(written string) (step int, ok bool) {
	x, err := strconv.ParseFloat(written, 64)
	if err != nil || math.IsNaN(x) {
		return 0, false
	}
	return int(min(max(0, x), float64(s.Steps))), true
}

// A Result is an answer.
type Result struct {
	// Name is the value of data-result.
	Name string
	// Label is what the value is equal to, such as gcd(a, b). A result with
	// none is for programs alone, because the frame already shows it.
	Label *f.Node
	// Value is a Value, an int, a [Word] or a [Sequence]; nil where no answer exists.
	Value any
}

// A Word is a result that is no number, such as "infinite", as programs read it.
type Word string

// A Sequence is a list of results that are fetched one at a time.
type Sequence struct {
	Length int
	At     func(i int) Value
}

// longestList is the most digits that a list's data-value may have. The
// remainders of two 10,000-digit numbers have 100 million, which no page can hold.
const longestList = 8_000_000

// Encoded returns the value of data-value; ok is false for a list that is too long.
func (r Result) Encoded(meter *ring.Meter) (value string, ok bool) {
	list, isList := r.Value.(Sequence)
	if !isList {
		return encode(r.Value), true
	}
	if list.digits() > longestList {
		return "", false
	}
	items := make([]string, list.Length)
	for i := range items {
		items[i] = encode(list.At(i))
		meter.Spend(len(items[i]) * len(items[i]) / 100)
	}
	return strings.Join(items, ","), true
}

// digits estimates the length of a list from its middle item, since the long ones grow or shrink steadily.
func (s Sequence) digits() int {
	if s.Length == 0 {
		return 0
	}
	return s.Length * len(encode(s.At(s.Length/2)))
}

func encode(value any) string {
	switch v := value.(type) {
	case nil:
		return "none"
	case ring.Gaussian:
		return f.Typed(v.Re) + "," + f.Typed(v.Im)
	case Word:
		return string(v)
	case ring.Poly:
		if len(v) == 0 {
			return "0"
		}
		return joined(v, ",", func(c *big.Rat) string { return f.Typed(c) })
	}
	return f.Typed(value)
}

func joined[T any](items []T, separator string, write func(T) string) string {
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = write(item)
	}
	return strings.Join(parts, separator)
}
