// Package defined holds the definitions that several lessons need, so that each is worded once.
package defined

import "ardoise/app/internal/notation/text"

// The definitions, for [lesson.Lesson.Definitions]. One that uses another comes after it.
var (
	Divides = text.T{
		EN: `We say that $b$ *divides* $a$, or that $a$ is a *multiple* of $b$, if $a = qb$ for some $q$.`,
		FR: `On dit que $b$ *divise* $a$, ou que $a$ est un *multiple* de $b$, s'il existe $q$ tel que $a = qb$.`,
	}
	Polynomials = text.T{
		EN: `$K[X]$ is the ring of polynomials with coefficients in a field $K$: here $ℚ$, or $𝔽_p$, the integers modulo a prime $p$. The *degree* $\deg a$ is the highest power of $X$ in $a$, and $\deg 0 = -∞$. The coefficient of that power is the *leading coefficient*; if it is $1$, the polynomial is *monic*.`,
		FR: `$K[X]$ est l'anneau des polynômes à coefficients dans un corps $K$ : ici $ℚ$, ou $𝔽_p$, les entiers modulo un nombre premier $p$. Le *degré* $\deg a$ est le plus grand exposant de $X$ dans $a$, et $\deg 0 = -∞$. Le coefficient de ce terme est le *coefficient dominant* ; s'il vaut $1$, le polynôme est *unitaire*.`,
	}
	Gaussians = text.T{
		EN: `$ℤ[i]$ is the ring of *Gaussian integers* $x + yi$, with $x$ and $y$ in $ℤ$ and $i^2 = -1$. The *norm* is $N(x + yi) = x^2 + y^2$; the norm of a product is the product of the norms.`,
		FR: `$ℤ[i]$ est l'anneau des *entiers de Gauss* $x + yi$, avec $x$ et $y$ dans $ℤ$ et $i^2 = -1$. La *norme* est $N(x + yi) = x^2 + y^2$ ; la norme d'un produit est le produit des normes.`,
	}
	Unit = text.T{
		EN: `A *unit* is an element that divides $1$: $±1$ in $ℤ$, a non-zero constant in $K[X]$, $±1$ or $±i$ in $ℤ[i]$.`,
		FR: `Un *inversible* est un élément qui divise $1$ : $±1$ dans $ℤ$, une constante non nulle dans $K[X]$, $±1$ ou $±i$ dans $ℤ[i]$.`,
	}
	EuclideanRing = text.T{
		EN: `A *Euclidean ring* is a commutative ring in which a product of non-zero elements is never zero, and each non-zero element has a *size*, a natural number, that allows division: for $b ≠ 0$, every $a$ is $qb + r$ with $r$ zero or of smaller size than $b$. The size is the absolute value in $ℤ$, the degree in $K[X]$, the norm in $ℤ[i]$.`,
		FR: `Un *anneau euclidien* est un anneau commutatif où un produit d'éléments non nuls n'est jamais nul, et où chaque élément non nul a une *taille* (le stathme), un entier naturel qui permet la division : pour $b ≠ 0$, tout $a$ s'écrit $qb + r$ avec $r$ nul ou de taille plus petite que $b$. La taille est la valeur absolue dans $ℤ$, le degré dans $K[X]$, la norme dans $ℤ[i]$.`,
	}
	GCD = text.T{
		EN: `A *greatest common divisor* of $a$ and $b$ is a divisor of both that every other common divisor divides. We write $\gcd(a, b)$ for the one that is not negative in $ℤ$, and for the monic one in $K[X]$; $\gcd(0, 0) = 0$. If $\gcd(a, b) = 1$, then $a$ and $b$ are *coprime*.`,
		FR: `Un *plus grand commun diviseur* de $a$ et $b$ est un diviseur commun que tous les autres divisent. On note $\gcd(a, b)$ celui qui est positif dans $ℤ$, et celui qui est unitaire dans $K[X]$ ; $\gcd(0, 0) = 0$. Si $\gcd(a, b) = 1$, on dit que $a$ et $b$ sont *premiers entre eux*.`,
	}
	Congruence = text.T{
		EN: `$a$ and $b$ are *congruent* modulo $m$, written $a ≡ b \pmod{m}$, if $m$ divides $a - b$. They then have the same remainder on division by $m$, which is written $a \mod m$.`,
		FR: `$a$ et $b$ sont *congrus* modulo $m$, ce qui s'écrit $a ≡ b \pmod{m}$, si $m$ divise $a - b$. Ils ont alors le même reste dans la division par $m$, noté $a \mod m$.`,
	}
	Inverse = text.T{
		EN: `An *inverse* of $a$ modulo $m$ is an element, written $a^{-1}$, whose product with $a$ is congruent to $1$. If there is one, $a$ is *invertible* modulo $m$.`,
		FR: `Un *inverse* de $a$ modulo $m$ est un élément, noté $a^{-1}$, dont le produit par $a$ est congru à $1$. S'il en existe un, $a$ est *inversible* modulo $m$.`,
	}
	Prime = text.T{
		EN: `An integer $p ≥ 2$ is *prime* if its only positive divisors are $1$ and $p$.`,
		FR: `Un entier $p ≥ 2$ est *premier* si ses seuls diviseurs positifs sont $1$ et $p$.`,
	}
	Totient = text.T{
		EN: `*Euler's function* $φ(m)$ counts the integers from $1$ to $m$ that are coprime to $m$.`,
		FR: `L'*indicatrice d'Euler* $φ(m)$ compte les entiers de $1$ à $m$ qui sont premiers avec $m$.`,
	}
	Floor = text.T{
		EN: `The *floor* $⌊x⌋$ is the largest integer that is at most $x$.`,
		FR: `La *partie entière* $⌊x⌋$ est le plus grand entier inférieur ou égal à $x$.`,
	}
	Len = text.T{
		EN: `The *length* $\len a$ of an integer is its number of bits (binary digits): $2^{\len a - 1} ≤ |a| < 2^{\len a}$, and $\len 0 = 1$.`,
		FR: `La *longueur* $\len a$ d'un entier est son nombre de bits (chiffres en base $2$) : $2^{\len a - 1} ≤ |a| < 2^{\len a}$, et $\len 0 = 1$.`,
	}
	BigO = text.T{
		EN: `A cost is *of order at most* $g$, written $O(g)$, if there is a constant $C$ such that it is at most $Cg$ on all large enough inputs.`,
		FR: `Un coût est *d'ordre au plus* $g$, ce qui s'écrit $O(g)$, s'il existe une constante $C$ telle qu'il soit au plus $Cg$ pour toutes les données assez grandes.`,
	}
	BitCost = text.T{
		EN: `The *unit cost* counts each operation as $1$. The *bit cost* counts operations on bits, with the schoolbook methods: $O(\len a + \len b)$ for $a + b$, $O(\len a × \len b)$ for $ab$, and $O(\len b × \len q)$ for a division by $b$ with quotient $q$.`,
		FR: `Le *coût unitaire* compte $1$ par opération. Le *coût binaire* compte les opérations sur les bits, en posant les calculs : $O(\len a + \len b)$ pour $a + b$, $O(\len a × \len b)$ pour $ab$, et $O(\len b × \len q)$ pour une division par $b$ de quotient $q$.`,
	}
	Fibonacci = text.T{
		EN: `The *Fibonacci numbers* are $F_0 = 0$, $F_1 = 1$, and then $F_{n+2} = F_{n+1} + F_n$.`,
		FR: `Les *nombres de Fibonacci* sont $F_0 = 0$, $F_1 = 1$, puis $F_{n+2} = F_{n+1} + F_n$.`,
	}
	GoldenRatio = text.T{
		EN: `The *golden ratio* is $φ = \frac{1 + \sqrt{5}}{2}$, about 1.618. It satisfies $φ^2 = φ + 1$.`,
		FR: `Le *nombre d'or* est $φ = \frac{1 + \sqrt{5}}{2}$, soit environ 1,618. Il vérifie $φ^2 = φ + 1$.`,
	}
)
