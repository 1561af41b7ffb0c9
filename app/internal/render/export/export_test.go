package export

import (
	stdcsv "encoding/csv"
	"encoding/xml"
	"errors"
	"io"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/latex"
)

func solved(t *testing.T, name, fragment string, lang text.Lang) request {
	t.Helper()
	lessons := course.Lessons()
	l := lessons[slices.IndexFunc(lessons, func(l *lesson.Lesson) bool { return l.Name == name })]
	return whole(lessontest.Solve(t, l, fragment), lang)
}

func wantIn(t *testing.T, content string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(content, part) {
			t.Errorf("no %q in:\n%.1500s", part, content)
		}
	}
}

func readCSV(t *testing.T, r request) [][]string {
	t.Helper()
	reader := stdcsv.NewReader(strings.NewReader(strings.TrimPrefix(csv(r), "\ufeff")))
	reader.Comma = rune(separators[r.lang][0])
	rows, err := reader.ReadAll()
	if err != nil || len(rows) == 0 {
		t.Fatalf("the CSV has %d rows: %v", len(rows), err)
	}
	return rows
}

// readXML returns the text of well-formed XML.
func readXML(t *testing.T, source string) (words string) {
	t.Helper()
	for decoder := xml.NewDecoder(strings.NewReader(source)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return words
		} else if err != nil {
			t.Fatal(err)
		}
		if data, ok := token.(xml.CharData); ok {
			words += string(data)
		}
	}
}

var (
	unknown    = regexp.MustCompile(regexp.QuoteMeta(latex.Unknown) + `\w+`)
	ownCommand = regexp.MustCompile(`\\(textcolor|color|fitline|padded|fresh|allowbreak|multicolumn|cline)\b`)
	formula    = regexp.MustCompile(`^\s*([=+@]|-[^\d]|-[\d.,]+[^\d.,])`)
)

func TestEveryLessonExports(t *testing.T) {
	for i, s := range samples(t) {
		t.Run(s.name, func(t *testing.T) {
			for j, lang := range text.Langs {
				r := whole(s.Solution, lang)
				if s.isLarge() {
					r = r.last(3)
				}
				if !s.usual && i%2 != j {
					continue
				}
				if symbols := unknown.FindAllString(document(r)+slides(r), 3); symbols != nil {
					t.Errorf("add %v to the symbols of package latex", symbols)
				}
				if command := ownCommand.FindString(markdown(r)); command != "" {
					t.Errorf("the Markdown has %s, which MathJax or KaTeX lacks", command)
				}
				for _, cell := range slices.Concat(readCSV(t, r)...) {
					if formula.MatchString(cell) {
						t.Errorf("a spreadsheet would run %q", cell)
					}
				}
				for _, r.shown = range []int{0, s.Steps / 2, s.Steps} {
					if drawing := svg(r); readXML(t, drawing) == "" || !strings.Contains(drawing, "<text") || strings.Contains(drawing, "data-") {
						t.Errorf("step %d: the SVG is empty or needs the stylesheet", r.shown)
					}
				}
				readXML(t, "<div>"+printout(r)+"</div>")
			}
		})
	}
}

func TestEuclidInEachFormat(t *testing.T) {
	r := solved(t, "euclid", "a=87&b=24", text.FR)
	colourless := regexp.MustCompile(`\\textcolor\{\w+\}|[{}&\s]`).ReplaceAllString(document(r), "")
	wantIn(t, colourless, `87=3\times24+15`, `6=2\times3+0`, `\mathrmpgcd(a,b)=3$`, `\begintikzpicture`)
	wantIn(t, regexp.MustCompile(`[{}& ]`).ReplaceAllString(markdown(r), ""), `87=3\times24+15`, "##Résultat")
	if rows := readCSV(t, r); !slices.Equal(rows[0], []string{"87 = 3 × 24 + 15", "87", "3", "24", "15"}) {
		t.Errorf("the first row is %q", rows[0])
	}
	if name := r.fileName(Formats[0]); name != "euclid-87-24.tex" {
		t.Errorf("the file is named %s", name)
	}
}

func TestSlidesRevealNothingEarly(t *testing.T) {
	r := solved(t, "euclid", "a=2926&b=2046", text.EN)
	frames := strings.Split(slides(r), `\begin{frame}`)[1:]
	if len(frames) != r.Steps+3 { // with the problem, step 0 and the result
		t.Fatalf("%d slides for %d steps", len(frames), r.Steps)
	}
	for i, remainder := range []string{"{880}", "{286}", "{22}"} {
		if first := slices.IndexFunc(frames, func(frame string) bool { return strings.Contains(frame, remainder) }); first != i+2 {
			t.Errorf("%s first comes on slide %d, want %d", remainder, first, i+2)
		}
	}
}

func TestLongIntegersAreWhole(t *testing.T) {
	r := solved(t, "inverse", "a=3&m=2^521-1", text.EN)
	m := new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), 521), big.NewInt(1))
	inverse := new(big.Int).ModInverse(big.NewInt(3), m).String()
	if cells := slices.Concat(readCSV(t, r)...); !slices.Contains(cells, "'"+inverse) || !slices.Contains(cells, "'"+m.String()) {
		t.Errorf("the CSV lacks the modulus or the inverse: %q", cells)
	}
	ungrouped := strings.NewReplacer(`{,}`, "", `\allowbreak `, "", ",", "")
	for _, write := range []func(request) string{document, markdown, printout} {
		wantIn(t, ungrouped.Replace(write(r)), inverse)
	}
}

func TestCSVCell(t *testing.T) {
	for cell, want := range map[string]string{
		"": "", "0": "0", "-47": "-47", "0.25": "0.25", "0,25": `"0,25"`, "3 × 24": "3 × 24", "X² + 1": "X² + 1",
		"999999999999999": "999999999999999", "1000000000000001": "'1000000000000001", "0011": "'0011",
		"=1+1": "'=1+1", " =1": "' =1", "+ 15": "'+ 15", "-X + 1": "'-X + 1", "-2+3": "'-2+3", "@a": "'@a", "\t=1": "\"'\t=1\"",
		"1/2": "'1/2", "1E5": "'1E5", "(3)": "'(3)", `a;"b"`: `"a;""b"""`,
	} {
		if got := csvCell(cell); got != want {
			t.Errorf("csvCell(%q) = %q, want %q", cell, got, want)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const typed = `=<b>&*x*$\y{#1}`
	r := solved(t, "euclid", "", text.EN)
	r.Steps, r.to = 0, 0
	r.Write = func(w *work.Page) {
		words, table := f.Say(text.Same("#1"), typed), &scene.Table{Ruled: true}
		table.Add(false, words, f.Of(typed))
		w.Work.Add(table)
		w.Step(func(s *work.Step) { s.Say(0, text.Same("#1"), typed) })
	}
	escaped := `=\textless{}b\textgreater{}\&{*}x{*}\$\textbackslash{}y\{\#1\}`
	wantIn(t, document(r), escaped, `\text{`+escaped+`}`)
	wantIn(t, slides(r), escaped)
	wantIn(t, markdown(r), `=\<b\>\&\*x\*\$\\y{\#1}`)
	wantIn(t, readXML(t, svg(r)), typed+typed)
	wantIn(t, readXML(t, "<div>"+printout(r)+"</div>"), typed)
	if row := readCSV(t, r)[0]; row[0] != "'"+typed || row[1] != "'"+typed {
		t.Errorf("the CSV has %q", row)
	}
	wantIn(t, EmbedCode(`x.html#a=1&b="`, "<"), `src="x.html#a=1&amp;b=&quot;" title="&lt;"`)
}

func TestRangeOfSteps(t *testing.T) {
	for typed, want := range map[[2]string][2]int{{"", ""}: {0, 2000}, {"3", ""}: {3, 2000}, {" 0", "1 500"}: {0, 1500}, {"7", "7"}: {7, 7}} {
		if from, to, ok := ReadRange(typed[0], typed[1], 2000); !ok || [2]int{from, to} != want {
			t.Errorf("%q reads %d to %d, %v", typed, from, to, ok)
		}
	}
	for _, typed := range [][2]string{{"5", "4"}, {"-1", ""}, {"", "2001"}, {"x", ""}} {
		if _, _, ok := ReadRange(typed[0], typed[1], 2000); ok {
			t.Errorf("%q is taken for a range", typed)
		}
	}
	r := solved(t, "euclid", "a=2^2048-1&b=3^1292", text.EN)
	if n := strings.Count(slides(r), `\begin{frame}`); n != MostSteps+2 {
		t.Errorf("%d slides, want the problem, %d steps and the result", n, MostSteps)
	}
	r.from, r.to = 10, 12
	excerpt := markdown(r)
	if wantIn(t, excerpt, "Excerpt: steps 10 to 12 of", "\n10. ", "\n12. "); strings.Contains(excerpt, "## Result") {
		t.Error("an excerpt that stops early gives the result")
	}
}

func TestTooLargeIsGivenUp(t *testing.T) {
	r := solved(t, "euclid", "", text.EN)
	r.Write = func(w *work.Page) {
		table, long := &scene.Table{Ruled: true}, f.New(strings.Repeat("7", 1<<20))
		for range 17 {
			table.Add(false, long)
		}
		w.Work.Add(table)
	}
	if err := job.Guard(func() error { csv(r); return nil }); !errors.Is(err, ErrTooLarge) {
		t.Errorf("a CSV file of 17 MB ends with %v", err)
	}
}
