package course

import (
	"os"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/lesson/reader"
	"ardoise/app/internal/notation/clipping"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
)

// rows returns the lines of a file of questions, cut at each ⇒. In a question ⏎ is a line break.
// A line that starts with # is a comment, and a file that is missing has no rows.
func rows(file string) (all [][]string) {
	content, _ := os.ReadFile(file)
	for line := range strings.Lines(string(content)) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			all = append(all, strings.Split(strings.ReplaceAll(line, "⏎", "\n")+" ⇒ ", " ⇒ "))
		}
	}
	return all
}

func english(p f.Prose) string { return f.Style{Lang: text.EN}.Sentence(p) }

// answerOf returns the link that a question opens, which must be that of the lesson.
func answerOf(t *testing.T, l *lesson.Lesson, question string) (to link.Link, ok bool) {
	t.Helper()
	switch result := Reader().Read(question, text.EN); {
	case len(result.Answers) == 0:
		t.Errorf("%q is refused: %s", question, english(result.Message))
	case result.Answers[0].Lesson != l:
		t.Errorf("%q opens %s", question, result.Answers[0].Link.Href())
	case !l.Inputs(result.Answers[0].Link).Merge(result.Answers[0].Link.Fragment()).Equal(l.Inputs(result.Answers[0].Link)):
		t.Errorf("%q opens %s, which has a key that the lesson ignores", question, result.Answers[0].Link.Href())
	default:
		return result.Answers[0].Link, true
	}
	return to, false
}

// A lesson's testdata/questions.txt and testdata/exercises.txt have a question on each line, then
// its results, then any keys that its link must have: gcd(84, 60) ⇒ gcd=12 ⇒ a=84&b=60.
func TestQuestionsAreSolvedAsPrinted(t *testing.T) {
	for _, l := range Lessons() {
		t.Run(l.Name, func(t *testing.T) {
			for _, row := range append(rows(l.Name+"/testdata/questions.txt"), rows(l.Name+"/testdata/exercises.txt")...) {
				to, ok := answerOf(t, l, row[0])
				if !ok {
					continue
				}
				if !to.Merge(row[2]).Equal(to) {
					t.Errorf("%q opens %s, want %s", row[0], to.Href(), row[2])
				}
				got := lessontest.Results(lessontest.Solve(t, l, to.Fragment()))
				for result := range strings.FieldsSeq(row[1]) {
					if name, want, _ := strings.Cut(result, "="); got[name] != want {
						t.Errorf("%q: %s is %q, want %q", row[0], name, got[name], want)
					}
				}
			}
		})
	}
}

func TestEachFormAnswersItsExample(t *testing.T) {
	for _, l := range Lessons() {
		if len(l.Questions) == 0 {
			t.Errorf("%s answers no question", l.Name)
		}
		for _, form := range l.Questions {
			for _, lang := range text.Langs {
				if to, ok := answerOf(t, l, form.Example.In(lang)); ok {
					lessontest.Solve(t, l, to.Fragment())
				}
			}
		}
	}
}

// testdata/refused.txt has a question on each line, then words of its message, then the readings that are offered.
func TestWhatCannotBeSolvedGetsAMessage(t *testing.T) {
	refused := rows("testdata/refused.txt")
	if len(refused) == 0 {
		t.Fatal("no question is listed")
	}
	for _, row := range refused {
		result := Reader().Read(row[0], text.EN)
		var choices []string
		for _, choice := range result.Choices {
			choices = append(choices, english(choice.Reading))
		}
		if got := strings.Join(choices, " | "); len(result.Answers) > 0 || !strings.Contains(english(result.Message), row[1]) || got != row[2] {
			t.Errorf("%q: got %d answers, %q and the readings %q", row[0], len(result.Answers), english(result.Message), got)
		}
	}
}

// Whatever is added to a question must change its link or get a message.
func TestNoPartOfAQuestionIsDropped(t *testing.T) {
	for _, l := range Lessons() {
		for _, form := range l.Questions {
			question := form.Example.EN
			before := Reader().Read(question, text.EN).Answers
			for _, addition := range []string{"; 97", " mod 97", " by 97", " squared", "; z = 97", "; 97z = 1", "; lcm(97, 89)"} {
				after := Reader().Read(question+addition, text.EN).Answers
				if len(before) > 0 && len(after) > 0 && !strings.Contains(after[0].Link.Fragment(), "97") {
					t.Errorf("%q opens %s", question+addition, after[0].Link.Href())
				}
			}
		}
	}
}

func TestBareValuesAreTheInputsOfThePage(t *testing.T) {
	tried := 0
	for _, l := range Lessons() {
		if l.Pair != [2]string{"a", "b"} || !l.Rings || l.MethodKey != "" {
			continue
		}
		tried++
		page := link.Read(l.Name, "a=X&b=1&ring=F7&step=2&mode=lecture&method="+l.Methods[0].Name)
		for _, typed := range []string{"X^2+1, X+3", "b = X+3 et a = X^2+1"} {
			answers := Reader().ReadOn(l, typed, text.EN).Answers
			want := link.Read(l.Name, "a=X^2 + 1&b=X + 3&ring=F7&method="+l.Methods[0].Name+"&mode=lecture")
			if len(answers) != 1 || !answers[0].From(page).Equal(want) {
				t.Errorf("%q on %s: got %v", typed, l.Name, answers)
			}
		}
	}
	if tried == 0 {
		t.Error("no lesson takes two polynomials")
	}
}

// BenchmarkLongQuestions reads texts of the greatest length, which must not take a time that grows as its square.
func BenchmarkLongQuestions(b *testing.B) {
	for _, piece := range []string{"a ", "le ", "1 ", "1,", "(", "gcd (", "x=1[2]", `{\displaystyle 1}`, "x+", "Z/", "in F_(", "12 x ", "\\a", "a=b+b,", "par le "} {
		question := strings.Repeat(piece, 99_000/len(piece)) + "1"
		b.Run(piece, func(b *testing.B) {
			for b.Loop() {
				Reader().Read(question, text.EN)
			}
		})
	}
}

func FuzzReader(fuzz *testing.F) {
	files := []string{"testdata/refused.txt"}
	for _, l := range Lessons() {
		files = append(files, l.Name+"/testdata/questions.txt", l.Name+"/testdata/exercises.txt")
	}
	for _, file := range files {
		for _, row := range rows(file) {
			fuzz.Add(row[0])
		}
	}
	fuzz.Add(`14<sup>200</sup> par <math><mfrac><mn>22</mn><mn>2</mn></mfrac></math>`)
	fuzz.Fuzz(func(t *testing.T, question string) {
		if pasted, ok := clipping.Text(question); ok {
			question = pasted
		}
		result := Reader().ReadOn(Lessons()[len(question)%len(Lessons())], question, text.FR)
		if len(result.Answers) > 0 == (english(result.Message) != "") || result.Start > result.End || result.End > len(question) {
			t.Errorf("%d answers, and the message %q at bytes %d to %d", len(result.Answers), english(result.Message), result.Start, result.End)
		}
		for _, answer := range append(result.Answers, result.Choices...) {
			if english(answer.Reading) == "" || answer.Link.Page != answer.Lesson.Name {
				t.Errorf("%s has no reading", answer.Link.Href())
			}
		}
		// A field holds one line, which must ask the same.
		whole, joined := Reader().Read(question, text.EN).Answers, Reader().Read(reader.OneLine(question), text.EN).Answers
		if len(whole) > 0 && len(joined) > 0 && !whole[0].Link.Equal(joined[0].Link) {
			t.Errorf("%s becomes %s on one line", whole[0].Link.Href(), joined[0].Link.Href())
		}
	})
}
