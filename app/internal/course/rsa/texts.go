package rsa

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// Why a problem is refused.
var (
	tooLong       = text.T{EN: "Type an integer of at most #1 digits.", FR: "Saisissez un entier d'au plus #1 chiffres."}
	primeMissing  = text.T{EN: "Type both primes $p$ and $q$, or neither of them and their product $n$.", FR: "Saisissez les deux nombres premiers $p$ et $q$, ou bien seulement leur produit $n$."}
	notTheProduct = text.T{EN: "$n$ is not $p × q$. Give either $p$ and $q$, or $n$.", FR: "$n$ ne vaut pas $p × q$. Donnez soit $p$ et $q$, soit $n$."}
	splitOnly     = text.T{EN: "Keep $n$ alone", FR: "Ne garder que $n$"}
	notPrime      = text.T{EN: "$#1$ is not prime. RSA needs two different primes.", FR: "$#1$ n'est pas premier. RSA demande deux nombres premiers distincts."}
	samePrime     = text.T{EN: "The primes $p$ and $q$ must be different.", FR: "Les nombres premiers $p$ et $q$ doivent être distincts."}
	notTwoPrimes  = text.T{EN: "$n$ must be the product of two different primes, and this one is not.", FR: "$n$ doit être le produit de deux nombres premiers distincts, et celui-ci ne l'est pas."}
	unfactored    = text.T{
		EN: "No prime up to $10^6$ divides $n$, so Ardoise cannot factor it: RSA relies on just that. Type $p$ and $q$.",
		FR: "Aucun nombre premier jusqu'à $10^6$ ne divise $n$ : Ardoise ne sait pas le décomposer, et c'est ce qui protège RSA. Saisissez $p$ et $q$.",
	}
	notPositive = text.T{EN: "The exponent $e$ must be positive.", FR: "L'exposant $e$ doit être strictement positif."}
	notCoprime  = text.T{
		EN: "$e$ must be coprime to $φ(n) = #1$, but $#2$ divides both.",
		FR: "$e$ doit être premier avec $φ(n) = #1$, or $#2$ les divise tous les deux.",
	}
	takeExponent = text.T{EN: "Take $e = #1$", FR: "Prendre $e = #1$"}
	outOfRange   = text.T{
		EN: "A message is a remainder modulo $n$. Type an integer from $0$ to $#1$, or cut a longer message into blocks.",
		FR: "Un message est un reste modulo $n$. Saisissez un entier entre $0$ et $#1$, ou découpez un message plus long en blocs.",
	}
	twoMessages = text.T{EN: "Give either $x$, to encrypt it, or $c$, to decrypt it.", FR: "Donnez soit $x$, pour le chiffrer, soit $c$, pour le déchiffrer."}
	decryptOnly = text.T{EN: "Decrypt $c$", FR: "Déchiffrer $c$"}
)

// The sentences of the steps.
var (
	opening = text.T{
		EN: "Bob wants to receive messages that only he can read. He picks two secret primes $p$ and $q$, and a public exponent $e$.",
		FR: "Bob veut recevoir des messages que lui seul sait lire. Il choisit deux nombres premiers secrets $p$ et $q$, et un exposant public $e$.",
	}
	openingFromN = text.T{
		EN: "Bob has published his key $(n, e)$, where $n$ is the product of two secret primes. We look for his private key.",
		FR: "Bob a publié sa clé $(n, e)$, où $n$ est le produit de deux nombres premiers secrets. On cherche sa clé privée.",
	}
	modulus = text.T{
		EN: "The modulus is $n = pq$. Bob publishes $(n, e)$: it is his *public key*.",
		FR: "Le module est $n = pq$. Bob publie $(n, e)$ : c'est sa *clé publique*.",
	}
	split = text.T{
		EN: "Trial division finds the primes $p$ and $q$, because one of them is small. With a real key it would take far too long.",
		FR: "Les divisions successives donnent $p$ et $q$, car l'un d'eux est petit. Avec une vraie clé, ce serait bien trop long.",
	}
	totientRule = text.T{
		EN: "$φ(n)$ counts the integers from $1$ to $n$ that are coprime to $n$. For two different primes, $φ(pq) = (p - 1)(q - 1)$.",
		FR: "$φ(n)$ compte les entiers de $1$ à $n$ premiers avec $n$. Pour deux nombres premiers distincts, $φ(pq) = (p - 1)(q - 1)$.",
	}
	private = text.T{
		EN: "The *private key* $d$ is the inverse of $e$ modulo $φ(n)$. It exists since $e$ is coprime to $φ(n)$, and Euclid's algorithm finds it.",
		FR: "La *clé privée* $d$ est l'inverse de $e$ modulo $φ(n)$. Il existe car $e$ est premier avec $φ(n)$, et l'algorithme d'Euclide le fournit.",
	}
	encrypt = text.T{
		EN: "To *encrypt* her message $x$, Alice needs only the public key: she sends $c = x^e \\mod n$, found by fast exponentiation.",
		FR: "Pour *chiffrer* son message $x$, la clé publique suffit à Alice : elle envoie $c = x^e \\mod n$, obtenu par exponentiation rapide.",
	}
	decrypt = text.T{
		EN: "To *decrypt* $c$, we raise it to the private exponent: the message is $x = c^d \\mod n$.",
		FR: "Pour *déchiffrer* $c$, on l'élève à l'exposant privé : le message est $x = c^d \\mod n$.",
	}
	recovered = text.T{EN: "It is indeed Alice's.", FR: "C'est bien celui d'Alice."}
	reduce    = text.T{
		EN: "Decrypting modulo $#1$ takes smaller numbers. By Fermat's little theorem, $d$ can then give way to $#2$, its remainder modulo $#1 - 1$.",
		FR: "Déchiffrer modulo $#1$ demande de plus petits nombres. D'après le petit théorème de Fermat, $d$ s'y remplace par $#2$, son reste modulo $#1 - 1$.",
	}
	moduloTwo = text.T{EN: "Modulo $2$, every power $c^d$ is congruent to $c$, so the exponent $#1 = 1$ will do.", FR: "Modulo $2$, toute puissance $c^d$ est congrue à $c$ : l'exposant $#1 = 1$ suffit."}
	half      = text.T{
		EN: "Raising $c$ to the power $#2$ modulo $#1$ gives $#3$, the remainder of the message modulo $#1$.",
		FR: "En élevant $c$ à la puissance $#2$ modulo $#1$, on obtient $#3$, le reste du message modulo $#1$.",
	}
	join = text.T{
		EN: "By the Chinese remainder theorem, only one $x$ from $0$ to $n - 1$ has $x ≡ x_p \\pmod{p}$ and $x ≡ x_q \\pmod{q}$: the same message again.",
		FR: "D'après le théorème chinois, un seul $x$ entre $0$ et $n - 1$ vérifie $x ≡ x_p \\pmod{p}$ et $x ≡ x_q \\pmod{q}$ : on retrouve le message.",
	}
)

// The words on the board.
var (
	warning = text.T{
		EN: "*For learning, not for secrets.* Real RSA takes far larger primes, and adds randomness to each message.",
		FR: "*Pour apprendre, pas pour garder un secret.* Le vrai RSA prend des nombres premiers bien plus grands, et ajoute du hasard à chaque message.",
	}
	shortcutTitle = text.T{EN: "Decrypting by the Chinese remainder theorem", FR: "Déchiffrer par le théorème chinois"}
	public        = text.T{EN: "in public", FR: "en public"}
	pictureAlt    = text.T{
		EN: "Who knows what. Everybody sees $n$, $e$ and the encrypted message $c$. Bob keeps $p$, $q$, $φ(n)$ and $d$ secret.",
		FR: "Qui sait quoi. Tout le monde voit $n$, $e$ et le message chiffré $c$. Bob garde secrets $p$, $q$, $φ(n)$ et $d$.",
	}
)

// What practice says.
var (
	task = text.T{
		EN: "Work out the keys, where $n = pq$ and $d$ is the private exponent. If there is a message, $x$ is its plain form and $c$ its encrypted one; $d_p$ and $x_p$ are the exponent and the result of decrypting modulo $p$.",
		FR: "Calculez les clés, où $n = pq$ et $d$ est l'exposant privé. S'il y a un message, $x$ est le clair et $c$ le chiffré ; $d_p$ et $x_p$ sont l'exposant et le résultat du déchiffrement modulo $p$.",
	}
	primeFactor = text.T{EN: "a prime factor of n", FR: "un facteur premier de n"}
	splitRule   = text.T{EN: "Try the primes up to $\\sqrt{n}$ in turn.", FR: "Essayez les nombres premiers jusqu'à $\\sqrt{n}$."}

	takenForPrime    = work.NewSlip("phi-prime", text.T{EN: "φ(n) taken as if n were prime", FR: "φ(n) calculé comme si n était premier"})
	wrongModulus     = work.NewSlip("rsa-modulus", text.T{EN: "Wrong modulus", FR: "Erreur de module"})
	exponentsSwapped = work.NewSlip("ed-swapped", text.T{EN: "e and d swapped", FR: "e et d intervertis"})
	multiplied       = work.NewSlip("times-exponent", text.T{EN: "Multiplied by the exponent", FR: "Produit par l'exposant au lieu d'une puissance"})
)
