package bezout

import (
	"math/big"

	f "ardoise/app/internal/formula"
	"ardoise/app/internal/scene"
	"ardoise/app/internal/text"
)

var (
	goalTitle     = text.T{EN: "To find: $d$, $u$ and $v$", FR: "À trouver : $d$, $u$ et $v$"}
	rowTitle      = text.T{EN: "On every row, $r_k = x_k r_0 + y_k r_1$", FR: "Sur chaque ligne, $r_k = x_k r_0 + y_k r_1$"}
	growthTitle   = text.T{EN: "The signs of $x_k$ alternate, and $|x_k|$ never decreases", FR: "Les signes des $x_k$ alternent, et $|x_k|$ croît"}
	degreeTitle   = text.T{EN: "From row 2, $\\deg x_k = \\deg r_1 - \\deg r_{k-1}$", FR: "Dès la ligne 2, $\\deg x_k = \\deg r_1 - \\deg r_{k-1}$"}
	constantTitle = text.T{EN: "$(-1)^k (r_k x_{k+1} - r_{k+1} x_k)$ is constant", FR: "$(-1)^k (r_k x_{k+1} - r_{k+1} x_k)$ est constant"}
	stateTitle    = text.T{
		EN: "Two rows as a state: $a_i = x_i a + y_i b$, $b_i = z_i a + t_i b$",
		FR: "Deux lignes forment un état : $a_i = x_i a + y_i b$, $b_i = z_i a + t_i b$",
	}
)

// goal states the problem, on the pair that the divisions start from.
func (r *run) goal(step int) *scene.Note {
	a, b := r.Start(r.signs.Begun(step))
	line := scene.Line(`\remainder{d} = \coefficient{u} × #1 + \coefficient{v} × #2`, a, b)
	line.Title = f.Say(goalTitle)
	return line
}

// invariants returns what holds of the rows k and k+1, with their numbers.
func (t *table) invariants(k int) []scene.Block {
	above, row := t.entries(k), t.entries(k+1)
	a, b := t.Start(true)
	identity := f.Math(combination, row[0], row[1], a, row[2], b)
	constant := f.Math(`#1 × #2 - #3 × #4 = -#5`, above[0], row[1], row[0], above[1], b)
	if k%2 == 1 {
		constant = f.Math(`#3 × #4 - #1 × #2 = -#5`, above[0], row[1], row[0], above[1], b)
	}
	state := f.Math(`(a_{#1}, b_{#1}) = (r_{#1}, r_{#2}), \, (z_{#1}, t_{#1}) = (x_{#2}, y_{#2})`, k, k+1)
	growth := &scene.Note{Title: f.Say(degreeTitle), Body: f.Math(`x_1 = 0`)}
	if t.Ring.Polynomial {
		// Polynomials are too long to be written again beside the table.
		identity = f.Math(`\remainder{r_{#1}} = \coefficient{x_{#1}} \dividend{a} + \coefficient{y_{#1}} \divisor{b}`, k+1)
		constant = f.Math(`r_{#1} x_{#2} - r_{#2} x_{#1} = -\divisor{b}`, k+k%2, k+1-k%2)
		if size := t.Ring.Size; k > 0 {
			growth.Body = f.Math(`\deg x_{#1} = #2 - #3 = #4`, k+1, size(t.B)-1, size(t.Remainder(k))-1, size(t.Row(k+1).X)-1)
		}
	} else {
		growth = t.growth(k + 1)
	}
	return []scene.Block{
		&scene.Note{Title: f.Say(rowTitle), Body: identity}, growth,
		&scene.Note{Title: f.Say(constantTitle), Body: constant},
		&scene.Note{Title: f.Say(stateTitle), Body: state},
	}
}

// growth shows the signs and sizes of the last few of x₁, …, xₖ.
func (t *table) growth(k int) *scene.Note {
	shown := 6
	if t.Ring.Size(t.Row(k).X) > 14 {
		shown = 2
	}
	var sizes []*f.Node
	first := max(1, k+1-shown)
	if first > 1 {
		sizes = append(sizes, f.New(`⋯`))
	}
	for i := first; i <= k; i++ {
		x := t.entries(i)[1]
		if t.Row(i).X.(*big.Int).Sign() > 0 {
			x = f.Join("", f.New(`\coefficient{+}`), x)
		}
		sizes = append(sizes, f.New(`|#1|`, x))
	}
	return &scene.Note{Title: f.Say(growthTitle), Body: f.Math(`#1`, f.Join("≤", sizes...))}
}
