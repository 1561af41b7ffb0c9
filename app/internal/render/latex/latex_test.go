package latex

import (
	"math/big"
	"strings"
	"testing"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

func TestMath(t *testing.T) {
	poly := ring.NewPoly(big.NewRat(-1, 2), big.NewRat(0, 1), big.NewRat(3, 1))
	for _, c := range []struct {
		formula *f.Node
		want    string
	}{
		{f.New(`#1 × #2 ≤ x`, 12345, -3), `12\,345\times(-3)\leq x`},
		{f.Of(poly), `3X^{2}-\frac{1}{2}`},
		{f.New(`\gcd(a, b) = \quotient{q_i}`), `\mathrm{pgcd}(a,b)=\textcolor{quotient}{q_{i}}`},
		{f.New(`x_i^2 + {x^2}^3 + τ'`), `x_{i}^{2}+{x^{2}}^{3}+\tau^{\prime}`},
		{f.New(`|-a| ∈ 𝔽_7`), `\lvert-a\rvert\in{\mathbb{F}}_{7}`},
		{f.Matrix(2, 0, 1, 1, -2), `\left(\begin{matrix}0 & 1 \\ 1 & -2\end{matrix}\right)`},
		{f.Digits(big.NewInt(255), 16, 3), `0\mathrm{F}\mathrm{F}`},
		{f.Decimal(0.5, 2), `0{,}50`},
		{f.Of(47).Hidden(), `\phantom{00}`},
	} {
		if got := In(text.FR).Math(c.formula); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestText(t *testing.T) {
	for plain, want := range map[string]string{
		`\input{a_b}`: `\textbackslash{}input\{a\_b\}`,
		"5% & $#":     `5\% \& \$\#`,
		"^^5c":        `\textasciicircum{}\textasciicircum{}5c`,
		"a--b":        `a-{}-b`,
		"a\n\nb\x00":  "a  b",
		"F₁₀ ≤ 2ⁿ":    `F\textsubscript{10} \ensuremath{\leq} 2\textsuperscript{n}`,
		"Bézout 中":    `Bézout \texttt{U+4E2D}`,
	} {
		if got := Text(plain); got != want {
			t.Errorf("Text(%q) = %s, want %s", plain, got, want)
		}
	}
}

func TestLongDivisionHasItsRules(t *testing.T) {
	table := &scene.Table{}
	table.Add(false, "X", scene.Cell{Math: f.Of(1), Rules: scene.Before | scene.Below, Span: 2})
	table.Add(false, scene.Cell{Math: f.Of(0), Rules: scene.Above})
	got := In(text.FR).Block(table)
	for _, want := range []string{`X & \multicolumn{2}{|c`, `\cline{1-3} 0`} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in:\n%s", want, got)
		}
	}
}
