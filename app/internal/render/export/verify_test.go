//go:build verify

package export

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/latex"
)

// A binder joins the bodies of documents that share a preamble, since pdflatex is slow to start.
type binder struct{ preamble, body string }

func (b *binder) add(name, source string) {
	preamble, body, _ := strings.Cut(source, `\begin{document}`)
	name = regexp.MustCompile(`[^\w=.-]+`).ReplaceAllString(name, " ")
	b.preamble, b.body = preamble, b.body+"\\clearpage\\typeout{SAMPLE "+name+"}\n"+strings.TrimSuffix(body, "\\end{document}\n")
}

var flaw = regexp.MustCompile(`^(!|Overfull|Missing character|LaTeX Font Warning: Font shape .* undefined)`)

// compile fails on an error, on whatever leaves its box, and on a character that the font lacks.
// It returns the PDF's path. With $ARDOISE_PDFS set, the files stay in that folder, to be looked at.
func (b *binder) compile(t *testing.T, name string) string {
	t.Helper()
	dir := os.Getenv("ARDOISE_PDFS")
	if dir == "" {
		dir = t.TempDir()
	}
	source := b.preamble + "\\tracinglostchars=2\n\\begin{document}" + b.body + "\\end{document}\n"
	if err := os.WriteFile(filepath.Join(dir, name+".tex"), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-no-shell-escape", name+".tex")
	command.Dir = dir
	log, err := command.CombinedOutput()
	if err != nil {
		t.Errorf("pdflatex: %v", err)
	}
	lines, sample := strings.Split(string(log), "\n"), ""
	for i, line := range lines {
		if after, ok := strings.CutPrefix(line, "SAMPLE "); ok {
			sample = after
		} else if flaw.MatchString(line) {
			t.Errorf("%s:\n%s", sample, strings.Join(lines[i:min(i+3, len(lines))], "\n"))
		}
	}
	return filepath.Join(dir, name+".pdf")
}

// compiled returns the samples for a language: each lesson's first, and every other one of
// its methods, rings and large problems, so that each is compiled in one language at least.
func compiled(t *testing.T, parity int) (chosen []sample) {
	t.Helper()
	n := 0
	for i, s := range samples(t) {
		first := i == 0 || s.Problem.Lesson != chosen[len(chosen)-1].Problem.Lesson
		if s.usual || s.isLarge() {
			n++
		}
		if first || (s.usual || s.isLarge()) && n%2 == parity {
			chosen = append(chosen, s)
		}
	}
	return chosen
}

func TestVerifyDocuments(t *testing.T) {
	t.Parallel()
	for parity, lang := range text.Langs {
		t.Run(string(lang), func(t *testing.T) {
			t.Parallel()
			var all binder
			for _, s := range compiled(t, parity) {
				r := whole(s.Solution, lang)
				if s.Steps > MostSteps { // the widest rows are at one end or the other
					all.add(s.name, document(r.last(30)))
					r.to = 12
				}
				all.add(s.name, document(r))
			}
			all.compile(t, "documents-"+string(lang))
		})
	}
}

func TestVerifySlides(t *testing.T) {
	t.Parallel()
	for parity, lang := range text.Langs {
		t.Run(string(lang), func(t *testing.T) {
			t.Parallel()
			var all binder
			for _, s := range compiled(t, parity) {
				r := whole(s.Solution, lang)
				all.add(s.name, slides(r.last(2)))
				r.to /= 2
				all.add(s.name, slides(r.last(1)))
			}
			all.compile(t, "slides-"+string(lang))
		})
	}
}

// The body must need no more than what its first line says.
func TestVerifyBodyCanBePasted(t *testing.T) {
	t.Parallel()
	var notes binder
	for _, l := range course.Lessons() {
		notes.add(l.Name, document(whole(lessontest.Solve(t, l, l.Examples[0].Keys), text.EN)))
	}
	notes.preamble = `\documentclass[12pt]{report}\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,amssymb,tikz}`
	notes.compile(t, "pasted")
}

func TestVerifyTextStaysText(t *testing.T) {
	t.Parallel()
	const typed = `\input{x} $a^b_c$ 100% #1 &~ [*] <a|b> "q" a--b a:b;c!d? ^^5c é Œ`
	w := latex.In(text.FR)
	var page binder
	page.add("text", w.Document("", latex.Text(typed)+"\n\n"+latex.Text("中 x² ≤ α")+"\n\n{\\raggedright "+latex.Text(strings.Repeat("W", 300))+"\\par}"))
	printed, err := exec.CommandContext(t.Context(), "pdftotext", page.compile(t, "text"), "-").Output()
	if err != nil {
		t.Fatal(err)
	}
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), "") }
	for _, want := range []string{typed, "U+4E2D"} {
		if !strings.Contains(squeeze(string(printed)), squeeze(want)) {
			t.Errorf("the PDF reads %q, want %q in it", printed, want)
		}
	}
}
