// Package link reads and writes the address that holds a page's whole state:
//
//	inverse.html#a=5&m=7&step=3&lang=fr&mode=lecture
package link

import (
	"slices"
	"strconv"
	"strings"
)

// Home is the name of the home page.
const Home = "index"

// SingleFile is set at start in the one-file edition, where the key "page" names the page.
var SingleFile bool

// A Link is a page and its keys, in order. It is a value: With and Without return another.
type Link struct {
	Page  string
	pairs []pair
}

type pair struct{ key, value string }

// Read returns the link to a page with this fragment. It accepts any text: a
// stray % stands for itself, + is a plus sign, and the last of a repeated key wins.
func Read(page, fragment string) Link {
	l := Link{Page: page}
	places := map[string]int{}
	for part := range strings.SplitSeq(strings.TrimPrefix(fragment, "#"), "&") {
		key, value, found := strings.Cut(part, "=")
		if key = unescape(key); !found || key == "" {
			continue
		}
		if _, seen := places[key]; !seen {
			places[key], l.pairs = len(l.pairs), append(l.pairs, pair{key: key})
		}
		l.pairs[places[key]].value = unescape(value)
	}
	return l
}

// At returns the link of a browser's location, from its path and fragment.
func At(path, fragment string) Link {
	l := Read(strings.TrimSuffix(path[strings.LastIndexByte(path, '/')+1:], ".html"), fragment)
	if SingleFile {
		l.Page = l.Get("page")
	}
	if l.Page == "" {
		l.Page = Home
	}
	return l.Without("page")
}

// Lookup returns the value of a key, and whether the link has it.
func (l Link) Lookup(key string) (value string, ok bool) {
	for _, p := range l.pairs {
		if p.key == key {
			return p.value, true
		}
	}
	return "", false
}

// Get returns the value of a key, or "".
func (l Link) Get(key string) string {
	value, _ := l.Lookup(key)
	return value
}

// With returns the link with a key set.
func (l Link) With(key, value string) Link {
	l.pairs = slices.Clone(l.pairs)
	if i := slices.IndexFunc(l.pairs, func(p pair) bool { return p.key == key }); i >= 0 {
		l.pairs[i].value = value
	} else {
		l.pairs = append(l.pairs, pair{key, value})
	}
	return l
}

// Without returns the link with these keys removed.
func (l Link) Without(keys ...string) Link {
	l.pairs = slices.DeleteFunc(slices.Clone(l.pairs), func(p pair) bool { return slices.Contains(keys, p.key) })
	return l
}

// Carry returns the link with those of the keys that from has.
func (l Link) Carry(from Link, keys ...string) Link {
	for _, key := range keys {
		if value, ok := from.Lookup(key); ok {
			l = l.With(key, value)
		}
	}
	return l
}

// Merge returns the link with the keys of a fragment set.
func (l Link) Merge(fragment string) Link {
	for _, p := range Read("", fragment).pairs {
		l = l.With(p.key, p.value)
	}
	return l
}

// Equal reports whether both links have the same page, and the same keys in the same order.
func (l Link) Equal(other Link) bool {
	return l.Page == other.Page && slices.Equal(l.pairs, other.pairs)
}

// Fragment returns the keys, without the "#".
func (l Link) Fragment() string {
	parts := make([]string, len(l.pairs))
	for i, p := range l.pairs {
		parts[i] = escape(p.key) + "=" + escape(p.value)
	}
	return strings.Join(parts, "&")
}

// Href returns the address, relative to any page of the site.
func (l Link) Href() string {
	fragment := l.Fragment()
	switch {
	case SingleFile:
		return strings.TrimSuffix("#page="+escape(l.Page)+"&"+fragment, "&")
	case fragment == "":
		return l.Page + ".html"
	}
	return l.Page + ".html#" + fragment
}

func escape(s string) string {
	const hex = "0123456789ABCDEF"
	out := make([]byte, 0, len(s))
	for _, c := range []byte(s) {
		if c >= '0' && c <= '9' || c|0x20 >= 'a' && c|0x20 <= 'z' || strings.IndexByte("-._/;", c) >= 0 {
			out = append(out, c)
		} else {
			out = append(out, '%', hex[c>>4], hex[c&15])
		}
	}
	return string(out)
}

func unescape(s string) string {
	out := make([]byte, 0, len(s))
	for i := 0; i < len(s); i++ {
		if s[i] == '%' && i+2 < len(s) {
			if c, err := strconv.ParseUint(s[i+1:i+3], 16, 8); err == nil {
				out, i = append(out, byte(c)), i+2
				continue
			}
		}
		out = append(out, s[i])
	}
	return strings.ToValidUTF8(string(out), "\ufffd")
}
