package exercise

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/modular"
)

var (
	recursivePower = text.T{EN: "From the deepest call up: square, and multiply by $a$ if the exponent is odd.", FR: "Du dernier appel au premier : élevez au carré, et multipliez par $a$ si l'exposant est impair."}
	iterativePower = text.T{
		EN: "Read the bits of the exponent from the right. Square $s$ on each row, and multiply $r$ by it if the bit is $1$.",
		FR: "Lisez les bits de l'exposant depuis la droite. Élevez $s$ au carré à chaque ligne, et multipliez $r$ par $s$ si le bit vaut $1$.",
	}
	naivePower  = text.T{EN: "Multiply by $a$, one row at a time.", FR: "Multipliez par $a$, ligne après ligne."}
	reduceEach  = text.T{EN: "Reduce each value modulo $m$.", FR: "Réduisez chaque valeur modulo $m$."}
	invertFirst = text.T{EN: "Start with the inverse of $a$, which takes its place.", FR: "Commencez par l'inverse de $a$, qui prend sa place."}
	inverseRule = text.T{
		EN: "The inverse is the $x$ with $ax ≡ 1 \\pmod{m}$. It exists if $a$ and $m$ are coprime.",
		FR: "L'inverse est le $x$ tel que $ax ≡ 1 \\pmod{m}$. Il existe si $a$ et $m$ sont premiers entre eux.",
	}
)

// A raising computes aⁿ, modulo m unless that is nil.
type raising struct {
	ex   *e.Exercise
	a, m e.Term
	n    uint64
}

func setPower(ex *e.Exercise, p *lesson.Problem) {
	r := &raising{ex: ex, a: e.Given("a", p.Value("a")), n: new(big.Int).Abs(p.Int("n")).Uint64()}
	method, task := r.recursive, recursivePower
	switch p.Method.Name {
	case "iterative":
		method, task = r.iterative, iterativePower
	case "naive":
		method, task = r.naive, naivePower
	}
	ex.Task = f.Say(task)
	stated := f.New(`#1^{#2}`, p.Value("a"), p.Int("n"))
	if p.Value("m") != nil {
		r.m, ex.Task = e.Given("m", p.Value("m")), ex.Task.Then(f.Say(reduceEach))
		r.reduceBase(p.Int("n").Sign() < 0)
	}
	base, _ := r.a.(*e.Cell)
	result, table := r.calc(`1`), func(e.Board) *scene.Table { return nil }
	if ex.Answer(r.a) == e.None {
		result = r.a
	} else if r.n > 0 {
		result, table = method()
	}
	answer := r.ask("power", f.New(`a^n`), f.Remainder, result)
	if p.Int("n").Sign() < 0 {
		answer.Because(inverseRule).OrNone()
	}

	ex.Draw = func(b e.Board) scene.Frame {
		work := blocks(r.line(b, f.New("a"), f.Of(p.Value("a")).As(f.Dividend)))
		if base != nil && p.Int("n").Sign() < 0 {
			work = blocks(r.line(b, f.New(`#1^{-1}`, p.Value("a")), b.Field(base)))
		} else if base != nil {
			work = blocks(r.line(b, f.New(`a = #1`, p.Value("a")), b.Field(base)))
		}
		if rows := table(b); rows != nil {
			work = append(work, rows)
		}
		return scene.Frame{Work: append(work, r.line(b, stated, b.Field(answer)))}
	}
}

// line writes x = y, or x ≡ y (mod m).
func (r *raising) line(b e.Board, x, y *f.Node) *scene.Note {
	if r.m == nil {
		return scene.Line(`#1 = #2`, x, y)
	}
	return scene.Line(`#1 ≡ #2 \pmod{#3}`, x, y, b.Show(r.m, f.Divisor))
}

// reduceBase replaces a by its remainder, or by its inverse.
func (r *raising) reduceBase(invert bool) {
	if !invert {
		r.a = reduced(r.ex, "a", f.New("a"), f.Dividend, r.a, r.m)
		return
	}
	r.ex.Task = f.Say(invertFirst).Then(f.Say(orNone)).Then(r.ex.Task)
	rule := e.Func(`#1^{-1} \mod #2`, func(ring lesson.Ring, x []e.Value) e.Value {
		if inverse := modular.Inverse(ring.Euclidean, x[0], x[1]); inverse.Exists {
			return inverse.Result.Value
		}
		return e.None
	}, r.a, r.m)
	inverse := r.ask("inverse", f.New(`a'`), f.Dividend, rule).Because(inverseRule).OrNone().Slip(e.NotInverted, r.calc(`#1`, r.a))
	r.a = inverse.Check(e.Congruent(e.Calc(`#1 × #2`, r.a, inverse), e.Calc(`1`), r.m))
}

// calc is [e.Calc], modulo m if there is one.
func (r *raising) calc(template string, args ...e.Term) e.Term {
	if r.m == nil {
		return e.Calc(template, args...)
	}
	return e.Calc(template+` \mod #`+string(rune('1'+len(args))), append(args, r.m)...)
}

func (r *raising) ask(key string, name *f.Node, role f.Role, rule e.Term) *e.Cell {
	return r.ex.Ask(key, name, role, rule).Modulo(r.m)
}

func (r *raising) square(key string, name *f.Node, role f.Role, y e.Term) *e.Cell {
	return r.ask(key, name, role, r.calc(`#1^2`, y)).Slip(e.Doubled, r.calc(`2 × #1`, y))
}

// power names a power of the base.
func (r *raising) power(exponent uint64) *f.Node {
	if exponent == 1 {
		return r.ex.Letters(r.a)
	}
	return f.New(`#1^{#2}`, r.ex.Letters(r.a), new(big.Int).SetUint64(exponent))
}

// varyPower shuffles the exponent's bits below the first, which keeps the number of multiplications.
func varyPower(dice *rand.Rand, p *lesson.Problem) string {
	n := new(big.Int).Set(p.Int("n"))
	if p.Method.Name != "naive" {
		digits := []byte(n.Text(2))
		low := digits[len(digits)-max(0, n.BitLen()-1):]
		dice.Shuffle(len(low), func(i, j int) { low[i], low[j] = low[j], low[i] })
		n.SetString(string(digits), 2)
	}
	return varyClasses(dice, p, "a") + "&" + lesson.Keys("n", n)
}
