package latex

import (
	"strconv"
	"strings"

	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/layout"
	"ardoise/app/internal/render/pagination"
)

var alignments = map[scene.Align]string{scene.Centre: "c", scene.Left: "l", scene.Right: "r"}

// tight stands between the columns of equations.
const tight = `@{\,}`

func alignment(t *scene.Table, column int) string {
	if column < len(t.Columns) {
		return alignments[t.Columns[column].Align]
	}
	return "c"
}

// in returns the writer of a table's cells.
func (w Writer) in(t *scene.Table) Writer {
	w.Digits, w.Terms, w.nested = t.Digits, t.Terms, true
	return w
}

// table returns an array, whose columns keep room for the widest cells, if any are given.
func (w Writer) table(t *scene.Table, widest []scene.Cell) string {
	columns, rule := pagination.Columns(t), tight
	if columns == 0 {
		return ""
	}
	if w = w.in(t); t.Ruled {
		rule = "|"
	}
	var out strings.Builder
	out.WriteString(`\renewcommand{\arraystretch}{1.3}$\begin{array}{` + rule)
	for i := range columns {
		out.WriteString(alignment(t, i) + rule)
	}
	out.WriteString("}\n")
	if widest != nil {
		cells := make([]string, min(columns, len(widest)))
		for i := range cells {
			cells[i] = `\hphantom{` + w.cell(widest[i]) + "}"
		}
		out.WriteString(strings.Join(cells, " & ") + " \\\\[-1.3\\normalbaselineskip]\n")
	}
	var above scene.Row
	for _, row := range t.Rows {
		w.Breathe()
		out.WriteString(rules(t, above, row) + w.row(t, row, columns) + " \\\\\n")
		above = row
	}
	return out.String() + rules(t, above, scene.Row{}) + `\end{array}$`
}

// widest returns the widest cell of each column over the pieces, or the slides, of a table of
// equations, which keeps their signs in line. It is nil where there is no need.
func (w Writer) widest(t *scene.Table, pieces []scene.Block) []scene.Cell {
	if t.Ruled || len(pieces) == 1 && !w.Slide {
		return nil
	}
	cells, widths := make([]scene.Cell, pagination.Columns(t)), make([]float64, pagination.Columns(t))
	if w.Slide {
		for i, column := range t.Columns[:min(len(cells), len(t.Columns))] {
			if column.Widest != nil {
				cells[i].Math = column.Widest.Hidden()
			}
		}
		return cells
	}
	for _, piece := range pieces {
		if pagination.Columns(piece.(*scene.Table)) > len(cells) || len(cells) > 12 {
			return nil // cut between its columns
		}
		for _, row := range piece.(*scene.Table).Rows {
			w.Breathe()
			for i, cell := range row.Cells {
				if cell.Span > 1 {
					break
				}
				if width := layout.CellSize(w.in(t).style(), cell).Width; width > widths[i] {
					cells[i], widths[i] = cell, width
				}
			}
		}
	}
	return cells
}

func (w Writer) row(t *scene.Table, row scene.Row, columns int) string {
	var cells []string
	column := 0
	for _, cell := range row.Cells {
		content, span := w.cell(cell), max(1, cell.Span)
		if size := layout.CellSize(w.style(), cell); size.Height > 1.5 {
			content = join(`\padded{`, content, "}")
		}
		format := alignment(t, column)
		if span > 1 {
			format = "c"
		}
		barred := !t.Ruled && cell.Rules&scene.Before != 0
		switch {
		case t.Ruled && column == 0:
			format = "|" + format + "|"
		case t.Ruled:
			format += "|"
		case barred:
			format = "|" + format + tight
		default:
			format += tight
		}
		if span > 1 || barred {
			content = `\multicolumn{` + strconv.Itoa(span) + "}{" + format + "}{" + content + "}"
		}
		cells, column = append(cells, content), column+span
	}
	for ; t.Ruled && column < columns; column++ {
		cells = append(cells, "")
	}
	line := strings.Join(cells, " & ")
	if strings.HasPrefix(line, "[") || strings.HasPrefix(line, "*") {
		return `\relax` + line // or the \\ before would read it as its option
	}
	return line
}

func (w Writer) cell(cell scene.Cell) string {
	switch {
	case cell.Math != nil:
		return w.Math(cell.Math)
	case !cell.Words.IsZero():
		return `\;\text{\footnotesize ` + w.Prose(cell.Words) + `}\;`
	}
	return ""
}

// rules returns the lines between two rows.
func rules(t *scene.Table, above, below scene.Row) string {
	if t.Ruled {
		return `\hline `
	}
	drawn := make([]bool, pagination.Columns(t)+1)
	for edge, row := range map[scene.Edge]scene.Row{scene.Below: above, scene.Above: below} {
		column := 0
		for _, cell := range row.Cells {
			for range max(1, cell.Span) {
				drawn[column] = drawn[column] || cell.Rules&edge != 0
				column++
			}
		}
	}
	lines, start := "", 0
	for column, on := range drawn {
		if !on && start < column {
			lines += `\cline{` + strconv.Itoa(start+1) + "-" + strconv.Itoa(column) + "} "
		}
		if !on {
			start = column + 1
		}
	}
	return lines
}
