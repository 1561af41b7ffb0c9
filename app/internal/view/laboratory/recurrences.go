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
	// rule is the course's inequality, and equation the case of it that is unrolled.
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
			EN: `Each level has $λ$ times as many calls as the one above. Only the $λ^n$ calls of the last level cost anything: $1$ each.`,
			FR: `Chaque niveau compte $λ$ fois plus d'appels que le précédent. Seuls les $λ^n$ appels du dernier niveau ont un coût : $1$ chacun.`,
		},
		parameter: labelled("λ =", integerField("lambda", text.T{EN: "the ratio", FR: "la raison"}, "2", 1, 10)),
		of:        growth.Geometric, bound: func(n, lambda float64) float64 { return math.Pow(lambda, n) }, boundName: "λⁿ", usual: 6, most: 40,
	},
	{
		option: option{"sum", text.Same("u(n − 1) + nᵏ")},
		rule:   `u_{n+1} ≤ u_n + O(n^k)`, equation: `u_{n+1} = u_n + n^{#1}`, order: `O(n^{k+1})`,
		why: text.T{
			EN: `There are $n + 1$ levels, and none costs more than $n^k$. In the same way, if $P$ is a polynomial of degree $d$, then $P(1) + P(2) + ⋯ + P(n) = O(n^{d+1})$: the sum has $n$ terms, each at most $Cn^d$ in absolute value, where $C$ is the sum of the absolute values of the coefficients of $P$.`,
			FR: `Il y a $n + 1$ niveaux, et aucun ne coûte plus de $n^k$. De même, si $P$ est un polynôme de degré $d$, alors $P(1) + P(2) + ⋯ + P(n) = O(n^{d+1})$ : la somme a $n$ termes, chacun majoré en valeur absolue par $Cn^d$, où $C$ est la somme des valeurs absolues des coefficients de $P$.`,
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
			EN: `Each level has twice as many calls as the one above, on problems at most half as large. So each of the $⌊\log_2 n⌋ + 1$ levels costs at most $n$. This is the cost of merge sort.`,
			FR: `Chaque niveau compte deux fois plus d'appels que le précédent, sur des problèmes au moins deux fois plus petits. Chacun des $⌊\log_2 n⌋ + 1$ niveaux coûte donc au plus $n$. C'est le coût du tri fusion.`,
		},
		of: fixed(growth.Merging), bound: func(n, _ float64) float64 { return n * math.Log2(n) }, boundName: "n log₂ n", usual: 32, most: 1_000_000,
	},
	{
		option: option{"karatsuba", text.Same("3u(n/2) + n")},
		rule:   `u_n ≤ 3u_{⌈n/2⌉} + O(n)`, equation: `u_n = 3u_{⌈n/2⌉} + n`, order: `O(n^{\log_2 3})`,
		why: text.T{
			EN: `Each level has three times as many calls as the one above, on problems about half as large, so it costs about $3/2$ times as much. The sum of such a geometric progression is at most a constant times its last term, which is about $3^{\log_2 n} = n^{\log_2 3}$. This is the cost of Karatsuba's method.`,
			FR: `Chaque niveau compte trois fois plus d'appels que le précédent, sur des problèmes environ deux fois plus petits : il coûte environ $3/2$ fois plus. La somme d'une telle suite géométrique vaut au plus une constante fois son dernier terme, qui est de l'ordre de $3^{\log_2 n} = n^{\log_2 3}$. C'est le coût de la méthode de Karatsuba.`,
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
	EN: `Let $u_n$ be the cost of a recursive algorithm on a problem of size $n$. If $#1$, then $u_n = #2$. To see why, take $#3$ with $u_{#4} = 1$, and unroll it: level $0$ is the first call, level $1$ the calls that it makes, and so on. #5`,
	FR: `Soit $u_n$ le coût d'un algorithme récursif sur un problème de taille $n$. Si $#1$, alors $u_n = #2$. Pour le voir, prenons $#3$ avec $u_{#4} = 1$, et déroulons : le niveau $0$ est le premier appel, le niveau $1$ réunit les appels qu'il fait, et ainsi de suite. #5`,
}

func (r *recurrence) statement(parameter int) f.Prose {
	return f.Say(gives, f.New(r.rule), f.New(r.order), f.New(r.equation, parameter), r.of(parameter).Last, f.Say(r.why))
}
