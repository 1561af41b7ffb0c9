package fraction

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
const (
	startLine = iota + 1
	_
	divideLine
	convergentLine
	_
	returnLine
)

var code = []text.T{
	{EN: `$r_0 / r_1 = a / b$, with $r_1 > 0$`, FR: `$r_0 / r_1 = a / b$, avec $r_1 > 0$`},
	{EN: `*for* $i = 1, 2, …$ *while* $r_i ≠ 0$`, FR: `*pour* $i = 1, 2, …$ *tant que* $r_i ≠ 0$`},
	text.Same(`  $r_{i-1} = \quotient{q_i} r_i + \remainder{r_{i+1}}$`),
	text.Same(`  $\coefficient{(h_i, k_i)} = \quotient{q_i} (h_{i-1}, k_{i-1}) + (h_{i-2}, k_{i-2})$`),
	{EN: `  (from $h_0 / k_0 = 1/0$, $\,h_1 / k_1 = q_1 / 1$)`, FR: `  (avec $h_0 / k_0 = 1/0$, $\,h_1 / k_1 = q_1 / 1$)`},
	{EN: `*return* $[q_1; q_2, …, q_n]$`, FR: `*renvoyer* $[q_1; q_2, …, q_n]$`},
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "The convergents", FR: "Les réduites"},
		Statement: text.T{
			EN: `Start from $(h_0, k_0) = (1, 0)$ and $(h_1, k_1) = (q_1, 1)$, and put $h_i = q_i h_{i-1} + h_{i-2}$, $k_i = q_i k_{i-1} + k_{i-2}$. Then $[q_1; q_2, …, q_i] = h_i / k_i$, in lowest terms. The last of these convergents is $a/b$.`,
			FR: `Partons de $(h_0, k_0) = (1, 0)$ et $(h_1, k_1) = (q_1, 1)$, et posons $h_i = q_i h_{i-1} + h_{i-2}$, $k_i = q_i k_{i-1} + k_{i-2}$. Alors $[q_1; q_2, …, q_i] = h_i / k_i$, et cette fraction est irréductible. La dernière de ces réduites vaut $a/b$.`,
		},
		Proof: []text.T{{
			EN: `Going one level deeper replaces $q_i$ by $q_i + 1/q_{i+1}$. Do so in $h_i / k_i$ and multiply the numerator and the denominator by $q_{i+1}$: this gives $h_{i+1} / k_{i+1}$. Each step changes the sign of $h_i k_{i-1} - h_{i-1} k_i$, which is thus $(-1)^i$: so $h_i$ and $k_i$ are coprime.`,
			FR: `Descendre d'un étage revient à remplacer $q_i$ par $q_i + 1/q_{i+1}$. Faisons-le dans $h_i / k_i$, puis multiplions numérateur et dénominateur par $q_{i+1}$ : on trouve $h_{i+1} / k_{i+1}$. Chaque étape change le signe de $h_i k_{i-1} - h_{i-1} k_i$, qui vaut donc $(-1)^i$ : $h_i$ et $k_i$ sont premiers entre eux.`,
		}},
	},
	{
		Name: text.T{EN: "Approximation from both sides", FR: "L'encadrement"},
		Statement: text.T{
			EN: `The convergents of odd index increase towards $a/b$, and those of even index decrease towards it. For $i < n$, the distance from $h_i / k_i$ to $a/b$ is at most $1 / (k_i k_{i+1})$.`,
			FR: `Les réduites de rang impair croissent vers $a/b$, celles de rang pair décroissent vers $a/b$. Pour $i < n$, la distance de $h_i / k_i$ à $a/b$ est au plus $1 / (k_i k_{i+1})$.`,
		},
		Proof: []text.T{{
			EN: `By the identity above, $h_i / k_i - h_{i-1} / k_{i-1} = (-1)^i / (k_i k_{i-1})$. These differences alternate in sign and shrink, so all later convergents, and $a/b$ with them, lie between any two consecutive ones.`,
			FR: `D'après l'identité précédente, $h_i / k_i - h_{i-1} / k_{i-1} = (-1)^i / (k_i k_{i-1})$. Ces écarts sont de signes alternés et de plus en plus petits : entre deux réduites consécutives se trouvent donc toutes les suivantes, et en particulier $a/b$.`,
		}},
	},
}
