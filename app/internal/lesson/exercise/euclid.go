package exercise

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	euclidTask  = text.T{EN: "Do the divisions until the remainder is zero, then give the gcd.", FR: "Effectuez les divisions jusqu'à un reste nul, puis donnez le pgcd."}
	centredTask = text.T{
		EN: "Do the divisions with the remainder nearest to zero (the positive one on a tie), then give the gcd.",
		FR: "Effectuez les divisions avec le reste le plus proche de zéro (le positif en cas d'égalité), puis donnez le pgcd.",
	}
	zeroTask   = text.T{EN: "No step is needed: give the gcd.", FR: "Il n'y a aucune étape à effectuer : donnez le pgcd."}
	raceTask   = text.T{EN: "The three methods are practised one at a time: this is the classic one.", FR: "On s'exerce à une méthode à la fois : voici la méthode classique."}
	binaryTask = text.T{
		EN: "Halve and subtract, one iteration per row, until $u = v$; then give the gcd.",
		FR: "Divisez par 2 et soustrayez, une itération par ligne, jusqu'à $u = v$ ; donnez ensuite le pgcd.",
	}
	binaryRule = text.T{
		EN: "If $u$ is even: $(u/2, v)$. If it is odd: half the difference, then the smaller of the two.",
		FR: "Si $u$ est pair : $(u/2, v)$. S'il est impair : la moitié de la différence, puis le plus petit des deux.",
	}
	twosBack = text.T{EN: "The gcd is the last $u$, times any power of 2 set aside.", FR: "Le pgcd est le dernier $u$, multiplié par la puissance de 2 éventuellement mise de côté."}
)

func setEuclid(ex *e.Exercise, p *lesson.Problem) {
	c := pairChain(ex, p)
	switch ex.Task = f.Say(euclidTask); p.Method.Name {
	case "centred":
		ex.Task, c.centred = f.Say(centredTask), true
	case "compare":
		ex.Task = f.Say(raceTask).Then(ex.Task)
	case "binary":
		if p.Int("a").Sign() != 0 && p.Int("b").Sign() != 0 {
			setBinary(ex, p)
			return
		}
		// With a zero there is nothing to iterate.
		c = newChain(ex, given("r", 0, unsigned(ex.Ring.Add(p.Value("a"), p.Value("b")))), given("r", 1, ex.Ring.Zero()))
	}
	d := c.run().gcd()
	if c.n() == 0 {
		ex.Task = f.Say(zeroTask)
	}
	ex.Draw = func(b e.Board) scene.Frame {
		work := append(blocks(gcdHeading(p)), c.layOut(b, f.Prose{})...)
		return scene.Frame{Work: append(work, scene.Line(`d = \gcd(a, b) = #1`, b.Field(d)))}
	}
}

func gcdHeading(p *lesson.Problem) *scene.Note {
	a, b := p.Value("a"), p.Value("b")
	start := f.New(`\gcd(\dividend{#1}, \divisor{#2})`, unsigned(a), unsigned(b))
	if algebra.IsNegative(a) || algebra.IsNegative(b) {
		return scene.Line(`\gcd(#1, #2) = #3`, a, b, start)
	}
	return scene.Line(`#1`, start)
}

func setBinary(ex *e.Exercise, p *lesson.Problem) {
	ex.Task = f.Say(binaryTask)
	twos := min(p.Int("a").TrailingZeroBits(), p.Int("b").TrailingZeroBits())
	x, y := new(big.Int).Abs(p.Int("a")), new(big.Int).Abs(p.Int("b"))
	if x.Rsh(x, twos); y.Rsh(y, twos).Bit(0) == 0 {
		x, y = y, x
	}
	rows := [][2]e.Term{{given("u", 0, x), given("v", 0, y)}}
	for u, v := rows[0][0], rows[0][1]; !ex.Ring.Equal(ex.Answer(u), ex.Answer(v)); {
		ex.Steps++
		u, v = iterate(ex, ex.Steps, u, v)
		rows = append(rows, [2]e.Term{u, v})
	}
	last, power := rows[ex.Steps][0], f.New(`2^{#1}`, int(twos))
	rule := last
	if twos > 0 {
		rule = e.Calc(`#1 × #2`, e.Named(power, e.Constant(new(big.Int).Lsh(big.NewInt(1), twos))), last)
	}
	d := ex.Ask("gcd", f.New("d"), f.Remainder, rule).Because(twosBack).Slip(e.TwosForgotten, last)
	for _, key := range []string{"a", "b"} {
		d.Check(e.Congruent(e.Given(key, p.Value(key)), e.Calc(`0`), d))
	}
	ex.Draw = func(b e.Board) scene.Frame {
		work := blocks(gcdHeading(p))
		if twos > 0 {
			work = append(work, scene.Line(`= #1 × \gcd(#2, #3)`, power, x, y))
		}
		table := &scene.Table{Ruled: true, Rows: []scene.Row{scene.Heads("u", "v")}}
		for _, row := range rows {
			table.Add(false, b.Put(row[0], f.Dividend), b.Put(row[1], f.Divisor))
		}
		return scene.Frame{Work: append(work, table, scene.Line(`d = \gcd(a, b) = #1`, b.Field(d)))}
	}
}

// iterate asks for row k of the binary method. Its case is that of the row above, as the student has it.
func iterate(ex *e.Exercise, k int, u, v e.Term) (nextU, nextV e.Term) {
	byCase := func(even, greater, smaller e.Term) e.Term {
		return e.Choice(func(values *e.Values) e.Term {
			x, _ := values.Of(u).(*big.Int)
			y, _ := values.Of(v).(*big.Int)
			switch {
			case x == nil || y == nil || x.Bit(0) == 0:
				return even
			case x.Cmp(y) > 0:
				return greater
			}
			return smaller
		})
	}
	half := e.Calc(`#1 / 2`, u)
	mean := e.Calc(`(#1 + #2) / 2`, u, v)
	uRule, vRule := byCase(half, e.Calc(`(#1 - #2) / 2`, u, v), e.Calc(`(#2 - #1) / 2`, u, v)), byCase(v, v, u)
	nextU = ask(ex, "u", k, f.Dividend, uRule).Because(binaryRule).
		Slip(e.NotHalved, byCase(half, e.Calc(`#1 - #2`, u, v), e.Calc(`#2 - #1`, u, v))).
		Slip(e.Added, byCase(half, mean, mean)).
		Slip(e.PairSwapped, vRule)
	nextV = ask(ex, "v", k, f.Divisor, vRule).Because(binaryRule).
		Slip(e.PairSwapped, uRule).
		Slip(e.PairSwapped, byCase(u, u, v))
	return nextU, nextV
}
