package division

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of both versions of the pseudocode.
const (
	startLine = iota + 1
	loopLine
	termLine
	subtractLine
	returnLine
)

var returnCode = text.T{EN: `*return* $(\quotient{q}, \remainder{r})$`, FR: `*renvoyer* $(\quotient{q}, \remainder{r})$`}

var integerCode = []text.T{
	text.Same(`$\quotient{q} ← 0$, $\,\remainder{r} ← \dividend{a}$`),
	{EN: `*for* $p = 10^m, …, 100, 10, 1$`, FR: `*pour* $p = 10^m, …, 100, 10, 1$`},
	text.Same(`  $\quotient{t} ← \sgn(b) \, p \, ⌊r / (p|b|)⌋$`),
	text.Same(`  $\remainder{r} ← r - \quotient{t} \divisor{b}$, $\,\quotient{q} ← q + \quotient{t}$`),
	returnCode,
}

var polynomialCode = []text.T{
	integerCode[0],
	{EN: `*while* $\deg r ≥ \deg b$`, FR: `*tant que* $\deg r ≥ \deg b$`},
	{EN: `  $\quotient{t} ← \lead(r) / \lead(b)$`, FR: `  $\quotient{t} ← \dom(r) / \dom(b)$`},
	integerCode[subtractLine-1],
	returnCode,
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "Division of integers", FR: "Division euclidienne dans ℤ"},
		Statement: text.T{
			EN: `If $b ≠ 0$, there is exactly one pair $(q, r)$ with $a = bq + r$ and $0 ≤ r < |b|$. Finding it costs $O(\len b × \len q)$ bit operations.`,
			FR: `Si $b ≠ 0$, il existe un unique couple $(q, r)$ tel que $a = bq + r$ et $0 ≤ r < |b|$. Son calcul demande $O(\len b × \len q)$ opérations binaires.`,
		},
		Proof: []text.T{{
			EN: `Let $bq$ be the greatest multiple of $b$ that is at most $a$. The next one is greater than $a$, so $r = a - bq$ is less than $|b|$. Two such remainders differ by a multiple of $b$ that is less than $|b|$ in absolute value: they are equal, and so are the quotients.`,
			FR: `Soit $bq$ le plus grand multiple de $b$ inférieur ou égal à $a$. Le suivant dépasse $a$, donc $r = a - bq$ est strictement inférieur à $|b|$. Deux tels restes diffèrent d'un multiple de $b$ de valeur absolue strictement inférieure à $|b|$ : ils sont égaux, et les quotients aussi.`,
		}, {
			EN: `Each digit of $q$ takes at most ten subtractions of a shifted copy of $b$, which touch only as many digits as $b$ has.`,
			FR: `Chaque chiffre de $q$ demande au plus dix soustractions d'une copie décalée de $b$, qui ne portent que sur autant de chiffres que $b$ en compte.`,
		}},
	},
	{
		Name: text.T{EN: "Division of polynomials", FR: "Division euclidienne dans K[X]"},
		Statement: text.T{
			EN: `Over a field, if $b ≠ 0$, there is exactly one pair $(q, r)$ with $a = bq + r$ and $\deg r < \deg b$. For $\deg a ≥ \deg b$ it takes at most $\deg a - \deg b + 1$ steps, each of at most $\deg b + 1$ multiplications.`,
			FR: `Sur un corps, si $b ≠ 0$, il existe un unique couple $(q, r)$ tel que $a = bq + r$ et $\deg r < \deg b$. Si $\deg a ≥ \deg b$, il faut au plus $\deg a - \deg b + 1$ étapes, d'au plus $\deg b + 1$ multiplications chacune.`,
		},
		Proof: []text.T{{
			EN: `Each step keeps $a = bq + r$ and cancels the leading term of $r$, whose degree drops. It makes one multiplication for the new term, and one for each other coefficient of $b$. If $(q', r')$ is another pair, then $b(q - q') = r' - r$ has a lower degree than $b$, so both sides are $0$.`,
			FR: `Chaque étape conserve $a = bq + r$ et élimine le terme dominant de $r$, dont le degré baisse. Elle demande une multiplication pour le nouveau terme, et une par autre coefficient de $b$. Si $(q', r')$ convient aussi, $b(q - q') = r' - r$ est de degré strictement inférieur à celui de $b$ : les deux membres sont nuls.`,
		}},
	},
}
