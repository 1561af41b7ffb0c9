package inverse

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// The sentences of the steps.
var (
	badModulus = text.T{EN: "The modulus must be positive. Type 1 or more.", FR: "Le module doit être strictement positif. Saisissez au moins 1."}
	opening    = text.T{
		EN: "We want $x$ such that $#1 × x ≡ 1 \\pmod{#2}$. The table will hold the divisions of $m$ by $a$, then the $S_i$, which give $x$.",
		FR: "On cherche $x$ tel que $#1 × x ≡ 1 \\pmod{#2}$. Le tableau recevra les divisions de $m$ par $a$, puis les $S_i$, qui donneront $x$.",
	}
	reduce   = text.T{EN: "Only the class of $a$ matters: $#1 ≡ #2 \\pmod{#3}$.", FR: "Seule compte la classe de $a$ : $#1 ≡ #2 \\pmod{#3}$."}
	start    = text.T{EN: "The row of remainders starts with $r_0 = m = #1$ and $r_1 = a = #2$.", FR: "La ligne des restes commence par $r_0 = m = #1$ et $r_1 = a = #2$."}
	quotient = text.T{
		EN: "The quotient of $#2$ by $#3$ is $q_{#1} = #4$.",
		FR: "Le quotient de $#2$ par $#3$ est $q_{#1} = #4$.",
	}
	remainder = text.T{EN: "It leaves the remainder $#1$.", FR: "Le reste est $#1$."}
	exact     = text.T{EN: "Nothing is left, so the table ends at $n = #1$.", FR: "La division tombe juste : le tableau s'arrête à $n = #1$."}
	firstSum  = text.T{EN: "The last row is built from the left. It starts with $S_0 = #1$.", FR: "La dernière ligne se construit par la gauche. Elle commence par $S_0 = #1$."}
	secondSum = text.T{EN: "Then $S_1 = q_1 = #1$.", FR: "Puis $S_1 = q_1 = #1$."}
	nextSum   = text.T{
		EN: "The quotient above, times the term to the left, plus the one before: $#1$.",
		FR: "Le quotient du dessus, fois le terme de gauche, plus le précédent : $#1$.",
	}
	endsAtModulus = text.T{EN: "We get $m$ back, as expected.", FR: "On retrouve bien $m$."}
	symmetry      = text.T{
		EN: "The two rows obey the same rule, each from a $1$: the $S_i$ from the left, the $r_i$ from the right. Both end at $m$.",
		FR: "Les deux lignes suivent la même règle, chacune à partir d'un $1$ : les $S_i$ depuis la gauche, les $r_i$ depuis la droite. Toutes deux aboutissent à $m$.",
	}
	oddRule  = text.T{EN: "$n = #1$ is odd, so the inverse is the next-to-last term: $x = #2$.", FR: "$n = #1$ est impair : l'inverse est l'avant-dernier terme, $x = #2$."}
	evenRule = text.T{
		EN: "$n = #1$ is even, so we redo the last calculation with $q_n - 1$ in place of $q_n$: $x = #2$, which is $m - S_{n-1}$.",
		FR: "$n = #1$ est pair : on refait le dernier calcul avec $q_n - 1$ à la place de $q_n$. On obtient $x = #2$, c'est-à-dire $m - S_{n-1}$.",
	}
	check = text.T{
		EN: "Check: $#1 × #2$ is one more than a multiple of $#3$.",
		FR: "Vérification : $#1 × #2$ dépasse de $1$ un multiple de $#3$.",
	}
	forwards = text.T{
		EN: "With a matrix $Q_i$ for each quotient, the product $Q_1 ⋯ Q_n$ climbs the row of remainders, up to $(m, a)$.",
		FR: "Avec une matrice $Q_i$ par quotient, le produit $Q_1 ⋯ Q_n$ remonte la ligne des restes jusqu'à $(m, a)$.",
	}
	backwards = text.T{
		EN: "In the other order they run along the row of the $S_i$, up to $(m, S_{n-1})$. The inverse is $x = #1$.",
		FR: "Dans l'autre ordre, elles parcourent la ligne des $S_i$ jusqu'à $(m, S_{n-1})$. L'inverse est $x = #1$.",
	}
	noInverse = text.T{
		EN: "The last non-zero remainder is $d = #1$, not $1$: there is *no inverse*. Indeed $a$ times $m/d = #2$ is $0$ modulo $m$, which is impossible for a unit.",
		FR: "Le dernier reste non nul est $d = #1$, et non $1$ : il n'y a *pas d'inverse*. En effet $a$ annule $m/d = #2$ modulo $m$, ce qui est exclu pour un inversible.",
	}
	moduloOne = text.T{
		EN: "Modulo $1$ every integer is $0$, and $0 ≡ 1$: the inverse is $0$.",
		FR: "Modulo $1$, tout entier est nul et $0 ≡ 1$ : l'inverse est $0$.",
	}
)

// The words on the board.
var (
	fractionTitle = text.T{EN: "The continued fraction", FR: "La fraction continue"}
	fromLeft      = text.T{EN: "from the left", FR: "depuis la gauche"}
	fromRight     = text.T{EN: "from the right", FR: "depuis la droite"}
	productsTitle = text.T{EN: "With $Q_i = \\matrix{q_i & 1 \\\\ 1 & 0}$", FR: "Avec $Q_i = \\matrix{q_i & 1 \\\\ 1 & 0}$"}
	witness       = text.T{EN: "No inverse: $#1 × #2 = #3 × #4 ≡ 0$", FR: "Pas d'inverse : $#1 × #2 = #3 × #4 ≡ 0$"}
)

// What practice says.
var (
	task = text.T{
		EN: "Fill in the quotients and remainders, then the $S_i$, and give the inverse $x$. #1",
		FR: "Complétez les quotients et les restes, puis les $S_i$, et donnez l'inverse $x$. #1",
	}
	sumsStart  = text.T{EN: "The row starts with $S_0 = 1$ and $S_1 = q_1$.", FR: "La ligne commence par $S_0 = 1$ et $S_1 = q_1$."}
	parityRule = text.T{
		EN: "There is an inverse if the last non-zero remainder $r_n$ is $1$. It is $S_{n-1}$ for odd $n$, and $m - S_{n-1}$ for even $n$.",
		FR: "L'inverse existe si le dernier reste non nul $r_n$ vaut $1$. C'est $S_{n-1}$ si $n$ est impair, $m - S_{n-1}$ si $n$ est pair.",
	}
	forgotEvenRule = work.NewSlip("even-rule", text.T{EN: "The rule for even n was forgotten", FR: "Règle du cas n pair oubliée"})
	usedEvenRule   = work.NewSlip("odd-rule", text.T{EN: "The rule for even n was used, with n odd", FR: "Règle du cas pair appliquée à n impair"})
)
