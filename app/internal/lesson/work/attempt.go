package work

import (
	"slices"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// An Entry is what a student has done in a cell. It is part of the stored format.
type Entry struct {
	// Typed is what the field holds, and Checked what it held when it was last checked.
	Typed   string
	Checked string
	// Followed is true if that check found it to follow from an earlier slip.
	Followed bool
	// Hints is how many were asked for.
	Hints int
	// Slips has each kind that was ever made here, once.
	Slips []Slip
}

// An Attempt is a student's work on an exercise.
type Attempt struct {
	*Exercise
	entries []Entry
	answers []answer
	marks   []Mark
	// own holds the student's values. right holds the right ones, which are the
	// lesson's unless the student has chosen another Bézout pair.
	own, right *Values
}

// Start returns an attempt that has these entries, by cell. They may come from damaged storage.
func (ex *Exercise) Start(entries map[string]Entry) *Attempt {
	n := len(ex.Cells)
	a := &Attempt{Exercise: ex, entries: make([]Entry, n), answers: make([]answer, n), marks: make([]Mark, n)}
	for i, c := range ex.Cells {
		e := entries[c.Key]
		e.Typed, e.Checked, e.Hints = clip(e.Typed), clip(e.Checked), min(max(e.Hints, 0), lastHint)
		e.Slips = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(e.Slips))), func(s Slip) bool { return s.Name().EN == "" })
		if e.Checked != "" {
			a.answers[i] = ex.read(c, e.Checked)
		}
		a.entries[i] = e
	}
	a.mark()
	return a
}

func clip(typed string) string {
	if runes := []rune(typed); len(runes) > LongestAnswer {
		return string(runes[:LongestAnswer])
	}
	return typed
}

// Entries returns those that are not empty, by cell.
func (a *Attempt) Entries() map[string]Entry {
	entries := map[string]Entry{}
	for i, e := range a.entries {
		if e.Typed != "" || e.Checked != "" || e.Hints > 0 || len(e.Slips) > 0 {
			entries[a.Cells[i].Key] = e
		}
	}
	return entries
}

// Typed returns what a cell's field holds.
func (a *Attempt) Typed(c *Cell) string { return a.entries[c.index].Typed }

// Type sets what a cell's field holds. The cell has no mark until it is checked.
func (a *Attempt) Type(c *Cell, typed string) { a.entries[c.index].Typed = clip(typed) }

// Check marks a cell, after the earlier ones that were typed and left unchecked,
// since it may follow from them.
func (a *Attempt) Check(last *Cell) {
	for i, c := range a.Cells[:last.index+1] {
		e := &a.entries[i]
		if e.Typed == e.Checked {
			continue
		}
		e.Checked, e.Followed, a.answers[i] = e.Typed, false, answer{}
		if strings.TrimSpace(e.Typed) != "" {
			a.answers[i] = a.read(c, e.Typed)
		}
		a.mark()
		e.Followed = a.marks[i].Verdict == Follows
		if slip := a.marks[i].Slip; slip != "" && !slices.Contains(e.Slips, slip) {
			e.Slips = append(e.Slips, slip)
		}
	}
}

func (a *Attempt) isChecked(c *Cell) bool {
	return a.entries[c.index].Typed == a.entries[c.index].Checked
}

// Mark returns a cell's mark. It is empty if the cell is, is unreadable, or has changed since it was checked.
func (a *Attempt) Mark(c *Cell) Mark {
	if !a.isChecked(c) {
		return Mark{}
	}
	return a.marks[c.index]
}

// Complaint says why a checked cell cannot be read. It is empty if it can.
func (a *Attempt) Complaint(c *Cell, lang text.Lang) f.Prose {
	if complain := a.answers[c.index].complaint; complain != nil && a.isChecked(c) {
		return complain(lang)
	}
	return f.Prose{}
}

// Expected returns what a cell's rule gives on the student's values, or nil.
func (a *Attempt) Expected(c *Cell) Value { return a.own.Of(c.rule) }

// Reads returns the cells that a cell's rule reads.
func (a *Attempt) Reads(c *Cell) []*Cell { return c.rule.reads(a.own) }

// Next returns where to go from a cell: the next one that is not yet right, else
// the first that is still to be done, else nil. From nil it looks for that first one.
func (a *Attempt) Next(from *Cell) *Cell {
	if from != nil {
		for _, c := range a.Cells[from.index+1:] {
			if mark := a.Mark(c); mark.Verdict != Right || mark.ToReduce {
				return c
			}
		}
	}
	if i := slices.IndexFunc(a.Cells, func(c *Cell) bool { return !a.Mark(c).isDone() }); i >= 0 {
		return a.Cells[i]
	}
	return nil
}

// A Summary is how an attempt stands.
type Summary struct {
	// Done counts the cells that are checked, and Right those of them that are right.
	Done, Right int
	Hints       int
	// Slips counts the cells where each kind was made, corrected since or not.
	Slips map[Slip]int
	// Finished is true when every cell is done.
	Finished bool
}

// Summary sums the attempt up.
func (a *Attempt) Summary() Summary {
	s := Summary{Slips: map[Slip]int{}}
	for i, c := range a.Cells {
		if mark := a.Mark(c); mark.isDone() {
			s.Done++
			if mark.Verdict == Right {
				s.Right++
			}
		}
		s.Hints += a.entries[i].Hints
		for _, slip := range a.entries[i].Slips {
			s.Slips[slip]++
		}
	}
	s.Finished = s.Done == len(a.Cells)
	return s
}
