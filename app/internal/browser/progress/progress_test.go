package progress

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"ardoise/app/internal/course/euclid"
	"ardoise/app/internal/lesson/exercise"
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/link"
	"ardoise/core/ring"
)

type device struct {
	data    string
	blocked bool
}

func (d *device) Load(name string) string {
	if name != "ardoise:practice" {
		return ""
	}
	return d.data
}

func (d *device) Store(_, value string) bool {
	if !d.blocked {
		d.data = value
	}
	return !d.blocked
}

func resume(t *testing.T, book *Book, inputs string) *work.Attempt {
	t.Helper()
	ex, err := exercise.Set(euclid.Lesson.Read(link.Read("euclid", inputs), &ring.Meter{}))
	if err != nil {
		t.Fatal(err)
	}
	return ex.Start(book.Entries(inputs))
}

// finish answers gcd(6, 3), whose cells are q₁, r₂ and the gcd.
func finish(t *testing.T, book *Book, answers ...string) {
	t.Helper()
	a := resume(t, book, "a=6&b=3")
	for i, typed := range answers {
		a.Type(a.Cells[i], typed)
		a.Check(a.Cells[i])
		book.Keep("a=6&b=3", a)
	}
}

// Every later release must open this sample.
func TestVersion1(t *testing.T) {
	sample, err := os.ReadFile("testdata/version1.json")
	if err != nil {
		t.Fatal(err)
	}
	d := &device{data: string(sample)}
	book := Open(d, "euclid")
	a := resume(t, book, "a=87&b=24")
	if book.Finished != 2 || book.Flawless != 1 || book.Slips[work.Added] != 1 ||
		a.Mark(a.Cell("q:1")).Slip != work.OffByOne || a.Mark(a.Cell("r:2")).Verdict != work.Follows ||
		a.Typed(a.Cell("q:2")) != "1" || a.Mark(a.Cell("q:2")).Verdict != "" || a.Summary().Hints != 2 {
		t.Errorf("read %+v", book.Record)
	}
	var want bytes.Buffer
	if book.Keep("a=87&b=24", a); json.Compact(&want, sample) != nil || d.data != want.String() {
		t.Errorf("wrote %s", d.data)
	}
	if book.Entries("a=87&b=25") != nil {
		t.Error("another problem has these entries")
	}
}

func TestAnExerciseCountsOnce(t *testing.T) {
	d := &device{}
	finish(t, Open(d, "euclid"), "1", "3", "3")
	finish(t, Open(d, "euclid"), "2", "0", "3") // corrected after a reload
	book := Open(d, "euclid")
	if book.Finished != 1 || book.Flawless != 0 || len(book.Slips) != 1 || book.Slips[work.OffByOne] != 1 {
		t.Errorf("after one: %+v", book.Record)
	}
	book.Keep("a=6&b=3", resume(t, Open(&device{}, "euclid"), "a=6&b=3")) // started again
	if finish(t, book, "2", "0", "3"); book.Finished != 2 || book.Flawless != 1 {
		t.Errorf("after two: %+v", book.Record)
	}
	if book.Clear(); d.data != "" || book.Finished != 0 {
		t.Errorf("cleared, it holds %q", d.data)
	}
}

func TestTwoTabsKeepEachOthersWork(t *testing.T) {
	d := &device{}
	first, second := Open(d, "euclid"), Open(d, "bezout")
	finish(t, first, "2", "0", "3")
	finish(t, second, "2", "0", "3")
	if Open(d, "euclid").Finished != 1 || Open(d, "bezout").Finished != 1 {
		t.Errorf("stored %s", d.data)
	}
}

func TestDamagedDataIsReplaced(t *testing.T) {
	for _, data := range []string{
		"{", "null", "[]", `"text"`, `{"version":1}`, `{"version":1,"lessons":null}`, `{"version":1,"lessons":{"euclid":7}}`,
		`{"version":1,"lessons":{"euclid":{"finished":-3,"flawless":9,"slips":{"<b>":2,"added":-1}}}}`,
		`{"version":1,"lessons":{"x":{"exercise":{"inputs":"` + strings.Repeat("a", longest) + `"}}}}`,
	} {
		d := &device{data: data}
		finish(t, Open(d, "euclid"), "2", "0", "3")
		if book := Open(d, "euclid"); book.Finished != 1 || book.Flawless != 1 || len(book.Slips) != 0 || len(d.data) > 1000 {
			t.Errorf("%.60s becomes %.200s", data, d.data)
		}
	}
}

func TestWorksUnsaved(t *testing.T) {
	const newer = `{"version":2,"lessons":["another shape"]}`
	for _, d := range []*device{{blocked: true}, {data: newer}} {
		before, book := d.data, Open(d, "euclid")
		if finish(t, book, "2", "0", "3"); book.Finished != 1 || !book.Unsaved || d.data != before {
			t.Errorf("%q: %+v, stored %q", before, book, d.data)
		}
	}
}
