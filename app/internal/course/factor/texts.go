package factor

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// Why a problem is refused.
var (
	tooLong = text.T{EN: "Type an integer of at most #1 digits.", FR: "Saisissez un entier d'au plus #1 chiffres."}
	isZero  = text.T{
		EN: "Every prime divides $0$, so it has no factorisation. Type a positive integer.",
		FR: "Tout nombre premier divise $0$, qui n'a donc pas de décomposition. Saisissez un entier strictement positif.",
	}
	isNegative = text.T{
		EN: "Type a positive integer. A negative one has the factors of its absolute value, and a minus sign.",
		FR: "Saisissez un entier strictement positif. Un entier négatif a les facteurs de sa valeur absolue, et un signe moins.",
	}
	factorInstead = text.T{EN: "Factor $#1$", FR: "Décomposer $#1$"}
)

// The sentences of the steps.
var (
	opening = text.T{
		EN: "We write $n$ as a product of primes. The left column holds what is left to factor, from $m_0 = n$; the right one, the primes found.",
		FR: "On écrit $n$ comme produit de nombres premiers. À gauche, ce qui reste à décomposer, depuis $m_0 = n$ ; à droite, les facteurs trouvés.",
	}
	first = text.T{
		EN: "We try the primes in rising order. The first that divides $#2$ is $#1$, and $#2 = #1 × #3$.",
		FR: "On essaie les nombres premiers dans l'ordre croissant. Le plus petit qui divise $#2$ est $#1$, et $#2 = #1 × #3$.",
	}
	again = text.T{
		EN: "A prime may divide several times, so we try $#1$ again: $#2 = #1 × #3$.",
		FR: "Un même nombre premier peut diviser plusieurs fois. On réessaie donc $#1$ : $#2 = #1 × #3$.",
	}
	next = text.T{
		EN: "$#4$ does not divide $#2$, so we try the primes after it. The first that does is $#1$, and $#2 = #1 × #3$.",
		FR: "$#4$ ne divise pas $#2$ : on essaie les nombres premiers suivants. Le plus petit qui convient est $#1$, et $#2 = #1 × #3$.",
	}
	smallPrime = text.T{EN: "$#1$ is prime. Dividing it by itself leaves $1$.", FR: "$#1$ est premier. On le divise par lui-même, et il reste $1$."}
	byRoot     = text.T{
		EN: "A number with no prime factor up to its square root is prime. $#1$ has none up to $⌊\\sqrt{#1}⌋ = #2$, so it is *prime*.",
		FR: "Un nombre sans facteur premier jusqu'à sa racine carrée est premier. $#1$ n'en a pas jusqu'à $⌊\\sqrt{#1}⌋ = #2$ : il est *premier*.",
	}
	probablyPrime = text.T{
		EN: "No prime up to $10^6$ divides $#1$, and we stop there. It passes a fast test that no known non-prime passes: it is *probably prime*.",
		FR: "Aucun premier jusqu'à $10^6$ ne divise $#1$ : on s'arrête. Il réussit un test rapide qu'aucun non-premier connu ne réussit : il est *probablement premier*.",
	}
	composite = text.T{
		EN: "No prime up to $10^6$ divides $#1$, and we stop there. A fast test proves that it is *not prime*, without finding a factor.",
		FR: "Aucun premier jusqu'à $10^6$ ne divise $#1$ : on s'arrête. Un test rapide prouve qu'il n'est *pas premier*, sans en donner de facteur.",
	}
	emptyProduct = text.T{EN: "$1$ is not prime, and has no prime factor.", FR: "$1$ n'est pas premier, et n'a aucun facteur premier."}
	alone        = text.T{EN: "The only prime factor of $n$ is $n$ itself, with exponent $1$.", FR: "Le seul facteur premier de $n$ est $n$ lui-même, avec l'exposant $1$."}
	group        = text.T{
		EN: "$n$ is the product of the primes found. A prime $q$ that comes $e$ times is written $q^e$.",
		FR: "$n$ est le produit des facteurs trouvés. Un nombre premier $q$ qui revient $e$ fois s'écrit $q^e$.",
	}
	assuming  = text.T{EN: "We take $m_{#1}$ to be prime.", FR: "On admet que $m_{#1}$ est premier."}
	countRule = text.T{
		EN: "For each power $q^e$ in $n$, a divisor takes $q$ from $0$ to $e$ times: $e + 1$ choices. Their product is $d(n)$, the number of positive divisors.",
		FR: "Pour chaque $q^e$ de $n$, un diviseur prend $q$ de $0$ à $e$ fois : $e + 1$ choix. Leur produit est $d(n)$, le nombre de diviseurs positifs.",
	}
	phiRule = text.T{
		EN: "$φ(n)$ counts the integers from $1$ to $n$ that are coprime to $n$. Each power $q^e$ in $n$ gives it a factor $q^{e-1} (q - 1)$.",
		FR: "$φ(n)$ compte les entiers de $1$ à $n$ premiers avec $n$. Chaque puissance $q^e$ de $n$ lui apporte un facteur $q^{e-1} (q - 1)$.",
	}
)

// The words on the board.
var (
	isPrime           = text.T{EN: "$n = #1$ is prime", FR: "$n = #1$ est premier"}
	probablyPrimeNote = text.T{EN: "$#1$ is probably prime.", FR: "$#1$ est probablement premier."}
	compositeNote     = text.T{EN: "$#1$ is not prime. Its prime factors are all above $10^6$.", FR: "$#1$ n'est pas premier. Ses facteurs premiers dépassent tous $10^6$."}
	divisorsTitle     = text.T{EN: "The positive divisors", FR: "Les diviseurs positifs"}
	stripTitle        = text.T{EN: "The primes $p$ tried, and the remainders", FR: "Les premiers $p$ essayés, et les restes"}
	stripAlt          = text.T{
		EN: "The primes in a row. Those that do not divide $#1$ are crossed out, and none above $#2$ needs to be tried.",
		FR: "Les nombres premiers en ligne. Ceux qui ne divisent pas $#1$ sont barrés, et il est inutile de dépasser $#2$.",
	}
	triedLabel    = text.T{EN: "Divisions tried", FR: "Divisions essayées"}
	againstEuclid = text.T{EN: "The gcd of your $n$ and a smaller number takes at most $#1$.", FR: "Le pgcd de votre $n$ et d'un nombre plus petit en demande au plus $#1$."}
	digitsHead    = text.T{EN: "digits", FR: "chiffres"}
	euclidHead    = text.T{EN: "Euclid", FR: "Euclide"}
	costNote      = text.T{
		EN: "*Factoring is slow, a gcd is fast.* Trial division may have to go up to $\\sqrt{n}$, which two more digits multiply by $10$. To Euclid's algorithm they add about $10$ divisions at worst.",
		FR: "*Décomposer est lent, un pgcd est rapide.* Il faut parfois aller jusqu'à $\\sqrt{n}$, que deux chiffres de plus multiplient par $10$. À l'algorithme d'Euclide, ils ajoutent au pire une dizaine de divisions.",
	}
)

// What practice says.
var (
	task = text.T{
		EN: "Divide by primes until $1$ is left. Then give the exponent $e_j$ of each different prime $q_j$, the number $d(n)$ of positive divisors, and $φ(n)$.",
		FR: "Divisez par des nombres premiers jusqu'à obtenir $1$. Donnez ensuite l'exposant $e_j$ de chaque facteur distinct $q_j$, le nombre $d(n)$ de diviseurs positifs, et $φ(n)$.",
	}
	smallestPrimeOf = text.T{EN: "least prime factor of", FR: "plus petit facteur premier de"}
	timesFound      = text.T{EN: "number of divisions by", FR: "nombre de divisions par"}
	notSmallest     = text.T{EN: "Taking the smallest one first makes sure that none is missed.", FR: "En commençant par le plus petit, on est sûr de n'en oublier aucun."}
	dividesOnly     = text.T{EN: "It does divide $#1$, but only primes go in this column.", FR: "Il divise bien $#1$, mais cette colonne ne reçoit que des nombres premiers."}
	leaves          = text.T{EN: "Dividing $#1$ by it leaves $#2$.", FR: "La division de $#1$ par ce nombre a pour reste $#2$."}

	notPrime           = work.NewSlip("not-prime", text.T{EN: "The factor is not prime", FR: "Facteur non premier"})
	notDivisor         = work.NewSlip("not-divisor", text.T{EN: "The division is not exact", FR: "La division ne tombe pas juste"})
	zeroForgotten      = work.NewSlip("exponent-zero", text.T{EN: "The exponent 0 was not counted", FR: "Exposant 0 non compté"})
	choicesAdded       = work.NewSlip("choices-added", text.T{EN: "Choices added instead of multiplied", FR: "Choix additionnés au lieu d'être multipliés"})
	exponentsForgotten = work.NewSlip("phi-exponents", text.T{EN: "Exponents forgotten in φ", FR: "Exposants oubliés dans φ"})
)
