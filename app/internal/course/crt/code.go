package crt

import (
	_ "embed"

	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
const (
	startLine = iota + 1
	_
	bezoutLine
	conflictLine
	basisLine
	sumLine
	reduceLine
	returnLine
)

var code = []text.T{
	{EN: `write each congruence as $x ≡ r_i \pmod{m_i}$; $(\dividend{r}, \dividend{a}) ← (r_1, m_1)$`, FR: `écrire chaque congruence $x ≡ r_i \pmod{m_i}$ ; $(\dividend{r}, \dividend{a}) ← (r_1, m_1)$`},
	{EN: `*for* each other $(\divisor{s}, \divisor{b}) = (r_i, m_i)$`, FR: `*pour* chaque autre $(\divisor{s}, \divisor{b}) = (r_i, m_i)$`},
	{EN: `  find $au + bv = d = \gcd(a, b)$`, FR: `  trouver $au + bv = d = \gcd(a, b)$`},
	{EN: `  *if* $r ≢ s \pmod{d}$, no solution`, FR: `  *si* $r ≢ s \pmod{d}$, pas de solution`},
	text.Same(`  $\coefficient{e} ← bv/d$, $\,\coefficient{f} ← au/d$`),
	text.Same(`  $z ← re + sf$`),
	text.Same(`  $a ← ab/d$, $\,\remainder{r} ← z \mod a$`),
	{EN: `*return* $x ≡ r \pmod{a}$`, FR: `*renvoyer* $x ≡ r \pmod{a}$`},
}

//go:embed listing.py
var python string
