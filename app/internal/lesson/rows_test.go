package lesson

import (
	"slices"
	"testing"

	"ardoise/app/internal/notation/link"
)

func TestRowsKeepWhatIsTyped(t *testing.T) {
	l := &Lesson{Fields: []Field{{Key: "r"}, {Key: "a", Optional: true}}}
	layout := &Rows{Keys: []string{"a", "r"}}
	for list, want := range map[string][]string{
		"2; 3": {"2", "3"}, "2;X + ": {"2", "X + "}, "2; 3; ": {"2", "3", ""}, "[2, 3]": {"2", "3"}, "2 et 3": {"2", "3"}, "": {""}, "; 3": {"", "3"},
	} {
		rows := layout.Split(link.Link{}.With("r", list))
		var got []string
		for _, row := range rows {
			got = append(got, row[1])
		}
		joined := layout.Join(l, link.Link{}, rows)
		if !slices.Equal(got, want) || joined.Get("a") != "" || !slices.EqualFunc(layout.Split(joined), rows, slices.Equal) {
			t.Errorf("%q gives %q, and then %s", list, got, joined.Fragment())
		}
	}
}
