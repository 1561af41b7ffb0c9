package progress

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/json"
)

// testdata/version1.json is a sample of the stored format.
const (
	version = 1
	// Anything longer was not written by this release, whose records are bounded by the cells of an exercise.
	longest = 2 << 20
)

// decode returns the records by lesson, and whether a later release wrote the data.
// What is damaged in them is left out.
func decode(data string) (records map[string]Record, newer bool) {
	records = map[string]Record{}
	if len(data) > longest {
		return records, false
	}
	stored := json.Read(data)
	if v := stored.Get("version").Int(); v != version {
		return records, v > version
	}
	for lesson, record := range stored.Get("lessons").Members() {
		records[lesson] = decodeRecord(record)
	}
	return records, false
}

func decodeRecord(v json.Value) Record {
	r := Record{Finished: max(0, v.Get("finished").Int()), Slips: map[work.Slip]int{}}
	r.Flawless = min(max(0, v.Get("flawless").Int()), r.Finished)
	for name, count := range v.Get("slips").Members() {
		if slip := work.Slip(name); count.Int() > 0 && slip.Name().EN != "" {
			r.Slips[slip] = count.Int()
		}
	}
	exercise := v.Get("exercise")
	r.InHand = InHand{exercise.Get("inputs").Text(), map[string]work.Entry{}, exercise.Get("counted").Bool()}
	for name, cell := range exercise.Get("cells").Members() {
		entry := work.Entry{
			Typed:    cell.Get("typed").Text(),
			Checked:  cell.Get("checked").Text(),
			Followed: cell.Get("followed").Bool(),
			Hints:    cell.Get("hints").Int(),
		}
		for _, slip := range cell.Get("slips").Items() {
			entry.Slips = append(entry.Slips, work.Slip(slip.Text()))
		}
		r.InHand.Cells[name] = entry
	}
	return r
}

func encode(records map[string]Record) string {
	lessons := map[string]json.Source{}
	for lesson, r := range records {
		slips := map[string]json.Source{}
		for slip, count := range r.Slips {
			slips[string(slip)] = json.Int(count)
		}
		lessons[lesson] = new(json.Object).
			SetUnlessEmpty("finished", json.Int(r.Finished)).
			SetUnlessEmpty("flawless", json.Int(r.Flawless)).
			SetUnlessEmpty("slips", json.Map(slips)).
			SetUnlessEmpty("exercise", encodeExercise(r.InHand)).Source()
	}
	return string(new(json.Object).Set("version", json.Int(version)).Set("lessons", json.Map(lessons)).Source())
}

func encodeExercise(exercise InHand) json.Source {
	if exercise.Inputs == "" && len(exercise.Cells) == 0 && !exercise.Counted {
		return "{}"
	}
	cells := map[string]json.Source{}
	for name, entry := range exercise.Cells {
		var slips []string
		for _, slip := range entry.Slips {
			slips = append(slips, string(slip))
		}
		cells[name] = new(json.Object).
			SetUnlessEmpty("typed", json.Text(entry.Typed)).
			SetUnlessEmpty("checked", json.Text(entry.Checked)).
			SetUnlessEmpty("followed", json.Bool(entry.Followed)).
			SetUnlessEmpty("hints", json.Int(entry.Hints)).
			SetUnlessEmpty("slips", json.Texts(slips)).Source()
	}
	return new(json.Object).
		Set("inputs", json.Text(exercise.Inputs)).
		SetUnlessEmpty("cells", json.Map(cells)).
		SetUnlessEmpty("counted", json.Bool(exercise.Counted)).Source()
}
