// Package truthtest evaluates the equalities, congruences and inequalities that a page shows, from their formulas.
// It skips what has a letter in it, but for X, i, φ, ψ and Fₙ. In a chain it compares the members that are left.
package truthtest

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

const (
	relations = "= ≠ < ≤ > ≥ ≡ ≢ ∣ ∤ ≈"
	pauses    = ", ; : ⇒ ⇔ ⟹ ⟺ → ← ↦ ⟶"
)

// A Judge reads what is shown for one problem.
type Judge struct {
	// Evaluated counts the relations that were decided, and False holds the statements that have a false one.
	Evaluated int
	False     []string

	arithmetic
	// moduli are the problem's, for a congruence that does not name its own.
	moduli []*f.Node
	// previous is the last formula of the block or row before, which one that starts with a relation goes on with.
	previous row
	seen     map[string]bool
}

// NewJudge returns the judge of a problem.
func NewJudge(p *lesson.Problem) *Judge {
	j := &Judge{arithmetic: arithmetic{p.Ring.Polynomial, p.Ring.Gaussian, p.Ring.P}, seen: map[string]bool{}}
	for _, m := range p.List("m") {
		j.moduli = append(j.moduli, f.Of(m))
	}
	return j
}

var statesBound = regexp.MustCompile(`(?:at most|bound:) (?:.*= )?([\d,]+)\)$`)

// Frame reads everything in a frame.
func (j *Judge) Frame(frame scene.Frame, lang text.Lang) {
	j.Prose(frame.Sentence, lang)
	for _, block := range slices.Concat(frame.Work, frame.Aside, frame.More) {
		j.block(block, lang)
	}
	for _, count := range frame.Counts {
		j.Prose(count.Against, lang)
		j.Prose(count.Meaning, lang)
		if bound := statesBound.FindStringSubmatch(style.Sentence(count.Against)); bound != nil {
			most, _ := strconv.Atoi(strings.ReplaceAll(bound[1], ",", ""))
			j.read(row{}.with(f.New(`#1 ≤ #2`, count.Value, most)), nil)
		}
	}
}

func (j *Judge) block(block scene.Block, lang text.Lang) {
	switch b := block.(type) {
	case *scene.Note:
		j.Prose(b.Title, lang)
		j.Prose(b.Body, lang)
	case *scene.Picture:
		j.Prose(b.Title, lang)
		j.Prose(b.Alt, lang)
		for _, shape := range b.Shapes {
			j.previous = nil
			j.read(row{}.with(shape.Math), j.moduli)
		}
	case *scene.Tree:
		j.Prose(b.Title, lang)
		j.Prose(b.Alt, lang)
		j.call(b.Root)
	case *scene.Table:
		j.Prose(b.Title, lang)
		for _, r := range b.Rows {
			j.cells(r.Cells, b.Ruled, lang)
		}
		if b.Otherwise != nil {
			j.block(b.Otherwise, lang)
		}
	}
}

func (j *Judge) call(n *scene.Node) {
	if n.Result != nil {
		j.read(row{}.with(f.Join("=", n.Call, n.Result)), nil)
	}
	for _, child := range n.Children {
		j.call(child)
	}
}

// cells reads a row. Unless the table is ruled, its cells make one line.
func (j *Judge) cells(cells []scene.Cell, ruled bool, lang text.Lang) {
	var line row
	before := j.previous
	for _, cell := range cells {
		j.Prose(cell.Words, lang)
		if line = line.with(cell.Math); ruled || !cell.Words.IsZero() {
			line = append(line, pause)
		}
	}
	j.previous = before
	j.read(line, j.moduli)
}

// Prose reads the formulas of a sentence. If it says "modulo m", its congruences may be modulo that.
func (j *Judge) Prose(p f.Prose, lang text.Lang) {
	runs, moduli := p.Runs(lang), slices.Clone(j.moduli)
	for i, run := range runs {
		if i > 0 && strings.HasSuffix(strings.ToLower(runs[i-1].Words), "modulo ") {
			if run.Math == nil {
				run.Math = f.New(strings.ReplaceAll(run.Words, ",", ""))
			}
			if run.Math.Text != "m" {
				moduli = append(moduli, run.Math)
			}
		}
	}
	for _, run := range runs {
		if run.Math == nil {
			j.previous = nil
		} else {
			j.read(row{}.with(run.Math), moduli)
		}
	}
}

func (j *Judge) read(line row, moduli []*f.Node) {
	if len(line) > 0 && is(line[0], relations) {
		line = slices.Concat(j.previous, line)
	}
	chains, _ := line.split(pauses)
	j.previous = chains[len(chains)-1]
	// A modulus holds for the congruences before it: x ≡ 1, y ≡ 2 (mod 3).
	for _, chain := range slices.Backward(chains) {
		chain = slices.DeleteFunc(slices.Clone(chain), func(n *f.Node) bool {
			if n.Kind != f.Fenced {
				return false
			}
			inside := row{}.with(n.Kids[0])
			names := len(inside) > 1 && inside[0].Text == "mod"
			if names {
				moduli = []*f.Node{{Kids: inside[1:]}}
			}
			return names
		})
		if !slices.ContainsFunc(chain, func(n *f.Node) bool { return is(n, relations) }) {
			continue
		}
		statement := chain.String()
		if strings.ContainsAny(statement, "≡≢") {
			statement += " modulo " + style.Text(f.Join(",", moduli...))
		}
		if !j.seen[statement] && !j.chain(chain, moduli) {
			j.False = append(j.False, statement)
		}
		j.seen[statement] = true
	}
}

// chain reports whether nothing in a chain of relations is false.
func (j *Judge) chain(chain row, moduli []*f.Node) bool {
	members, between := chain.split(relations)
	var left value
	relation, sound := "", true // relation is what is said of left and the member in hand
	for i, member := range members {
		if i > 0 {
			relation = compose(relation, between[i-1])
		}
		var right value
		if !attempt(func() { right = j.evaluate(member) }) {
			continue
		}
		if attempt(func() { sound = j.holds(left, relation, right, moduli) && sound }) {
			j.Evaluated++
		}
		left, relation = right, "="
	}
	return sound
}

// compose returns what x first y second z says of x and z, or "".
func compose(first, second string) string {
	switch both := first + second; {
	case first == "=":
		return second
	case second == "=", both == "≡≡", both == "≤≤", both == "≥≥", both == "<<", both == ">>", both == "<≤", both == ">≥":
		return first
	case both == "≤<", both == "≥>":
		return second
	}
	return ""
}

func (j *Judge) holds(x value, relation string, y value, moduli []*f.Node) bool {
	switch relation {
	case "=":
		return j.equal(x, y)
	case "≠": // Over F_p, two integers may be degrees.
		return !j.equal(x, y) || x.isRational() && y.isRational() && j.compare(x, y) != 0
	case "<", "≥":
		return j.compare(x, y) < 0 == (relation == "<")
	case ">", "≤":
		return j.compare(x, y) > 0 == (relation == ">")
	case "∣", "∤":
		return j.congruent(y, small(0), x) == (relation == "∣")
	}
	need((relation == "≡" || relation == "≢") && len(moduli) > 0)
	return slices.ContainsFunc(moduli, func(m *f.Node) bool { return j.congruent(x, y, j.of(m)) == (relation == "≡") })
}
