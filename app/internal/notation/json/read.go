// Package json reads and writes the little JSON that Ardoise stores on a device.
// It is used instead of encoding/json, which every visitor would have to download.
package json

import (
	"strconv"
	"strings"
	"unicode/utf16"
)

// A Value is a piece of JSON. Asked for as another type than its own, it gives that
// type's zero, so a damaged member counts as absent and spoils nothing around it.
type Value struct{ data any }

// Members returns the members of an object, by name.
func (v Value) Members() map[string]Value { m, _ := v.data.(map[string]Value); return m }

// Get returns one member of an object.
func (v Value) Get(name string) Value { return v.Members()[name] }

// Items returns the items of an array.
func (v Value) Items() []Value { items, _ := v.data.([]Value); return items }

// Text returns the content of a string.
func (v Value) Text() string { s, _ := v.data.(string); return s }

// Int returns a number that is written as an integer.
func (v Value) Int() int { n, _ := v.data.(int); return n }

// Bool reports whether the value is true.
func (v Value) Bool() bool { b, _ := v.data.(bool); return b }

// maxDepth bounds the nesting, so that damaged data cannot overflow the stack.
const maxDepth = 100

// Read returns the value that source holds, or null if source is not JSON.
func Read(source string) Value {
	r := reader{rest: source}
	v := r.value(0)
	if r.skipSpace(); r.failed || r.rest != "" {
		return Value{}
	}
	return v
}

type reader struct {
	rest   string
	failed bool
}

func (r *reader) skipSpace() { r.rest = strings.TrimLeft(r.rest, " \t\r\n") }

// take consumes token, if it comes next.
func (r *reader) take(token string) (found bool) {
	r.skipSpace()
	r.rest, found = strings.CutPrefix(r.rest, token)
	return found
}

// require fails the reading unless ok, and then leaves nothing to read.
func (r *reader) require(ok bool) {
	if !ok {
		r.rest, r.failed = "", true
	}
}

func (r *reader) value(depth int) Value {
	r.require(depth < maxDepth)
	switch {
	case r.take("{"):
		members := map[string]Value{}
		r.list("}", func() {
			r.require(r.take(`"`))
			name := r.text()
			r.require(r.take(":"))
			members[name] = r.value(depth + 1)
		})
		return Value{members}
	case r.take("["):
		var items []Value
		r.list("]", func() { items = append(items, r.value(depth+1)) })
		return Value{items}
	case r.take(`"`):
		return Value{r.text()}
	case r.take("true"):
		return Value{true}
	case r.take("false"), r.take("null"):
		return Value{}
	}
	return r.number()
}

// list calls item for each item up to the closing bracket.
func (r *reader) list(closing string, item func()) {
	if r.take(closing) {
		return
	}
	for item(); r.take(","); {
		item()
	}
	r.require(r.take(closing))
}

// number reads any number, but keeps only an integer: nothing else is ever stored.
func (r *reader) number() Value {
	rest := strings.TrimLeft(r.rest, "+-.0123456789eE")
	digits := r.rest[:len(r.rest)-len(rest)]
	r.rest = rest
	r.require(strings.ContainsAny(digits, "0123456789"))
	if n, err := strconv.Atoi(digits); err == nil {
		return Value{n}
	}
	return Value{}
}

// text reads a string, from after its opening quote.
func (r *reader) text() string {
	// An escape is half of a character beyond U+FFFF, so the text is gathered in UTF-16.
	var units []uint16
	for {
		end := strings.IndexAny(r.rest, `"\`)
		if r.require(end >= 0); r.failed {
			return ""
		}
		units = append(units, utf16.Encode([]rune(r.rest[:end]))...)
		closed := r.rest[end] == '"'
		if r.rest = r.rest[end+1:]; closed {
			return string(utf16.Decode(units))
		}
		units = append(units, r.escape())
	}
}

// escape reads what follows a backslash.
func (r *reader) escape() uint16 {
	const letters, meanings = `"\/bfnrt`, "\"\\/\b\f\n\r\t"
	if len(r.rest) >= 5 && r.rest[0] == 'u' {
		unit, err := strconv.ParseUint(r.rest[1:5], 16, 16)
		r.rest = r.rest[5:]
		r.require(err == nil)
		return uint16(unit)
	}
	if r.require(r.rest != "" && strings.IndexByte(letters, r.rest[0]) >= 0); r.failed {
		return 0
	}
	meaning := meanings[strings.IndexByte(letters, r.rest[0])]
	r.rest = r.rest[1:]
	return uint16(meaning)
}
