package factor

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// euclidPerDigit is Lamé's bound: Euclid's algorithm on a ≥ b makes at most 5 divisions for each digit of b.
const euclidPerDigit = 5

// counts returns the divisions tried up to a step.
func (t *trial) counts(step int) []scene.Count {
	tried := t.Trials()
	if step == 0 {
		tried = 0
	} else if step <= t.Lines() {
		tried = t.Line(step).Trials
	}
	return []scene.Count{{Label: triedLabel, Value: tried}}
}

// costs sets the growth of trial division against that of Euclid's algorithm.
func (t *trial) costs() []scene.Block {
	table := &scene.Table{Ruled: true, Rows: []scene.Row{scene.Heads(f.Say(digitsHead), `\sqrt{n}`, f.Say(euclidHead))}}
	for _, digits := range []int{4, 12, 30, 600} {
		table.Add(false, digits, f.New(`< 10^{#1}`, digits/2), f.New(`≤ #1`, euclidPerDigit*digits))
	}
	bound := euclidPerDigit * len(t.n.String())
	return []scene.Block{&scene.Note{Body: f.Say(costNote).Then(f.Say(againstEuclid, bound))}, table}
}
