// Package listing makes the Python program that solves a problem as the pseudocode does.
//
// A lesson's [lesson.Lesson.Python] is cut into sections by lines that start with "##". A section is
// kept if all the conditions on that line hold. A condition is a method's name; one of the rings Z, Zi,
// Q, Fp, and KX for both of those; "c=" if the link gives c; or "natural=1" if it gives that value.
// "a,b" holds if either does, and "!a" if a does not.
//
// A line that ends with a comment such as "# 3" or "# 3 4" stands for those lines of the pseudocode.
// The inputs are assigned before the first line that is kept, is not indented, and defines or imports nothing.
// The prelude gives show, which prints a result, and the ring: zero, one, unit, and poly or Gauss.
package listing

import (
	_ "embed"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/ring"
)

//go:embed prelude.py
var prelude string

// A Line is a line of Python.
type Line struct {
	Text string
	// Follows lists the lines of the pseudocode that it stands for, from 1.
	Follows []int
}

// A Program is a listing, after the prelude that it needs to run.
type Program struct{ Prelude, Listing []Line }

// Of returns the program for a problem that the lesson accepts.
func Of(p *lesson.Problem) Program {
	lines := keep(p.Lesson.Python, p, nil)
	start := slices.IndexFunc(lines, func(l Line) bool {
		word, _, _ := strings.Cut(l.Text, " ")
		return !slices.Contains([]string{"", "def", "class", "from", "import"}, word)
	})
	lines = slices.Insert(lines, max(start, 0), inputs(p)...)
	program := Program{keep(prelude, p, strings.FieldsFunc(join(lines), func(r rune) bool { return r != '_' && (r < 'a' || r > 'z') })), lines}
	if p.Ring.P != nil {
		at := slices.IndexFunc(program.Prelude, func(l Line) bool { return strings.HasPrefix(l.Text, "X =") })
		program.Prelude = slices.Insert(program.Prelude, at, Line{Text: "p = " + Spell(p.Ring.P)})
	}
	return program
}

// String returns the program's file.
func (p Program) String() string { return join(p.Prelude) + "\n" + join(p.Listing) }

func join(lines []Line) string {
	var out strings.Builder
	for _, line := range lines {
		out.WriteString(line.Text + "\n")
	}
	return out.String()
}

// keep returns the sections of source that apply, without a blank line at either end or after another.
// The prelude also has the condition "uses=name", which holds if the name is among used.
func keep(source string, p *lesson.Problem, used []string) (lines []Line) {
	kept, blank := true, false
	for text := range strings.Lines(source) {
		text = strings.TrimRight(text, " \r\n")
		conditions, heads := strings.CutPrefix(text, "##")
		switch {
		case heads:
			kept = true
			for condition := range strings.FieldsSeq(conditions) {
				kept = kept && slices.ContainsFunc(strings.Split(condition, ","), func(c string) bool { return holds(c, p, used) })
			}
		case !kept:
		case text == "":
			blank = len(lines) > 0
		default:
			if blank {
				lines, blank = append(lines, Line{}), false
			}
			lines = append(lines, read(text))
		}
	}
	return lines
}

func holds(condition string, p *lesson.Problem, used []string) bool {
	if opposite, negated := strings.CutPrefix(condition, "!"); negated {
		return !holds(opposite, p, used)
	}
	switch key, value, isKey := strings.Cut(condition, "="); {
	case key == "uses":
		return slices.Contains(used, value)
	case isKey:
		given := strings.TrimSpace(p.Link.Get(key))
		return given != "" && (value == "" || value == given)
	case key == "KX":
		return p.Ring.Polynomial
	case key == "Fp":
		return p.Ring.P != nil
	}
	return condition == p.Method.Name || condition == p.Ring.String()
}

func read(text string) Line {
	code, comment, _ := strings.Cut(text, "#")
	line := Line{Text: strings.TrimRight(code, " ")}
	for word := range strings.FieldsSeq(comment) {
		if number, err := strconv.Atoi(word); err == nil {
			line.Follows = append(line.Follows, number)
		}
	}
	return line
}

// inputs assigns the values as they were read, so that nothing that was typed becomes code.
func inputs(p *lesson.Problem) (lines []Line) {
	var pairs []any
	for _, field := range p.Lesson.Fields {
		switch {
		case !field.IsUsedBy(p.Method.Name) || field.Kind > lesson.List:
		case field.Kind == lesson.List:
			pairs = append(pairs, field.Key, p.List(field.Key))
		default:
			pairs = append(pairs, field.Key, p.Value(field.Key))
		}
	}
	if p.Lesson.Variables != nil {
		pairs = append(pairs, p.Lesson.Variables(p)...)
	}
	for i := 0; i < len(pairs); i += 2 {
		assigns := pairs[i].(string) + " = "
		lines = slices.DeleteFunc(lines, func(l Line) bool { return strings.HasPrefix(l.Text, assigns) })
		lines = append(lines, Line{Text: assigns + Spell(pairs[i+1])})
	}
	return lines
}

// Python refuses a decimal literal of more than 4,300 digits.
const longestDecimal = 14_000

// Spell returns a value as Python reads it. A string is code, and stays as it is.
func Spell(value any) string {
	switch v := value.(type) {
	case nil:
		return "None"
	case string:
		return v
	case []lesson.Value:
		items := make([]string, len(v))
		for i, item := range v {
			items[i] = Spell(item)
		}
		return "[" + strings.Join(items, ", ") + "]"
	case ring.Gaussian:
		return "Gauss(" + Spell(v.Re) + ", " + Spell(v.Im) + ")"
	case ring.Poly:
		return "poly(" + spellTerms(v) + ")"
	case *big.Int:
		if v.BitLen() > longestDecimal {
			return strings.Replace("0x"+v.Text(16), "0x-", "-0x", 1)
		}
	}
	return f.Typed(value)
}

func spellTerms(p ring.Poly) string {
	var out strings.Builder
	for n := p.Degree(); n >= 0; n-- {
		if p[n].Sign() == 0 {
			continue
		}
		term := Spell(new(big.Int).Abs(p[n].Num()))
		if !p[n].IsInt() {
			term = "Rational(" + term + ", " + Spell(p[n].Denom()) + ")"
		}
		if n > 0 {
			term = strings.TrimPrefix(term+"*X", "1*")
		}
		if n > 1 {
			term += "**" + strconv.Itoa(n)
		}
		switch negative := p[n].Sign() < 0; {
		case n == p.Degree() && negative:
			out.WriteString("-")
		case negative:
			out.WriteString(" - ")
		case n < p.Degree():
			out.WriteString(" + ")
		}
		out.WriteString(term)
	}
	if out.Len() == 0 {
		return "0"
	}
	return out.String()
}
