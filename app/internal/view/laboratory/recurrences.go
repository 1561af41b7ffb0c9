package laboratory

import (
	"math"
	"strconv"

	"ardoise/app/internal/experiment/growth"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A recurrence is one of the course's five. Its templates take its parameter as #1.
type recurrence struct {
	option
	// rule is the course's inequality, and equation the worst case that is unrolled.
	rule, equation, order string
	// why says how the levels add up.
	why text.T
	// parameter, if it has a key, is λ or k.
	parameter field
	of        func(parameter int) growth.Recurrence
	// bound is the function inside the O, and boundName its plain text.
	bound     func(n, parameter float64) float64
	boundName string
	// n goes from 1 to most.
	usual, most int
}

func fixed(r growth.Recurrence) func(int) growth.Recurrence {
	return func(int) growth.Recurrence { return r }
}

var recurrences = []recurrence{
	{
		option: option{"geometric", text.Same("λu(n − 1)")},
		rule:   `u_{n+1} ≤ λu_n`, equation: `u_{n+1} = #1u_n`, order: `O(λ^n)`,
		why: text.T{
			EN: `Each level has $λ$ times as many calls as the one above, and only the last one costs anything.`,
			FR: `Chaque niveau compte $λ$ fois plus d'appels que le précédent, et seul le dernier a un coût.`,
		},
		parameter: labelled("λ =", integerField("lambda", text.T{EN: "the ratio", FR: "la raison"}, "2", 1, 10)),
		of:        growth.Geometric, bound: func(n, lambda float64) float64 { return math.Pow(lambda, n) }, boundName: "λⁿ", usual: 6, most: 40,
	},
	{
		option: option{"sum", text.Same("u(n − 1) + nᵏ")},
		rule:   `u_{n+1} ≤ u_n + O(n^k)`, equation: `u_{n+1} = u_n + n^{#1}`, order: `O(n^{k+1})`,
		why: text.T{
			EN: `There are $n + 1$ levels, and none costs more than $n^k$.`,
			FR: `Il y a $n + 1$ niveaux, et aucun ne coûte plus de $n^k$.`,
		},
		parameter: integerField("k", text.T{EN: "the exponent", FR: "l'exposant"}, "1", 0, 5),
		of:        growth.Sum, bound: func(n, k float64) float64 { return math.Pow(n, k+1) }, boundName: "nᵏ⁺¹", usual: 8, most: 40,
	},
	{
		option: option{"halving", text.Same("u(n/2) + 1")},
		rule:   `u_n ≤ u_{⌊n/2⌋} + O(1)`, equation: `u_n = u_{⌊n/2⌋} + 1`, order: `O(\log n)`,
		why: text.T{
			EN: `There are $⌊\log_2 n⌋ + 1$ levels, and each costs 1, as in fast exponentiation.`,
			FR: `Il y a $⌊\log_2 n⌋ + 1$ niveaux de coût 1, comme dans l'exponentiation rapide.`,
		},
		of: fixed(growth.Halving), bound: func(n, _ float64) float64 { return math.Log2(n) }, boundName: "log₂ n", usual: 32, most: 1_000_000,
	},
	{
		option: option{"merging", text.Same("2u(n/2) + n")},
		rule:   `u_n ≤ 2u_{⌊n/2⌋} + O(n)`, equation: `u_n = 2u_{⌊n/2⌋} + n`, order: `O(n\log n)`,
		why: text.T{
			EN: `Twice as many calls, half as large: each of the $⌊\log_2 n⌋ + 1$ levels costs at most $n$, as in a merge sort.`,
			FR: `Deux fois plus d'appels, deux fois plus petits : chacun des $⌊\log_2 n⌋ + 1$ niveaux coûte au plus $n$, comme dans le tri fusion.`,
		},
		of: fixed(growth.Merging), bound: func(n, _ float64) float64 { return n * math.Log2(n) }, boundName: "n log₂ n", usual: 32, most: 1_000_000,
	},
	{
		option: option{"karatsuba", text.Same("3u(n/2) + n")},
		rule:   `u_n ≤ 3u_{⌈n/2⌉} + O(n)`, equation: `u_n = 3u_{⌈n/2⌉} + n`, order: `O(n^{\log_2 3})`,
		why: text.T{
			EN: `Each level costs about $3/2$ times the one above, so the sum is within a constant factor of the last level: $3^{\log_2 n} = n^{\log_2 3}$. This is Karatsuba's method.`,
			FR: `Chaque niveau coûte environ $3/2$ fois le précédent : la somme est de l'ordre du dernier, soit $3^{\log_2 n} = n^{\log_2 3}$. C'est la méthode de Karatsuba.`,
		},
		of: fixed(growth.Karatsuba), bound: func(n, _ float64) float64 { return math.Pow(n, math.Log2(3)) }, boundName: "n^log₂3", usual: 32, most: 1_000_000,
	},
}

func recurrencesTab() tab {
	which := choice{key: "recurrence", name: text.T{EN: "Recurrence", FR: "Récurrence"}, usual: len(recurrences) - 1, resets: []string{"n", "step"}}
	for _, r := range recurrences {
		which.options = append(which.options, r.option)
	}
	return tab{
		name: "recurrences", label: text.T{EN: "Recurrences", FR: "Récurrences"}, open: openRecurrence,
		inputs: func(chosen options) inputs {
			r := recurrences[max(0, chosen[which.key])]
			fields := []field{integerField("n", text.T{EN: "the index", FR: "l'indice"}, strconv.Itoa(r.usual), 1, r.most)}
			if r.parameter.Key != "" {
				fields = append(fields, r.parameter)
			}
			return inputs{choices: []choice{which}, fields: fields}
		},
	}
}

var gives = text.T{
	EN: `$#1$ gives $#2$. The worst case is $#3$, with $u_{#4} = 1$. #5`,
	FR: `$#1$ donne $#2$. Au pire on a $#3$, avec $u_{#4} = 1$. #5`,
}

func (r *recurrence) statement(parameter int) f.Prose {
	return f.Say(gives, f.New(r.rule), f.New(r.order), f.New(r.equation, parameter), r.of(parameter).Last, f.Say(r.why))
}
