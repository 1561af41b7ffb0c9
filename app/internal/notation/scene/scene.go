// Package scene describes what a step shows, as plain data. The page, lecture
// mode, practice and every export draw from the same scenes.
package scene

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
)

// A Frame is everything that one step shows. It holds nothing that a later step
// computes, and a block keeps its position from one step to the next.
type Frame struct {
	// Sentence says what happens and why, with the actual numbers.
	Sentence f.Prose
	// Line is the line of pseudocode that runs, from 1; 0 is none.
	Line int
	// Work is the main column, and Aside the one beside or below it.
	Work, Aside []Block
	// More is one click away: invariants and bounds, each with a sentence that says what it is.
	More []Block
	// Counts are measured from the run so far.
	Counts []Count
}

// A Count is a number of operations, beside what the theory says of it.
type Count struct {
	Label text.T
	Value int
	// Against is the theorem's bound or another method's count. It may give away
	// the size of what is to come, so lecture mode shows it at the last step only.
	Against f.Prose
	// Meaning, if set, says what is counted. Such a count is a cost, and stands one click away.
	Meaning f.Prose
}

// Costs returns the counts that stand one click away.
func (frame Frame) Costs() []Count {
	return slices.DeleteFunc(slices.Clone(frame.Counts), func(c Count) bool { return c.Meaning.IsZero() })
}

// Explained returns a cost with what it means, and its bound if that may be shown.
func (c Count) Explained(bound bool) f.Prose {
	if !bound {
		c.Against = f.Prose{}
	}
	return f.Say(text.T{EN: "#1: $#2$ #3", FR: "#1 : $#2$ #3"}, text.T{EN: "*" + c.Label.EN + "*", FR: "*" + c.Label.FR + "*"}, c.Value, c.Against).
		Then(f.Say(text.Same("— #1"), c.Meaning))
}

// A Block is a *Table, a *Picture, a *Tree or a *Note.
type Block interface {
	// Map returns the block with [f.Node.Map] applied to all its formulas.
	Map(replace func(*f.Node) *f.Node) Block
}

// A Note is a paragraph, or formulas that wrap like one.
type Note struct {
	Title f.Prose
	Body  f.Prose
	// Large notes are working; the others are remarks.
	Large bool
	// Current notes are kept in view.
	Current bool
	// Opens, if set, leads to the line's calculation, step by step.
	Opens *Opening
}

// An Opening is a link to a calculation in the lesson that explains it.
type Opening struct {
	Link link.Link
	Name text.T
}

// Line returns a formula as a line of working, which wraps if it is too long.
func Line(template string, args ...any) *Note {
	return &Note{Body: f.Math(template, args...), Large: true}
}

// Map implements [Block].
func (n *Note) Map(replace func(*f.Node) *f.Node) Block {
	mapped := *n
	mapped.Title, mapped.Body = n.Title.Map(replace), n.Body.Map(replace)
	return &mapped
}

// A View is how the reader looks at a step.
type View struct {
	// Lang is for the few layouts that differ by language, such as long division.
	Lang text.Lang
	// Rows, if positive, is how many rows an export wants, and lets trees hold more calls.
	Rows int
	// Projected is true in lecture mode. It is for the player: no lesson reads it.
	Projected bool
	// Finished is true at the last step, which shows more of a long trace.
	Finished bool
	// Selected is the argument of the last shape or tree node that was clicked.
	Selected string
}

// A short trace is shown whole. A long one shows its latest rows, and drops old
// ones in batches, so that most steps only add a row to the page.
const (
	wholeRows = 24
	// finishedRows are enough for Euclid's worst case on 30 digits.
	finishedRows = 160
	recentRows   = 10
	batchRows    = 4
)

// First returns the first row (or column) to draw, counting from 0, when written
// rows out of total are on the board. [Gap] stands for those before it.
func (v View) First(written, total int) int {
	switch {
	case v.Rows > 0:
		return max(0, written-v.Rows)
	case total <= wholeRows, v.Finished && total <= finishedRows:
		return 0
	}
	return max(0, written-recentRows) / batchRows * batchRows
}
