package worksheet_test

import (
	"encoding/xml"
	"strings"
	"testing"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/worksheet"
	"ardoise/app/internal/render/worksheet/sheettest"
)

func html(s *worksheet.Sheet, key bool) string {
	var out strings.Builder
	s.HTML(key, func(piece string) { out.WriteString(piece) })
	return out.String()
}

func TestEveryKindHasItsSheetAndKey(t *testing.T) {
	for i, kind := range sheettest.Kinds() {
		s := sheettest.Make(t, kind+"&count=3&variants=2", text.Langs[i%2])
		if task := (f.Style{Lang: s.Lang}).Sentence(s.Task()); len(task) < 20 || strings.HasSuffix(strings.TrimSpace(task), "].") {
			t.Errorf("%s: the task is %q", kind, task)
		}
		page, key := html(s, false), html(s, true)
		if strings.Count(page, "data-exercise") != 6 || strings.Count(page, "sheet-name") != 2 || strings.Contains(page, "sheet-solution") {
			t.Errorf("%s: the sheet is %s", kind, page)
		}
		if strings.Count(key, "sheet-solution") != 6 || strings.Count(key, "data-boxed") < 6 {
			t.Errorf("%s: the key lacks a solution or its boxed answer", kind)
		}
		if err := xml.Unmarshal([]byte("<p>"+page+key+"</p>"), new(struct{})); err != nil {
			t.Errorf("%s: %v", kind, err)
		}
	}
}

func TestStatementsAndAnswers(t *testing.T) {
	for fragment, want := range map[string]string{
		"lesson=bezout":   "a=228andb=144→d=12,u=−5andv=8", // −1140 + 1152
		"lesson=fraction": "a=238andb=57→a/b=[4;5,1,2,3]",  // remainders 10, 7, 3, 1
		"lesson=division": "a=8853andb=63→q=140andr=33",
	} {
		s, style := sheettest.Make(t, fragment, text.EN), f.Style{Lang: text.EN}
		e := s.Exercises()[0]
		if got := strings.Join(strings.Fields(style.Sentence(e.Statement)+"→"+style.Sentence(worksheet.Worded(s.Answers(e)))), ""); got != want {
			t.Errorf("%s: got %s, want %s", fragment, got, want)
		}
	}
}

func TestLessonsAcceptTheHardestCriteria(t *testing.T) {
	for _, kind := range sheettest.Kinds() {
		fragment := kind + "&count=1"
		for _, criterion := range sheettest.Make(t, fragment, text.EN).Request.Family.Criteria {
			if criterion.Key != "common" && criterion.Key != "divisor" {
				fragment += "&" + criterion.Key + "=" + f.Typed(criterion.Most)
			}
		}
		if s := sheettest.Make(t, fragment, text.EN); len(s.Answers(s.Exercises()[0])) == 0 {
			t.Errorf("%s has no answer", fragment)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	s := sheettest.Make(t, `title=<b>$x$ \input{y} 5%25&seed=<i>%231_`, text.EN)
	for _, key := range []bool{false, true} {
		if page := html(s, key); !strings.Contains(page, `&lt;b&gt;$x$ \input{y} 5%`) || !strings.Contains(page, "&lt;i&gt;#1_") {
			t.Errorf("the page is %.400s", page)
		}
		if source := s.LaTeX(key); strings.Contains(source, `\input`) || !strings.Contains(source, `\$x\$`) || !strings.Contains(source, `\#1\_`) {
			t.Errorf("the source is %s", source)
		}
	}
}

func TestAKeyThatIsTooLargeStopsAndSaysSo(t *testing.T) {
	s := sheettest.Make(t, "count=30", text.EN)
	s.MostBytes = 50_000
	key, source := html(s, true), s.LaTeX(true)
	if n := strings.Count(key, "sheet-solution"); n == 0 || n == 30 || !strings.Contains(key, "stop here") || strings.Count(key, "data-answer") != 30 {
		t.Errorf("%d solutions in %d bytes", n, len(key))
	}
	if n := strings.Count(source, "{Exercise "); n == 0 || n == 30 || !strings.Contains(source, "stop here") {
		t.Errorf("%d solutions in %d bytes of LaTeX", n, len(source))
	}
}
