package bezout

import (
	"math/big"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	goalTitle       = text.T{EN: "To find: $d$, $u$ and $v$", FR: "À trouver : $d$, $u$ et $v$"}
	rowTitle        = text.T{EN: "On every row, $r_k = x_k r_0 + y_k r_1$", FR: "Sur chaque ligne, $r_k = x_k r_0 + y_k r_1$"}
	growthTitle     = text.T{EN: "The signs of $x_k$ alternate, and $|x_k|$ never decreases after row 1", FR: "Les signes des $x_k$ alternent, et $|x_k|$ croît dès la ligne 1"}
	invariantsTitle = text.T{EN: "The invariants.", FR: "Les invariants."}
	constantTitle   = text.T{EN: "$(-1)^k (r_k x_{k+1} - r_{k+1} x_k)$ is constant", FR: "$(-1)^k (r_k x_{k+1} - r_{k+1} x_k)$ est constant"}
	state           = text.T{
		EN: "$(a_{#1}, x_{#1}, y_{#1})$ is row #1, and $(b_{#1}, z_{#1}, t_{#1})$ is row #2",
		FR: "$(a_{#1}, x_{#1}, y_{#1})$ : ligne #1 ; $(b_{#1}, z_{#1}, t_{#1})$ : ligne #2",
	}
	stateTitle = text.T{
		EN: "Two rows form a state: $a_i = x_i a + y_i b$, $b_i = z_i a + t_i b$",
		FR: "Deux lignes forment un état : $a_i = x_i a + y_i b$, $b_i = z_i a + t_i b$",
	}
)

// goal states the problem; for long values, by naming the pair that the divisions start from.
func (r *run) goal(step int) *scene.Note {
	a, b := r.Start(false)
	line := scene.Line(`\remainder{d} = \coefficient{u} × #1 + \coefficient{v} × #2`, a, b)
	if r.named() {
		a, b = r.Start(r.signs.Begun(step))
		line = scene.Line(`\dividend{r_0} = #1, \quad \divisor{r_1} = #2`, a, b)
	}
	line.Title = f.Say(goalTitle)
	return line
}

// identities returns the relation of row k+1, and the constant that it makes with row k.
func (t *table) identities(k int) (relation, constant *f.Node) {
	// The sign (−1)ᵏ swaps the two products.
	even, odd := k+k%2, k+1-k%2
	if t.named() {
		return f.New(`\remainder{r_{#1}} = \coefficient{x_{#1}} \dividend{r_0} + \coefficient{y_{#1}} \divisor{r_1}`, k+1),
			f.New(`\remainder{r_{#1}} \coefficient{x_{#2}} - \remainder{r_{#2}} \coefficient{x_{#1}} = -\divisor{r_1}`, even, odd)
	}
	a, b := t.Start(true)
	opposite := b
	if !t.Ring.IsZero(t.B) {
		opposite = f.New(`-#1`, b)
	}
	row, first, second := t.entries(k+1), t.entries(even), t.entries(odd)
	return f.New(combination, row[0], row[1], a, row[2], b), f.New(`#1 × #2 - #3 × #4 = #5`, first[0], second[1], second[0], first[1], opposite)
}

// invariants returns what holds of the rows k and k+1 in Z.
func (t *table) invariants(k int) []scene.Block {
	relation, constant := t.identities(k)
	return []scene.Block{
		&scene.Note{Title: f.Say(rowTitle), Body: f.Math(`#1`, relation)},
		t.sizes(k + 1),
		&scene.Note{Title: f.Say(constantTitle), Body: f.Math(`#1`, constant)},
		&scene.Note{Title: f.Say(stateTitle), Body: f.Say(state, k, k+1)},
	}
}

// briefInvariants returns what holds of the rows k and k+1 in K[X], where degrees stand for sizes.
func (t *table) briefInvariants(k int, begun bool) []scene.Block {
	relation, constant := t.identities(k)
	degree, size := f.New(`x_1 = 0`), t.Ring.Size
	if k > 0 {
		degree = f.New(`\deg x_{#1} = \deg r_1 - \deg r_{#2} = #3`, k+1, k, size(t.Row(k+1).X)-1)
	}
	body := f.Math(`#1, \quad #2, \quad #3`, relation, constant, degree)
	if !begun {
		body = f.Math(`\remainder{r_k} = \coefficient{x_k} \dividend{r_0} + \coefficient{y_k} \divisor{r_1}`)
	}
	return []scene.Block{&scene.Note{Title: f.Say(invariantsTitle).Then(f.Say(stateTitle)), Body: body}}
}

// sizes shows the signs and sizes of the last few of x₁, …, xₖ.
func (t *table) sizes(k int) *scene.Note {
	const fewBits = 14
	shown := 6
	if t.Ring.Size(t.Row(k).X) > fewBits {
		shown = 2
	}
	var sizes []*f.Node
	first := max(1, k+1-shown)
	if first > 1 {
		sizes = append(sizes, f.New(`⋯`))
	}
	for i := first; i <= k; i++ {
		x, sign := t.entries(i)[1], t.Row(i).X.(*big.Int).Sign()
		switch {
		case t.huge() && sign < 0:
			x = f.New(`\coefficient{-x_{#1}}`, i)
		case t.huge():
			x = f.New(`\coefficient{x_{#1}}`, i)
		case sign > 0:
			x = f.New(`|\coefficient{+} {#1}|`, x)
		default:
			x = f.New(`|#1|`, x)
		}
		sizes = append(sizes, x)
	}
	return &scene.Note{Title: f.Say(growthTitle), Body: f.Math(`#1`, f.Join("≤", sizes...))}
}
