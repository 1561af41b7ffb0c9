package clipping

import (
	"slices"
	"strconv"
	"strings"
)

// An element is one of a clipping's, or a text if its name is empty.
type element struct {
	name string
	// text is the text itself, or the attributes of an element as they are written.
	text string
	kids []*element
}

// maxDepth bounds the nesting, since reading recurses. Deeper elements become siblings.
const maxDepth = 200

var emptyElements = []string{"br", "img", "meta", "link", "hr", "wbr", "input", "col"}

// read returns the elements of a piece of HTML. It is not the browser's parser, which would
// report each style attribute of a clipping as a breach of the site's security policy.
func read(html string) *element {
	open := []*element{{name: "body"}}
	for html != "" {
		parent := open[len(open)-1]
		if html[0] != '<' {
			end := strings.IndexByte(html, '<')
			if end < 0 {
				end = len(html)
			}
			parent.kids, html = append(parent.kids, &element{text: unescape(html[:end])}), html[end:]
			continue
		}
		if strings.HasPrefix(html, "<!--") {
			_, html, _ = strings.Cut(html, "-->")
			continue
		}
		var tag string
		tag, html = cutTag(html)
		e, closing := newElement(tag)
		switch {
		case closing:
			if i := lastIndex(open, e.name); i > 0 {
				open = open[:i]
			}
		case e.name == "script" || e.name == "style":
			_, html, _ = strings.Cut(html, "</"+e.name+">")
		default:
			parent.kids = append(parent.kids, e)
			if !strings.HasSuffix(tag, "/") && !slices.Contains(emptyElements, e.name) && len(open) < maxDepth {
				open = append(open, e)
			}
		}
	}
	return open[0]
}

func lastIndex(open []*element, name string) int {
	for i, e := range slices.Backward(open) {
		if e.name == name {
			return i
		}
	}
	return -1
}

// cutTag returns what stands between the < that starts html and its >, and what follows.
func cutTag(html string) (tag, rest string) {
	var quote byte
	for i := 1; i < len(html); i++ {
		switch c := html[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case (c == '"' || c == '\'') && html[i-1] == '=':
			quote = c
		case c == '>':
			return html[1:i], html[i+1:]
		}
	}
	return html[1:], ""
}

func newElement(tag string) (e *element, closing bool) {
	tag, closing = strings.CutPrefix(tag, "/")
	end := strings.IndexAny(tag+" ", " \t\r\n/")
	name := strings.ToLower(tag[:end])
	return &element{name: name[strings.IndexByte(name, ':')+1:], text: tag[end:]}, closing
}

// attribute returns the value of an attribute in double quotes, or "".
func (e *element) attribute(name string) string {
	_, value, _ := strings.Cut(e.text, " "+name+`="`)
	value, _, _ = strings.Cut(value, `"`)
	return unescape(value)
}

var entities = map[string]string{
	"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'", "nbsp": "\u00a0", "thinsp": "\u2009", "minus": "−", "ndash": "–",
	"times": "×", "divide": "÷", "middot": "·", "sdot": "⋅", "equiv": "≡", "sup2": "²", "sup3": "³", "eacute": "é", "egrave": "è", "agrave": "à",
}

// unescape replaces the entities that it knows. Any other stays, and so gets a message from the parser.
func unescape(s string) string {
	var out strings.Builder
	for i, piece := range strings.Split(s, "&") {
		name, rest, closed := strings.Cut(piece, ";")
		character, known := entities[name]
		if digits, numeric := strings.CutPrefix(strings.ToLower(name), "#"); numeric {
			base := 10
			if digits, numeric = strings.CutPrefix(digits, "x"); numeric {
				base = 16
			}
			code, err := strconv.ParseInt(digits, base, 32)
			character, known = string(rune(code)), err == nil
		}
		switch {
		case i == 0:
			out.WriteString(piece)
		case closed && known:
			out.WriteString(character + rest)
		default:
			out.WriteString("&" + piece)
		}
	}
	return out.String()
}
