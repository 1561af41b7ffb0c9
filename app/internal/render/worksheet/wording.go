package worksheet

import (
	"strconv"

	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// tasks says what to do, by lesson or else by lesson and method.
var tasks = map[string]text.T{
	"division": {
		EN: `Find the quotient $q$ and the remainder $r$ of the Euclidean division of $a$ by $b$.`,
		FR: `Déterminer le quotient $q$ et le reste $r$ de la division euclidienne de $a$ par $b$.`,
	},
	"euclid": {EN: `Compute $\gcd(a, b)$ by Euclid's algorithm.`, FR: `Calculer $\gcd(a, b)$ par l'algorithme d'Euclide.`},
	"bezout table": {
		EN: `With the table of the extended Euclidean algorithm, find $d = \gcd(a, b)$, and $u$ and $v$ such that $au + bv = d$.`,
		FR: `À l'aide du tableau de l'algorithme d'Euclide étendu, déterminer $d = \gcd(a, b)$, ainsi que $u$ et $v$ tels que $au + bv = d$.`,
	},
	"bezout back": {
		EN: `Compute $d = \gcd(a, b)$ by Euclid's algorithm, then substitute back to find $u$ and $v$ such that $au + bv = d$.`,
		FR: `Calculer $d = \gcd(a, b)$ par l'algorithme d'Euclide, puis remonter les divisions pour trouver $u$ et $v$ tels que $au + bv = d$.`,
	},
	"bezout recursive": {
		EN: `By the recursive form of the extended Euclidean algorithm, find $d = \gcd(a, b)$, and $u$ and $v$ such that $au + bv = d$.`,
		FR: `Par la version récursive de l'algorithme d'Euclide étendu, déterminer $d = \gcd(a, b)$, ainsi que $u$ et $v$ tels que $au + bv = d$.`,
	},
	"matrix": {
		EN: `By the matrix method, find $d = \gcd(a, b)$, and $u$ and $v$ such that $au + bv = d$.`,
		FR: `Par la méthode matricielle, déterminer $d = \gcd(a, b)$, ainsi que $u$ et $v$ tels que $au + bv = d$.`,
	},
	"fraction": {
		EN: `Write $a/b$ as a continued fraction whose last quotient is at least $2$.`,
		FR: `Développer $a/b$ en fraction continue, avec un dernier quotient au moins égal à $2$.`,
	},
	"inverse": {
		EN: `With the table of the $q_i$, $r_i$ and $S_i$, find the inverse of $a$ modulo $m$.`,
		FR: `À l'aide du tableau des $q_i$, $r_i$ et $S_i$, déterminer l'inverse de $a$ modulo $m$.`,
	},
	"modular inv": {EN: `Find the inverse of $a$ modulo $m$.`, FR: `Déterminer l'inverse de $a$ modulo $m$.`},
	"modular add": {EN: `Compute $a + b$ modulo $m$.`, FR: `Calculer $a + b$ modulo $m$.`},
	"modular sub": {EN: `Compute $a - b$ modulo $m$.`, FR: `Calculer $a - b$ modulo $m$.`},
	"modular mul": {EN: `Compute $a × b$ modulo $m$.`, FR: `Calculer $a × b$ modulo $m$.`},
	"modular div": {EN: `Compute $a × b^{-1}$ modulo $m$.`, FR: `Calculer $a × b^{-1}$ modulo $m$.`},
	"crt":         {EN: `Solve the system of congruences.`, FR: `Résoudre le système de congruences.`},
	"power recursive": {
		EN: `Compute $a^n$ modulo $m$ by fast exponentiation, in its recursive form.`,
		FR: `Calculer $a^n$ modulo $m$ par exponentiation rapide, dans sa version récursive.`,
	},
	"power iterative": {
		EN: `Compute $a^n$ modulo $m$ by fast exponentiation, along the bits of $n$.`,
		FR: `Calculer $a^n$ modulo $m$ par exponentiation rapide, en parcourant les bits de $n$.`,
	},
	"karatsuba sum": {
		EN: `Compute $a × b$ by Karatsuba's method, with the sums of the halves.`,
		FR: `Calculer $a × b$ par la méthode de Karatsuba, avec les sommes des moitiés.`,
	},
	"karatsuba difference": {
		EN: `Compute $a × b$ by Karatsuba's method, with the differences of the halves.`,
		FR: `Calculer $a × b$ par la méthode de Karatsuba, avec les différences des moitiés.`,
	},
}

var (
	inRing       = text.T{EN: "Work in $#1$.", FR: "On se place dans $#1$."}
	monicGCD     = text.T{EN: "Take the gcd to be monic.", FR: "Le pgcd est pris unitaire."}
	keyTitle     = text.T{EN: "#1: answer key", FR: "#1 : corrigé"}
	variantName  = text.T{EN: "Variant #1", FR: "Sujet #1"}
	exerciseName = text.T{EN: "Exercise #1", FR: "Exercice #1"}
	studentName  = text.T{EN: "Name:", FR: "Nom :"}
	seedName     = text.T{EN: "Ardoise, seed #1", FR: "Ardoise, graine #1"}
	workedName   = text.T{EN: "Worked solutions", FR: "Solutions détaillées"}
	cutShort     = text.T{
		EN: "The worked solutions stop here: all of them would be too much for one document. Every answer is listed above, and each exercise's link opens its solution.",
		FR: "Les solutions détaillées s'arrêtent ici : elles ne tiendraient pas toutes dans un seul document. Toutes les réponses figurent plus haut, et le lien de chaque exercice ouvre sa solution.",
	}
)

// Title returns the teacher's title, or else the lesson's, as plain text.
func (s *Sheet) Title() string {
	if s.Order.Title != "" {
		return s.Order.Title
	}
	return s.Order.Topic.Title.In(s.Lang)
}

func (s *Sheet) heading(key bool) string {
	if key {
		return keyTitle.With(s.Lang, s.Title())
	}
	return s.Title()
}

// Task says what to do in each exercise.
func (s *Sheet) Task() f.Prose {
	o := s.Order
	wording, ok := tasks[o.Lesson]
	if !ok {
		wording = tasks[o.Lesson+" "+o.Method]
	}
	task := f.Say(wording)
	if o.Ring.Polynomial {
		task = f.Say(inRing, algebra.NewRing(o.Ring, nil).Formula()).Then(task)
	}
	if o.Ring.Polynomial && (o.Lesson == "euclid" || o.Lesson == "bezout" || o.Lesson == "matrix") {
		task = task.Then(f.Say(monicGCD))
	}
	return task
}

// variant names a variant, from 1, unless it is the only one.
func (s *Sheet) variant(number int) string {
	if len(s.Variants) == 1 {
		return ""
	}
	return variantName.With(s.Lang, strconv.Itoa(number))
}

// Name tells an exercise from all the others.
func (s *Sheet) Name(e *Exercise) string {
	name := exerciseName.With(s.Lang, strconv.Itoa(e.Number))
	if variant := s.variant(e.Variant); variant != "" {
		return variant + " · " + name
	}
	return name
}
