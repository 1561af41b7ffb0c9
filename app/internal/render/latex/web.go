package latex

import (
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/pagination"
)

// WebArray returns a table of equations for MathJax and KaTeX. They have neither
// \multicolumn nor \cline, so a cell stays in its first column and carries its own rules.
func (w Writer) WebArray(t *scene.Table) string {
	w = w.in(t)
	w.Web = true
	format := make([]string, pagination.Columns(t))
	for i := range format {
		format[i] = alignment(t, i)
	}
	rows := make([]string, len(t.Rows))
	for i, row := range t.Rows {
		w.Breathe()
		var cells []string
		for _, cell := range row.Cells {
			if cell.Rules&scene.Before != 0 {
				format[len(cells)] = "|" + alignment(t, len(cells))
			}
			cells = append(append(cells, w.webCell(cell)), make([]string, max(0, cell.Span-1))...)
		}
		rows[i] = strings.TrimSpace(strings.Join(cells, " & "))
	}
	return `\begin{array}{` + strings.Join(format, "") + "}\n" + strings.Join(rows, " \\\\\n") + "\n\\end{array}"
}

func (w Writer) webCell(cell scene.Cell) string {
	var parts []string
	if cell.Math != nil {
		parts = append(parts, w.Math(cell.Math))
	}
	for _, run := range cell.Words.Runs(w.Lang) {
		if run.Math == nil {
			run.Math = f.Of(run.Words)
		}
		parts = append(parts, w.Math(run.Math))
	}
	content := join(parts...)
	if cell.Rules&scene.Below != 0 {
		content = `\underline{` + content + "}"
	}
	if cell.Rules&scene.Above != 0 {
		content = `\overline{` + content + "}"
	}
	return content
}
