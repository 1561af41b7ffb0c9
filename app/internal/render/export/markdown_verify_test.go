//go:build verify

package export

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"ardoise/app/internal/notation/text"
)

// pipe returns what a program prints for an input. Any complaint is a failure.
func pipe(t *testing.T, input, program string, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), program, args...)
	command.Stdin, command.Stderr = strings.NewReader(input), &complaints
	out, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Errorf("%s %v: %v\n%.3000s", program, args, err, &complaints)
	}
	return string(out)
}

func TestVerifyMarkdownConverts(t *testing.T) {
	t.Parallel()
	var all strings.Builder
	for i, s := range samples(t) {
		for j, lang := range text.Langs {
			r := whole(s.Solution, lang)
			if s.isLarge() {
				r = r.last(3)
			}
			if s.usual || i%2 == j {
				all.WriteString(markdown(r) + "\n")
			}
		}
	}
	// The files are read once, as pandoc's own tree.
	tree := pipe(t, all.String(), "pandoc", "--from=markdown", "--to=json")
	pipe(t, tree, "pandoc", "--from=json", "--output="+filepath.Join(t.TempDir(), "all.docx"))
	if page := pipe(t, tree, "pandoc", "--from=json", "--to=html", "--mathml"); !strings.Contains(page, "<math") {
		t.Errorf("no MathML in %.300s", page)
	}
	t.Log(pipe(t, tree, "node", "../../../../.ci/check-formulas.js"))
}
