package json

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A Source is a value written as JSON.
type Source string

// An Object is an object being written. Its members stay in the order of writing.
type Object struct{ members []string }

// Set adds a member.
func (o *Object) Set(name string, value Source) *Object {
	o.members = append(o.members, string(Text(name)+":"+value))
	return o
}

// SetUnlessEmpty adds a member, unless it is zero, false or empty, and so reads the same when absent.
func (o *Object) SetUnlessEmpty(name string, value Source) *Object {
	switch value {
	case "0", "false", `""`, "[]", "{}":
		return o
	}
	return o.Set(name, value)
}

// Source returns the object as it stands.
func (o *Object) Source() Source { return Source("{" + strings.Join(o.members, ",") + "}") }

// Map writes an object with these members, in the order of their names.
func Map(members map[string]Source) Source {
	var o Object
	for _, name := range slices.Sorted(maps.Keys(members)) {
		o.Set(name, members[name])
	}
	return o.Source()
}

// Texts writes an array of strings.
func Texts(items []string) Source {
	written := make([]string, len(items))
	for i, item := range items {
		written[i] = string(Text(item))
	}
	return Source("[" + strings.Join(written, ",") + "]")
}

// Int writes a number.
func Int(n int) Source { return Source(strconv.Itoa(n)) }

// Bool writes true or false.
func Bool(b bool) Source { return Source(strconv.FormatBool(b)) }

// Text writes a string.
func Text(s string) Source {
	const hex = "0123456789abcdef"
	var out strings.Builder
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			out.WriteString(`\` + string(r))
		case r < ' ':
			out.WriteString(`\u00` + string(hex[r>>4]) + string(hex[r&15]))
		default:
			out.WriteRune(r)
		}
	}
	return Source(`"` + out.String() + `"`)
}
