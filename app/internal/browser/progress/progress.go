// Package progress keeps a student's practice on their device: for each lesson, a
// tally and the exercise in hand.
package progress

import (
	"ardoise/app/internal/lesson/work"
)

const key = "ardoise:practice"

// Storage is the browser's local storage. Store removes the key for an empty value, and reports whether it could.
type Storage interface {
	Load(key string) string
	Store(key, value string) bool
}

// A Record is what is kept of one lesson.
type Record struct {
	// Finished counts the exercises, and Flawless those with no slip and no hint.
	Finished int
	Flawless int
	// Slips counts those of the finished exercises, by kind.
	Slips  map[work.Slip]int
	InHand InHand
}

// InHand is the exercise that the student last wrote in.
type InHand struct {
	// Inputs is the fragment of its link.
	Inputs string
	Cells  map[string]work.Entry
	// Counted is true once it is in the tally.
	Counted bool
}

// A Book holds a lesson's record and saves each change to it. Without storage it lasts as long as the page.
type Book struct {
	Record
	// Unsaved is true if the last change could not be stored.
	Unsaved bool

	storage Storage
	lesson  string
}

// Open reads a lesson's record. Damaged data, and that of a later release, count as none.
func Open(storage Storage, lesson string) *Book {
	records, _ := decode(storage.Load(key))
	return &Book{Record: records[lesson], storage: storage, lesson: lesson}
}

// Entries returns what was written in an exercise, if it is the one in hand.
func (b *Book) Entries(inputs string) map[string]work.Entry {
	if b.InHand.Inputs != inputs {
		return nil
	}
	return b.InHand.Cells
}

// Keep makes an attempt the one in hand, and adds it to the tally when it is first finished.
func (b *Book) Keep(inputs string, attempt *work.Attempt) {
	// Another tab may have finished exercises meanwhile, of this lesson or of others.
	records, newer := decode(b.storage.Load(key))
	if !b.Unsaved && !newer {
		b.Record = records[b.lesson]
	}
	entries := attempt.Entries()
	b.InHand = InHand{inputs, entries, b.InHand.Counted && b.InHand.Inputs == inputs && len(entries) > 0}
	if summary := attempt.Summary(); summary.Finished && !b.InHand.Counted {
		b.count(summary)
	}
	records[b.lesson] = b.Record
	b.Unsaved = newer || !b.storage.Store(key, encode(records))
}

func (b *Book) count(summary work.Summary) {
	b.InHand.Counted = true
	b.Finished++
	if len(summary.Slips) == 0 && summary.Hints == 0 {
		b.Flawless++
	}
	if b.Slips == nil {
		b.Slips = map[work.Slip]int{}
	}
	for slip, n := range summary.Slips {
		b.Slips[slip] += n
	}
}

// Clear forgets the practice of every lesson.
func (b *Book) Clear() {
	b.Record, b.Unsaved = Record{}, !b.storage.Store(key, "")
}
