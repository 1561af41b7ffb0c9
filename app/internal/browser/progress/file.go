package progress

import "errors"

// LongestFile is the size, in bytes, past which a file is not one of ours.
const LongestFile = longest

// The reasons why a file is not loaded.
var (
	ErrNoProgress = errors.New("progress: the file holds none")
	ErrNewer      = errors.New("progress: the file is from a later release")
)

// all returns the record of every lesson, with this lesson's as it stands on the page if that could not be stored.
func (b *Book) all() (records map[string]Record, newer bool) {
	records, newer = decode(b.storage.Load(key))
	if b.Unsaved || newer {
		records[b.lesson] = b.Record
	}
	return records, newer
}

// File returns the progress in every lesson, in the format in which it is stored.
func (b *Book) File() string {
	records, _ := b.all()
	return encode(records)
}

// Load adds a [Book.File] to what is on the device. Each lesson keeps the tally that has more finished exercises,
// so that loading a file twice counts nothing twice, and an unfinished exercise on the device stays in hand.
// After an error, nothing has changed.
func (b *Book) Load(file string) error {
	loaded, newer := decode(file)
	if newer {
		return ErrNewer
	}
	records, storedIsNewer := b.all()
	found := false
	for lesson, theirs := range loaded {
		if theirs.Finished == 0 && len(theirs.InHand.Cells) == 0 {
			continue
		}
		found = true
		ours := records[lesson]
		if theirs.Finished > ours.Finished {
			ours.Finished, ours.Flawless, ours.Slips = theirs.Finished, theirs.Flawless, theirs.Slips
		}
		if !ours.InHand.IsUnfinished() && theirs.InHand.IsUnfinished() {
			ours.InHand = theirs.InHand
		}
		records[lesson] = ours
	}
	// Data that is too long would be unreadable once stored.
	data := encode(records)
	if !found || len(data) > longest {
		return ErrNoProgress
	}
	b.Record, b.Unsaved = records[b.lesson], storedIsNewer || !b.storage.Store(key, data)
	return nil
}

// IsUnfinished reports whether something was written in the exercise, and it is not yet in the tally.
func (h InHand) IsUnfinished() bool { return len(h.Cells) > 0 && !h.Counted }
