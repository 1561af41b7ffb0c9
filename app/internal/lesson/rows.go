package lesson

import (
	"slices"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// Rows shows list fields side by side, so that their first items make one line, their second items the
// next, and so on: a system of congruences, say. The link still holds one list for each field.
type Rows struct {
	// Keys are those of the fields, from left to right, and Names say what one item of each is.
	Keys  []string
	Names []text.T
	// Between returns what is written between the items of a row.
	Between func(p *Problem) []*f.Node
	// Add and Remove name the buttons.
	Add, Remove text.T
}

// Split returns the texts of the items, row by row. There is always a row, and an item that a list lacks is empty.
func (r *Rows) Split(inputs link.Link) (rows [][]string) {
	for column, key := range r.Keys {
		for i, item := range itemsOf(inputs.Get(key)) {
			if i == len(rows) {
				rows = append(rows, make([]string, len(r.Keys)))
			}
			rows[i][column] = item
		}
	}
	return rows
}

// itemsOf cuts a list at its semicolons, which keeps what is still being typed. A list that is
// spelt otherwise, in brackets or with commas, is cut by the parser.
func itemsOf(list string) []string {
	texts := strings.Split(list, ";")
	if items, err := parse.List(list); err == nil && len(items) > 1 && strings.TrimSpace(items[0].Text) != strings.TrimSpace(texts[0]) {
		texts = nil
		for _, item := range items {
			texts = append(texts, item.Text)
		}
	}
	for i := range texts {
		texts[i] = strings.TrimLeft(texts[i], " ")
	}
	return texts
}

// Join writes rows into a link. An optional list whose items are all empty is left empty.
func (r *Rows) Join(l *Lesson, to link.Link, rows [][]string) link.Link {
	for column, key := range r.Keys {
		items := make([]string, len(rows))
		for i, row := range rows {
			items[i] = row[column]
		}
		if strings.Join(items, "") == "" && l.Field(key).Optional {
			items = nil
		}
		to = to.With(key, strings.Join(items, "; "))
	}
	return to
}

// Field returns the field that has this key.
func (l *Lesson) Field(key string) Field {
	return l.Fields[slices.IndexFunc(l.Fields, func(field Field) bool { return field.Key == key })]
}

// filled returns a list with the field's Blank in place of each empty item.
func (field Field) filled(list string) string {
	if field.Blank == "" {
		return list
	}
	items := strings.Split(list, ";")
	for i, item := range items {
		if strings.TrimSpace(item) == "" {
			items[i] += field.Blank
		}
	}
	return strings.Join(items, ";")
}
