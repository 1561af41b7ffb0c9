package export

import (
	"slices"
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/pagination"
)

var (
	treeHeads = []text.T{{EN: "depth", FR: "profondeur"}, {EN: "branch", FR: "branche"}, {EN: "call", FR: "appel"}, {EN: "result", FR: "résultat"}}
	stepHeads = []text.T{{EN: "step", FR: "étape"}, {EN: "explanation", FR: "explication"}}
)

// separators are those that a spreadsheet set up in each language expects.
var separators = map[text.Lang]string{text.EN: ",", text.FR: ";"}

// mostRows returns the longest range of a CSV file, whose rows are about as long as the data.
func (r request) mostRows() int {
	length := 1
	for _, input := range r.Problem.Inputs {
		for _, value := range input.Values {
			length += len(f.Typed(value))
		}
	}
	return min(max(MostBytes/4/length, MostSteps), 5000)
}

// csv returns the tables and trees one under the other, then the results, with
// every value in full. A solution that has neither gives its steps.
func csv(r request) string {
	r, frame := r.within(r.mostRows())
	s := spreadsheet{request: r}
	for _, block := range slices.Concat(frame.Work, frame.Aside) {
		switch b := block.(type) {
		case *scene.Table:
			s.section(b.Title)
			s.table(b)
		case *scene.Tree:
			s.section(b.Title)
			s.heads(treeHeads)
			s.calls(b.Root, 0)
		}
	}
	if len(s.rows) == 0 {
		s.heads(stepHeads)
		for step := r.last(MostSteps).from; step <= r.to; step++ {
			s.add(strconv.Itoa(step), s.prose(r.frame(step, 0).Sentence))
		}
	}
	s.section(r.excerpt())
	for _, result := range r.answers() {
		if result.Value == nil {
			s.add(s.prose(f.Say(noAnswer, result.Label)))
		} else {
			s.add(s.math(result.Label), s.math(f.Of(result.Value)))
		}
	}
	return s.String()
}

type spreadsheet struct {
	request
	rows           [][]string
	columns, bytes int
}

func (s *spreadsheet) add(cells ...string) {
	s.rows, s.columns = append(s.rows, cells), max(s.columns, len(cells))
}

// section leaves a blank row after what is there, and writes a title.
func (s *spreadsheet) section(title f.Prose) {
	if len(s.rows) > 0 {
		s.add()
	}
	if !title.IsZero() {
		s.add(s.prose(title))
	}
}

func (s *spreadsheet) heads(heads []text.T) {
	var cells []string
	for _, head := range heads {
		cells = append(cells, head.In(s.lang))
	}
	s.add(cells...)
}

func (s *spreadsheet) table(t *scene.Table) {
	equations := pagination.IsEquations(t)
	for _, row := range t.Rows {
		var cells []string
		for _, cell := range row.Cells {
			cells = append(append(cells, s.math(cell.Math)+s.prose(cell.Words)), make([]string, max(0, cell.Span-1))...)
		}
		if equations { // an equation reads better whole, with its values beside it
			cells = []string{strings.Join(strings.Fields(strings.Join(cells, " ")), " ")}
			for _, cell := range row.Cells {
				cells = append(cells, s.values(cell.Math)...)
			}
		}
		s.add(cells...)
	}
}

// values returns the computed values in a formula.
func (s *spreadsheet) values(n *f.Node) (values []string) {
	n.Map(func(part *f.Node) *f.Node {
		switch {
		case part.Kind == f.Phantom:
		case part.Kind == f.Tagged && part.Tag.Key != "":
			values = append(values, s.math(part))
		default:
			return nil
		}
		return part
	})
	return values
}

func (s *spreadsheet) calls(n *scene.Node, depth int) {
	if n.State != scene.Unborn {
		s.add(strconv.Itoa(depth), s.math(n.Name), s.math(n.Call), s.math(n.Result))
		for _, child := range n.Children {
			s.calls(child, depth+1)
		}
	}
}

// math returns a formula as text, with its numbers as a spreadsheet reads them.
func (s *spreadsheet) math(n *f.Node) string {
	if n == nil {
		return ""
	}
	style := f.Style{Lang: s.lang}
	var ungrouped func(*f.Node) *f.Node
	ungrouped = func(part *f.Node) *f.Node {
		switch lowered := style.Lower(part); {
		case lowered.Kind == f.Literal:
			if s.bytes += len(lowered.Text); s.bytes > MostBytes {
				panic(ErrTooLarge)
			}
			s.breathe()
			return &f.Node{Kind: f.Literal, Text: strings.ReplaceAll(lowered.Text, s.lang.Separator(), "")}
		case lowered != part:
			return lowered.Map(ungrouped)
		}
		return nil
	}
	return strings.TrimSpace(strings.ReplaceAll(style.Text(n.Map(ungrouped)), "−", "-"))
}

func (s *spreadsheet) prose(p f.Prose) (words string) {
	for _, run := range p.Runs(s.lang) {
		words += run.Words + s.math(run.Math)
	}
	return words
}

func (s *spreadsheet) String() string {
	var out strings.Builder
	out.WriteString("\ufeff") // without which Excel does not read UTF-8
	for len(s.rows) > 0 && len(s.rows[len(s.rows)-1]) == 0 {
		s.rows = s.rows[:len(s.rows)-1]
	}
	for _, row := range s.rows {
		s.breathe()
		cells := make([]string, s.columns)
		for i, cell := range row {
			cells[i] = csvCell(cell)
		}
		out.WriteString(strings.Join(cells, separators[s.lang]) + "\r\n")
	}
	return out.String()
}
