package worksheet

import (
	"math/big"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// isLong reports whether a value must stand outside its formula, so that it can run over several lines.
func isLong(value lesson.Value) bool {
	n, isInteger := value.(*big.Int)
	return isInteger && n.BitLen() > 64
}

func equality(name *f.Node, value lesson.Value) f.Prose {
	if isLong(value) {
		return f.Say(text.Same("$#1$\u00a0= #2"), name, f.Of(value))
	}
	return f.Math(`#1 = #2`, name, value)
}

func congruence(unknown *f.Node, residue, modulus lesson.Value) f.Prose {
	if isLong(modulus) {
		return f.Say(text.Same("$#1$\u00a0≡ #2 (mod #3)"), unknown, f.Of(residue), f.Of(modulus))
	}
	return f.Math(`#1 ≡ #2 \pmod{#3}`, unknown, residue, modulus)
}

func statement(p *lesson.Problem) f.Prose {
	var parts []f.Prose
	if p.Lesson.Name == "crt" {
		unknown := f.New("x")
		if p.Ring.Polynomial {
			unknown = f.New("P")
		}
		for i, modulus := range p.List("m") {
			parts = append(parts, congruence(unknown, p.List("r")[i], modulus))
		}
		return enumerated(parts)
	}
	for _, input := range p.Inputs {
		if len(input.Values) > 0 && input.Default == "" {
			parts = append(parts, equality(f.New(input.Key), input.Values[0]))
		}
	}
	return enumerated(parts)
}

// Worded returns answers as one line.
func Worded(answers []Answer) f.Prose {
	var parts []f.Prose
	for _, answer := range answers {
		quotients, isList := answer.Value.([]lesson.Value)
		if !isList {
			parts = append(parts, equality(answer.Label, answer.Value))
			continue
		}
		list, separator := f.Math(`#1`, quotients[0]), text.T{EN: "#1; #2", FR: "#1 ; #2"}
		for _, q := range quotients[1:] {
			list, separator = f.Say(separator, list, f.Of(q)), text.Same("#1, #2")
		}
		parts = append(parts, f.Say(text.Same("$#1$\u00a0= [#2]"), answer.Label, list))
	}
	return enumerated(parts)
}

func enumerated(parts []f.Prose) f.Prose {
	switch len(parts) {
	case 1:
		return parts[0]
	case 2:
		return f.Say(text.T{EN: "#1 and #2", FR: "#1 et #2"}, parts[0], parts[1])
	}
	return f.Say(text.Same("#1, #2"), parts[0], enumerated(parts[1:]))
}
