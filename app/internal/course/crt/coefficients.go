package crt

import (
	"slices"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"

	solver "ardoise/core/congruence"
	"ardoise/core/euclid"
)

// A linear is the solution of one congruence that has a coefficient.
type linear = solver.Linear[lesson.Value]

// read takes the congruences from the problem, and rids them of their coefficients. It stops
// at the first that has no solution, and then reports false.
func (r *run) read(p *lesson.Problem) (solvable bool) {
	coefficients := p.List("a")
	solvable = true
	for i, m := range p.List("m") {
		c, solved := congruence{Residue: p.List("r")[i], Modulus: m}, (*linear)(nil)
		r.typed = append(r.typed, c)
		if i < len(coefficients) && !r.ring.IsOne(coefficients[i]) {
			solved = solver.Solve(r.ring.Euclidean, coefficients[i], c.Residue, r.ring.Mul(m, r.ring.Normalizer(m)))
			c, solvable = congruence{Residue: solved.X.Value, Modulus: solved.Modulus}, solvable && solved.Solvable
		}
		if r.linear = append(r.linear, solved); solvable {
			r.plain = append(r.plain, c)
		}
	}
	return solvable
}

// isPlain reports whether no congruence has a coefficient.
func (r *run) isPlain() bool {
	return !slices.ContainsFunc(r.linear, func(l *linear) bool { return l != nil })
}

// isolateAll declares a step for each coefficient, up to one that leaves no solution. It returns their number.
func (sys *system) isolateAll() (steps int) {
	for i, l := range sys.linear[:min(len(sys.plain)+1, len(sys.linear))] {
		if l != nil {
			steps++
			sys.Step(func(s *work.Step) { sys.isolate(s, i, l) })
		}
	}
	if steps > 0 {
		sys.Also(func(*work.Step) { sys.tidied = !sys.untidy && len(sys.plain) == len(sys.typed) })
	}
	return steps
}

// isolate solves congruence i for the unknown.
func (sys *system) isolate(s *work.Step, i int, l *linear) {
	m := sys.ring.Mul(sys.typed[i].Modulus, sys.ring.Normalizer(sys.typed[i].Modulus))
	if sys.isolated = i + 1; s.Now() {
		sys.roles = map[int]f.Role{i: f.Divisor}
	}
	if !l.Solvable {
		s.Say(startLine, unsolvable, i+1, l.A.Raw, m, l.D, l.B.Raw)
		x := sys.Cell(f.Key("x", i+1), `x`, f.Remainder, nil)
		x.Name = sys.unknown
		s.Write(x, work.Constant(work.None)).Because(isolateRule).OrNone()
		sys.Work.Add(&scene.Note{Body: f.Say(witness, l.D, l.B.Raw), Large: true, Current: true})
		return
	}
	remainder, modulus := sys.given(i + 1)
	a, b, typedModulus := work.Constant(l.A.Raw), work.Constant(l.B.Raw), work.Constant(m)
	d := work.Func(`\gcd(#1, #2)`, func(r lesson.Ring, x []work.Value) work.Value {
		return euclid.Classic(r.Euclidean, x[0], x[1]).GCD()
	}, a, typedModulus)
	s.Write(modulus, work.Calc(`#1 / #2`, typedModulus, d)).Because(isolateRule)
	rule := work.Written(f.New(`(#1^{-1} × #2) \mod #3`, l.AOverD, l.BOverD, l.Modulus), l.X.Value)
	s.Write(remainder, rule).Because(isolateRule).Modulo(modulus).OrNone().
		Check(work.Congruent(work.Calc(`#1 × #2`, a, remainder), b, typedModulus))
	sentence, inverted := byGCD, l.AOverD
	if sys.ring.IsOne(l.D) {
		sentence, inverted = byInverse, l.A.Raw
	}
	s.Say(startLine, sentence, i+1, l.Inverse.Result.Value, inverted, l.Modulus, l.A.Raw, m, l.D)
}
