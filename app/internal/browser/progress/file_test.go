package progress

import (
	"errors"
	"strings"
	"testing"
)

func data(lessons string) string { return `{"version":1,"lessons":{` + lessons + `}}` }

func begun(inputs string) string {
	return `"exercise":{"inputs":"` + inputs + `","cells":{"q":{"typed":"3"}}}`
}

func TestLoadingKeepsTheLargerTallyAndTheWorkInHand(t *testing.T) {
	storage := &device{data: data(`"a":{"finished":5,"flawless":1},"b":{"finished":1,` + begun("ours") + `},"c":{"finished":2}`)}
	file := data(`"a":{"finished":3,"flawless":3,` + begun("theirs") + `},"b":{"finished":4,` + begun("theirs") + `},"d":{"finished":1}`)
	want := data(`"a":{"finished":5,"flawless":1,` + begun("theirs") + `},"b":{"finished":4,` + begun("ours") + `},"c":{"finished":2},"d":{"finished":1}`)
	book := Open(storage, "b")
	for range 2 {
		if err := book.Load(file); err != nil || storage.data != want || book.File() != want || book.Finished != 4 {
			t.Fatalf("%v: stored %s, want %s", err, storage.data, want)
		}
	}
}

func TestABadFileChangesNothing(t *testing.T) {
	before := data(`"a":{"finished":5}`)
	fitsOnlyAlone := data(`"b":{` + begun(strings.Repeat("x", longest-len(data(`"b":{`+begun("")+`}`)))) + `}`)
	for file, want := range map[string]error{
		"": ErrNoProgress, "[1]": ErrNoProgress, `{"version":1}`: ErrNoProgress, data(`"a":7`): ErrNoProgress,
		before[:len(before)-1]: ErrNoProgress, fitsOnlyAlone: ErrNoProgress, `{"version":2}`: ErrNewer,
	} {
		storage := &device{data: before}
		book := Open(storage, "a")
		if err := book.Load(file); !errors.Is(err, want) || storage.data != before || book.Finished != 5 {
			t.Errorf("%.60q: %v, and %.60s is stored", file, err, storage.data)
		}
	}
}
