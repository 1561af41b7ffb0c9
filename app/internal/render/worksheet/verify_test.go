//go:build verify

package worksheet_test

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/worksheet/sheettest"
)

const awkwardTitle = `TD #3: $a_b$ & 100% \input{x} {é}`

var flaws = regexp.MustCompile(`(?m)^(!|Overfull|Missing character).*\n.*`)

// With $ARDOISE_PDFS set, the files stay in that folder, to be looked at.
func TestVerifyWorksheetsCompile(t *testing.T) {
	for parity, lang := range text.Langs {
		t.Run(string(lang), func(t *testing.T) {
			t.Parallel()
			fragments := []string{
				link.Link{}.With("title", awkwardTitle).With("seed", "~^_").Fragment() + "&count=5&variants=2",
				"lesson=bezout&count=1&divisions=30&digits=100", "lesson=crt&count=1&digits=30", "lesson=division&count=1&ring=Q&degree=12",
			}
			for i, kind := range sheettest.Kinds() {
				if i%2 == parity {
					fragments = append(fragments, kind+"&count=2")
				}
			}
			// One run for all, since pdflatex is slow to start.
			var preamble, bodies string
			for _, fragment := range fragments {
				for _, key := range []bool{false, true} {
					head, body, _ := strings.Cut(sheettest.Make(t, fragment, lang).LaTeX(key), `\begin{document}`)
					preamble, bodies = head, bodies+strings.Replace(body, `\end{document}`, `\clearpage`, 1)
				}
			}
			printed := compile(t, "worksheets-"+string(lang), preamble+`\begin{document}`+bodies+`\end{document}`)
			squeeze := func(s string) string { return strings.Join(strings.Fields(s), "") }
			for _, want := range []string{awkwardTitle, "~^_", "a = 228"} {
				if !strings.Contains(squeeze(printed), squeeze(want)) {
					t.Errorf("the PDF lacks %q", want)
				}
			}
		})
	}
}

// compile returns the text of a document's PDF.
func compile(t *testing.T, name, source string) string {
	t.Helper()
	dir := cmp.Or(os.Getenv("ARDOISE_PDFS"), t.TempDir())
	if err := os.WriteFile(filepath.Join(dir, name+".tex"), []byte("\\tracinglostchars=2\n"+source), 0o644); err != nil {
		t.Fatal(err)
	}
	run := func(program string, args ...string) string {
		command := exec.CommandContext(t.Context(), program, args...)
		command.Dir = dir
		out, err := command.CombinedOutput()
		if err != nil {
			t.Errorf("%s: %v", program, err)
		}
		return string(out)
	}
	for _, flaw := range flaws.FindAllString(run("pdflatex", "-interaction=nonstopmode", "-no-shell-escape", name+".tex"), 10) {
		t.Error(flaw)
	}
	return run("pdftotext", name+".pdf", "-")
}
