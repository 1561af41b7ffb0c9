package export

import (
	"slices"
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/latex"
	"ardoise/app/internal/render/pagination"
)

var openLesson = text.T{EN: "See the animation in Ardoise", FR: "Voir l'animation dans Ardoise"}

// endless is the height of a sheet that needs no cut between rows.
const endless = 1e9

// markdown returns the worked solution in Markdown, with formulas between dollars.
func markdown(r request) string {
	h, out := r.handout(), file{request: r}
	w := markdownWriter{r.writer()}
	w.Web = true
	full := w
	full.Digits, full.Terms = r.inFull().Digits, r.inFull().Terms
	out.add("# ", escapeMarkdown(h.title.In(r.lang)), "\n\n", full.paragraph(h.given), w.paragraph(h.excerpt))
	for _, block := range h.blocks {
		out.add(w.block(block))
	}
	if len(h.sentences) == 1 {
		out.add(w.paragraph(h.sentences[0]))
	} else {
		out.add("## ", stepsTitle.In(r.lang), "\n\n")
		for i, sentence := range h.sentences {
			out.add(strconv.Itoa(h.first+i), ". ", w.prose(sentence), "\n")
		}
		out.add("\n")
	}
	if len(h.results) > 0 {
		out.add("## ", answerTitle.In(r.lang), "\n\n")
	}
	for _, result := range h.results {
		out.add(full.paragraph(result))
	}
	for _, count := range h.counts {
		out.add(w.paragraph(count))
	}
	if r.address != "" {
		out.add("[", openLesson.In(r.lang), "](<", r.address, ">)\n")
	}
	return strings.TrimSpace(out.String()) + "\n"
}

// escapeMarkdown keeps words from being read as markup, HTML or a formula.
func escapeMarkdown(words string) string {
	var out strings.Builder
	for _, r := range words {
		switch {
		case r == '\n' || r == '\r':
			r = ' '
		case strings.ContainsRune("\\`*_[]<>#|$&~", r):
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

type markdownWriter struct{ latex.Writer }

func (w markdownWriter) prose(p f.Prose) string {
	var out strings.Builder
	for _, run := range p.Runs(w.Lang) {
		switch {
		case run.Math != nil:
			out.WriteString(w.Inline(run.Math))
		case run.Strong && strings.TrimSpace(run.Words) != "":
			bare := strings.TrimSpace(run.Words) // stars must touch their words
			before, after, _ := strings.Cut(run.Words, bare)
			out.WriteString(before + "**" + escapeMarkdown(bare) + "**" + after)
		default:
			out.WriteString(escapeMarkdown(run.Words))
		}
	}
	return latex.Joined(out.String())
}

func (w markdownWriter) paragraph(p f.Prose) string {
	if p.IsZero() {
		return ""
	}
	return w.prose(p) + "\n\n"
}

func (w markdownWriter) title(p f.Prose) string {
	if p.IsZero() {
		return ""
	}
	return "### " + w.paragraph(p)
}

func (w markdownWriter) block(block scene.Block) string {
	switch b := block.(type) {
	case *scene.Note:
		return w.title(b.Title) + w.paragraph(b.Body)
	case *scene.Picture:
		if !b.Alt.IsZero() {
			return "> " + w.paragraph(b.Alt)
		}
	case *scene.Tree:
		return w.title(b.Title) + w.calls(b.Root, "") + "\n"
	case *scene.Table:
		return w.title(b.Title) + w.table(b)
	}
	return ""
}

// calls returns a tree as nested lists.
func (w markdownWriter) calls(n *scene.Node, indent string) string {
	if n.State == scene.Unborn {
		return ""
	}
	line := f.Math(`#1`, n.Call)
	if n.HasResult() {
		line = f.Math(`#1 = #2`, n.Call, n.Result)
	}
	if n.Name != nil && indent != "" {
		line = f.Say(named, n.Name, line)
	}
	if n.Folded() {
		line = line.Then(f.Say(text.Same("…")))
	}
	list := indent + "- " + w.prose(line) + "\n"
	for _, child := range n.Children {
		list += w.calls(child, indent+"  ")
	}
	return list
}

var markdownRules = map[scene.Align]string{scene.Centre: " :-: |", scene.Left: " :-- |", scene.Right: " --: |"}

func (w markdownWriter) table(t *scene.Table) string {
	var out strings.Builder
	if !t.Ruled {
		if pagination.Columns(t) == 0 {
			return ""
		}
		return "$$\n" + w.WebArray(w.Shorten(t)) + "\n$$\n\n"
	}
	w.Height = endless
	for _, piece := range w.Fit(t) {
		t := piece.(*scene.Table)
		w.Digits, w.Terms = t.Digits, t.Terms
		rows, columns := t.Rows, pagination.Columns(t)
		if !rows[0].IsHeading() {
			rows = append([]scene.Row{{}}, rows...) // a Markdown table must have one
		}
		out.WriteString(w.row(rows[0], columns) + "|")
		for _, column := range slices.Concat(t.Columns, make([]scene.Column, columns))[:columns] {
			out.WriteString(markdownRules[column.Align])
		}
		out.WriteString("\n")
		for _, row := range rows[1:] {
			out.WriteString(w.row(row, columns))
		}
		out.WriteString("\n")
	}
	return out.String()
}

func (w markdownWriter) row(row scene.Row, columns int) string {
	cells, column := make([]string, columns), 0
	for _, cell := range row.Cells {
		if cells[column] = w.prose(cell.Words); cell.Math != nil && cell.Math.Kind != f.Phantom {
			cells[column] = w.Inline(cell.Math)
		}
		column += max(1, cell.Span)
	}
	return "| " + strings.Join(cells, " | ") + " |\n"
}
