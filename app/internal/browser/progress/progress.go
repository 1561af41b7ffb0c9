// Package progress keeps a student's practice on their device: for each lesson, a
// tally and the exercise in hand.
package progress

import (
	"encoding/json"
	"maps"

	"ardoise/app/internal/lesson/work"
)

const (
	key     = "ardoise:practice"
	version = 1
	// Anything longer was not written by this release, whose records are bounded by the cells of an exercise.
	longest = 2 << 20
)

// Storage is the device's. Store removes the key for an empty value, and reports whether it could.
type Storage interface {
	Load(key string) string
	Store(key, value string) bool
}

// A Record is what is kept of one lesson.
type Record struct {
	// Finished counts the exercises, and Flawless those with no slip and no hint.
	Finished int `json:"finished,omitempty"`
	Flawless int `json:"flawless,omitempty"`
	// Slips counts those of the finished exercises, by kind.
	Slips  map[work.Slip]int `json:"slips,omitempty"`
	InHand InHand            `json:"exercise,omitzero"`
}

// InHand is the exercise that the student last wrote in.
type InHand struct {
	// Inputs is the fragment of its link.
	Inputs string                `json:"inputs"`
	Cells  map[string]work.Entry `json:"cells,omitempty"`
	// Counted is true once it is in the tally.
	Counted bool `json:"counted,omitempty"`
}

type file struct {
	Version int               `json:"version"`
	Lessons map[string]Record `json:"lessons"`
}

// A Book is a lesson's record, and its way to storage. Without storage it lasts as long as the page.
type Book struct {
	Record
	// Unsaved is true if the last change could not be stored.
	Unsaved bool

	storage Storage
	lesson  string
}

// Open reads a lesson's record. Damaged data, and that of a later release, count as none.
func Open(storage Storage, lesson string) *Book {
	stored, _ := load(storage)
	return &Book{Record: stored.Lessons[lesson].sound(), storage: storage, lesson: lesson}
}

func load(storage Storage) (stored file, newer bool) {
	data := storage.Load(key)
	if len(data) > longest {
		data = ""
	}
	// The version is read even when the rest has another shape.
	if err := json.Unmarshal([]byte(data), &stored); err != nil || stored.Version != version || stored.Lessons == nil {
		return file{version, map[string]Record{}}, stored.Version > version
	}
	return stored, false
}

func (r Record) sound() Record {
	r.Finished = max(0, r.Finished)
	r.Flawless = min(max(0, r.Flawless), r.Finished)
	maps.DeleteFunc(r.Slips, func(slip work.Slip, n int) bool { return n <= 0 || slip.Name().EN == "" })
	return r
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
	stored, newer := load(b.storage)
	if !b.Unsaved && !newer {
		b.Record = stored.Lessons[b.lesson].sound()
	}
	entries := attempt.Entries()
	b.InHand = InHand{inputs, entries, b.InHand.Counted && b.InHand.Inputs == inputs && len(entries) > 0}
	if summary := attempt.Summary(); summary.Finished && !b.InHand.Counted {
		b.count(summary)
	}
	stored.Lessons[b.lesson] = b.Record
	data, err := json.Marshal(stored)
	b.Unsaved = newer || err != nil || !b.storage.Store(key, string(data))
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
