package moodle

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/worksheet/sheettest"
)

// An entry is a question as Moodle's page "Moodle XML format" describes it.
type entry struct {
	Type     string `xml:"type,attr"`
	Category string `xml:"category>text"`
	Name     string `xml:"name>text"`
	Question struct {
		Format string `xml:"format,attr"`
		Text   string `xml:"text"`
	} `xml:"questiontext"`
	Feedback string `xml:"generalfeedback>text"`
}

func export(t *testing.T, fragment string, lang text.Lang) []entry {
	t.Helper()
	file := XML(sheettest.Make(t, fragment, lang), func(l link.Link) string { return "https://campus.test/" + l.Href() })
	var quiz struct {
		XMLName xml.Name `xml:"quiz"`
		Entries []entry  `xml:"question"`
	}
	if err := xml.Unmarshal([]byte(file), &quiz); err != nil || !strings.HasPrefix(file, "<?xml ") {
		t.Fatalf("%s: %v in %.200s", fragment, err, file)
	}
	return quiz.Entries
}

// The syntax is that of the page "Embedded Answers (Cloze) question type". In a
// short answer, * is a wildcard and } # ~ / " \ may need escaping; a fraction's slash does not.
var (
	anyCloze  = regexp.MustCompile(`\{\d*:[^}]*\}`)
	goodCloze = regexp.MustCompile(`^\{1:SHORTANSWER:=-?[\d/]+(~=[-−+\d.,/ \x{202f}]+)*\}$`)
	formulas  = regexp.MustCompile(`\\\(.*?\\\)`)
)

func TestEveryKindFollowsTheFormat(t *testing.T) {
	for i, kind := range append(sheettest.Kinds(), "lesson=bezout&digits=60", "lesson=matrix&ring=GF(2^89-1)") {
		entries := export(t, kind+"&count=5", text.Langs[i%2])
		if len(entries) != 6 || entries[0].Type != "category" || !strings.HasPrefix(entries[0].Category, "Ardoise ") {
			t.Fatalf("%s: %+v", kind, entries)
		}
		for _, e := range entries[1:] {
			outside := formulas.ReplaceAllString(e.Question.Text, "")
			boxes := anyCloze.FindAllString(e.Question.Text, -1)
			if e.Type != "cloze" || e.Name == "" || e.Question.Format != "html" || len(boxes) == 0 || strings.Count(outside, "{") != len(boxes) {
				t.Errorf("%s: %+v", kind, e)
			}
			if i := slices.IndexFunc(boxes, func(box string) bool { return !goodCloze.MatchString(box) }); i >= 0 {
				t.Errorf("%s: %s", kind, boxes[i])
			}
			if err := xml.Unmarshal([]byte("<p>"+e.Question.Text+e.Feedback+"</p>"), new(struct{})); err != nil {
				t.Errorf("%s: %v", kind, err)
			}
		}
	}
}

func TestAnswers(t *testing.T) {
	number := regexp.MustCompile(`:=([^:~}]+)`)
	for fragment, want := range map[string]string{
		"lesson=bezout":          "12 -5 8",   // −5·228 + 8·144
		"lesson=fraction":        "4 5 1 2 3", // 238/57
		"lesson=crt":             "124 168",   // 1, 5, 4 modulo 3, 7, 8
		"lesson=division&ring=Q": "3 1 -3 1 3",
	} {
		var got []string
		for _, match := range number.FindAllStringSubmatch(export(t, fragment, text.EN)[1].Question.Text, -1) {
			got = append(got, match[1])
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v, want %s", fragment, got, want)
		}
	}
}

func TestOtherSheetsHaveOtherCategories(t *testing.T) {
	seen := map[string]string{}
	for _, keys := range []string{"", "ring=Q", "ring=F7", "divisions=4", "digits=5", "count=5", "variants=2", "count=5&variants=2", "lesson=matrix", "lesson=bezout", "lesson=bezout&method=back"} {
		fragment := "title=TD&seed=7&" + keys
		name := export(t, fragment, text.EN)[0].Category
		if other, taken := seen[name]; taken || name != export(t, fragment, text.EN)[0].Category {
			t.Errorf("%q has the category of %q, or not always the same one: %s", keys, other, name)
		}
		seen[name] = keys
	}
}

func TestVariantsShareACategoryAndUsersTextStaysInIt(t *testing.T) {
	var got []string
	for _, e := range export(t, "count=2&variants=2&title=a/b ]]><x>%26%01{1:SA:=z}", text.EN) {
		if got = append(got, e.Category+e.Name); strings.Contains(e.Question.Text+e.Feedback, "SA:") {
			t.Errorf("the title is in %+v", e)
		}
	}
	top := got[0]
	if !regexp.MustCompile(`^Ardoise \w+ – a//b \]\]><x>& \{1:SA:=z\} \(Z, 1\)$`).MatchString(top) {
		t.Errorf("the category is %q", top)
	}
	if want := []string{top, top + "/Exercise 1", "Euclid 1.1", "Euclid 1.2", top + "/Exercise 2", "Euclid 2.1", "Euclid 2.2"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
