package chart

import (
	"math"
	"strconv"
	"strings"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
)

// PageRows is the number of rows in one page of a table of curves.
const PageRows = 50

var (
	firstQuartile = text.T{EN: "#1, first quartile", FR: "#1, premier quartile"}
	thirdQuartile = text.T{EN: "#1, third quartile", FR: "#1, troisième quartile"}
)

// Head returns a table's cell that names a "col" or a "row".
func Head(scope, name string) *m.Node { return m.Says("th", name).Set("scope", scope) }

// value writes a value with its spread.
func (c *Curves) value(s *Series, i int) string {
	value := c.Y.Format(s.at(i), c.Lang)
	if s.Low == nil || math.IsNaN(s.at(i)) {
		return value
	}
	return value + " (" + c.Y.Format(s.Low[i], c.Lang) + "\u00a0– " + c.Y.Format(s.High[i], c.Lang) + ")"
}

// Table implements [Plot].
func (c *Curves) Table(at Cursor) *m.Node {
	heads, body := m.El("tr", Head("col", c.X.Label)), m.El("tbody")
	for _, s := range c.Series {
		heads.Add(Head("col", s.Name))
	}
	first := at.I / PageRows * PageRows
	for i := first; i < min(first+PageRows, len(c.Xs)); i++ {
		row := m.El("tr", Head("row", c.X.Format(c.Xs[i], c.Lang)))
		for k := range c.Series {
			row.Add(m.Says("td", c.value(&c.Series[k], i)))
		}
		body.Add(row)
	}
	return m.El("table", m.El("thead", heads), body)
}

// CSV implements [Plot].
func (c *Curves) CSV() string {
	names, columns := []string{c.X.Label}, [][]float64{c.Xs}
	for _, s := range c.Series {
		if c.Y.Seconds {
			s.Name += " (s)"
		}
		names, columns = append(names, s.Name), append(columns, s.Y)
		if s.Low != nil {
			names = append(names, firstQuartile.With(c.Lang, s.Name), thirdQuartile.With(c.Lang, s.Name))
			columns = append(columns, s.Low, s.High)
		}
	}
	for i, name := range names {
		names[i] = quoted(name)
	}
	out := []byte(strings.Join(names, ","))
	for i := range c.Xs {
		separator := "\r\n"
		for _, column := range columns {
			out, separator = append(out, separator...), ","
			if i < len(column) {
				out = appendValue(out, column[i])
			}
		}
	}
	return string(out) + "\r\n"
}

// appendValue writes a whole number in full, any other to ten digits, and a gap as nothing.
func appendValue(out []byte, v float64) []byte {
	switch {
	case v-v != 0:
		return out
	case v == math.Trunc(v) && v < 1e15:
		return strconv.AppendInt(out, int64(v), 10)
	}
	return strconv.AppendFloat(out, v, 'g', 10, 64)
}

func quoted(field string) string {
	if !strings.ContainsAny(field, "\",\r\n") {
		return field
	}
	return `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
}
