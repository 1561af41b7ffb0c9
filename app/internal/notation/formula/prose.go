package formula

import (
	"strings"

	"ardoise/app/internal/notation/text"
)

// Prose is a sentence in both languages, with formulas in it. The zero value is empty.
type Prose struct {
	template text.T
	args     []any
}

// Say returns a sentence. In its template, $…$ holds a formula as for [New], and
// *…* is strong. Outside a formula an argument may also be a Prose, and a string
// is plain text.
func Say(template text.T, args ...any) Prose {
	for i, arg := range args {
		if source, ok := arg.(Source); ok {
			args[i] = source.Formula() // so that Map reaches it
		}
	}
	return Prose{template, args}
}

// Math returns a sentence that is one formula, built as by [New].
func Math(template string, args ...any) Prose { return Say(text.Same("$"+template+"$"), args...) }

// Then returns p followed by another sentence.
func (p Prose) Then(next Prose) Prose { return Say(text.Same("#1 #2"), p, next) }

// IsZero reports whether there is nothing to say.
func (p Prose) IsZero() bool { return p.template == text.T{} }

// A Run is a stretch of a sentence: a formula if Math is set, and words otherwise.
type Run struct {
	Words  string
	Strong bool
	Math   *Node
}

// Runs returns the sentence in one language.
func (p Prose) Runs(lang text.Lang) []Run {
	var runs []Run
	strong := false
	for rest := p.template.In(lang); rest != ""; {
		i := strings.IndexAny(rest, "$*#")
		if i != 0 {
			if i < 0 {
				i = len(rest)
			}
			runs, rest = append(runs, Run{Words: rest[:i], Strong: strong}), rest[i:]
			continue
		}
		switch rest[0] {
		case '*':
			strong, rest = !strong, rest[1:]
		case '$':
			var template string
			template, rest, _ = strings.Cut(rest[1:], "$")
			runs = append(runs, Run{Math: New(template, p.args...)})
		case '#':
			runs, rest = append(runs, argumentRuns(p.args[rest[1]-'1'], lang)...), rest[2:]
		}
	}
	return runs
}

func argumentRuns(arg any, lang text.Lang) []Run {
	switch arg := arg.(type) {
	case Prose:
		return arg.Runs(lang)
	case text.T:
		return Say(arg).Runs(lang)
	case string:
		return []Run{{Words: arg}}
	case int:
		return []Run{{Words: lang.Count(arg)}}
	}
	return []Run{{Math: Of(arg)}}
}

// Map returns p with [Node.Map] applied to the formulas among its arguments.
func (p Prose) Map(replace func(*Node) *Node) Prose {
	args := make([]any, len(p.args))
	for i, arg := range p.args {
		switch arg := arg.(type) {
		case *Node:
			args[i] = arg.Map(replace)
		case Prose:
			args[i] = arg.Map(replace)
		default:
			args[i] = arg
		}
	}
	return Prose{p.template, args}
}
