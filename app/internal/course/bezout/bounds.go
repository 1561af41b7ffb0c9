package bezout

import (
	"math/big"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	minimalTitle = text.T{EN: "The minimal pair, with $\\gcd(u, v) = 1$", FR: "Le couple minimal, avec $\\gcd(u, v) = 1$"}
	minimal      = text.T{
		EN: "This pair is the minimal one: $|u| ≤ ⌊|b|/2d⌋ = #1$ and $|v| ≤ ⌊|a|/2d⌋ = #2$. Also, $u$ and $v$ are coprime, since $u(a/d) + v(b/d) = 1$.",
		FR: "Ce couple est minimal : $|u| ≤ ⌊|b|/2d⌋ = #1$ et $|v| ≤ ⌊|a|/2d⌋ = #2$. De plus $u$ et $v$ sont premiers entre eux, car $u(a/d) + v(b/d) = 1$.",
	}
	lowestDegrees = text.T{
		EN: "No other pair has such low degrees: $\\deg u < \\deg b - \\deg d = #1$ and $\\deg v < \\deg a - \\deg d = #2$.",
		FR: "C'est le seul couple de degrés aussi bas : $\\deg u < \\deg b - \\deg d = #1$ et $\\deg v < \\deg a - \\deg d = #2$.",
	}
)

// hasBounds reports whether the theorem on the size of u and v applies: neither of a and b divides the other.
func (r *run) hasBounds() bool {
	if r.Ring.IsZero(r.A) || r.Ring.IsZero(r.B) {
		return false
	}
	// Units have size 1 in both rings.
	return r.Ring.Size(r.aOverD) > 1 && r.Ring.Size(r.bOverD) > 1
}

// bound returns the bound on u from b/d, or on v from a/d.
func (r *run) bound(cofactor lesson.Value) *f.Node {
	if r.Ring.Polynomial {
		return f.Of(r.Ring.Size(cofactor) - 1)
	}
	half := new(big.Int).Abs(cofactor.(*big.Int))
	return f.Of(half.Rsh(half, 1))
}

func (r *run) boundSentence() f.Prose {
	if r.Ring.Polynomial {
		return f.Say(lowestDegrees, r.bound(r.bOverD), r.bound(r.aOverD))
	}
	return f.Say(minimal, r.bound(r.bOverD), r.bound(r.aOverD))
}

func (r *run) bounds(current bool) *scene.Note {
	onU, onV := r.bound(r.bOverD).FreshIf(current), r.bound(r.aOverD).FreshIf(current)
	_, u, v := r.answer()
	body := f.Math(`|#1| ≤ #2, \quad |#3| ≤ #4`, u, onU, v, onV)
	switch {
	case r.Ring.Polynomial:
		body = f.Math(`\deg u = #1 < #2, \quad \deg v = #3 < #4`, r.Ring.Size(r.u)-1, onU, r.Ring.Size(r.v)-1, onV)
	case r.huge():
		body = f.Math(`|u| ≤ ⌊|b|/2d⌋, \quad |v| ≤ ⌊|a|/2d⌋`)
	}
	return &scene.Note{Title: f.Say(minimalTitle), Body: body, Current: current}
}
