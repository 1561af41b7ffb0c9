// Package karatsuba is the lesson on Karatsuba's multiplication, of integers and polynomials.
package karatsuba

import (
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "karatsuba",
	Title: text.T{EN: "Karatsuba multiplication", FR: "Multiplication de Karatsuba"},
	Short: text.Same("Karatsuba"),
	Summary: text.T{
		EN: "Three half-size products instead of four, all the way down the tree.",
		FR: "Trois produits de taille moitié au lieu de quatre, à chaque niveau de l'arbre.",
	},
	Thumbnail: thumbnail,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the first factor", FR: "le premier facteur"}},
		{Key: "b", Name: text.T{EN: "the second factor", FR: "le second facteur"}},
		{
			Key: "base", Kind: lesson.Integer, Default: "10", IntegersOnly: true,
			Label: text.Same("base"), Name: text.T{EN: "from 2 to 36", FR: "de 2 à 36"},
		},
		{
			Key: "cutoff", Kind: lesson.Integer, Default: "1", Label: text.T{EN: "cutoff", FR: "seuil"},
			Name: text.T{EN: "the length up to which factors are multiplied directly", FR: "la longueur jusqu'à laquelle on multiplie directement"},
		},
	},
	Rings: true,
	Pair:  [2]string{"a", "b"},
	Methods: []lesson.Method{
		{Name: "sum", Label: text.T{EN: "Sums", FR: "Sommes"}, Code: code(false, "B"), PolyCode: code(false, "X")},
		{Name: "difference", Label: text.T{EN: "Differences", FR: "Différences"}, Code: code(true, "B"), PolyCode: code(true, "X")},
	},
	Examples: []lesson.Example{
		{Label: text.Same("1234 × 5678"), Keys: "a=1234&b=5678"},
		{Label: text.T{EN: "Odd length: 987 × 987", FR: "Longueur impaire : 987 × 987"}, Keys: "a=987&b=987"},
		{Label: text.T{EN: "Unequal lengths: 100 × 14", FR: "Longueurs inégales : 100 × 14"}, Keys: "a=100&b=14"},
		{Label: text.T{EN: "In base 2: 11 × 13", FR: "En base 2 : 11 × 13"}, Keys: "a=0b1011&b=0b1101&base=2"},
		{Label: text.T{EN: "Worst case: every sum carries", FR: "Pire cas : des retenues partout"}, Keys: "a=99999999&b=99999999&method=sum"},
		{Label: text.T{EN: "64 digits", FR: "64 chiffres"}, Keys: "a=3^134&b=7^75"},
		{Label: text.T{EN: "RSA size: two 1024-bit factors", FR: "Taille RSA : deux facteurs de 1024 bits"}, Keys: "a=2^1024-105&b=3^646&base=16&cutoff=4"},
		{Label: text.T{EN: "Polynomials over Q", FR: "Polynômes sur Q"}, Keys: "a=4X^3 + 3X^2 + 2X + 1&b=8X^3 + 7X^2 + 6X + 5&ring=Q"},
		{Label: text.T{EN: "Polynomials over F₇", FR: "Polynômes sur F₇"}, Keys: "a=4X^3 + 3X^2 + 2X + 1&b=X^3 + 6X + 5&ring=F7"},
	},
	Random: func(dice *rand.Rand, r lesson.Ring) string {
		size := 4
		if r.Polynomial {
			size = 3
		}
		return lesson.Keys("a", r.Random(dice, size), "b", r.Random(dice, size))
	},
	Theorems: theorems,
	Solve:    solve,
}

const (
	leafLine = iota + 2
	splitLine
	_
	thirdLine
	_
	returnLine
)

func code(difference bool, base string) []text.T {
	third, middle := `K(a + b, c + d)`, `\quotient{N} - \dividend{ac} - \divisor{bd}`
	if difference {
		third, middle = `K(a - b, c - d)`, `\dividend{ac} + \divisor{bd} - \quotient{N}`
	}
	sum := `$\dividend{ac} ` + base + `^{2m} + \coefficient{M} ` + base + `^m + \divisor{bd}$`
	return []text.T{
		{EN: `*function* $K(x, y)$`, FR: `*fonction* $K(x, y)$`},
		{EN: `  *if* $x$, $y$ are short, *return* $xy$`, FR: `  *si* $x$, $y$ courts, *renvoyer* $xy$`},
		text.Same(`  $x = a` + base + `^m + b$, $\,y = c` + base + `^m + d$`),
		text.Same(`  $\dividend{ac} ← K(a, c)$, $\,\divisor{bd} ← K(b, d)$`),
		text.Same(`  $\quotient{N} ← ` + third + `$`),
		text.Same(`  $\coefficient{M} ← ` + middle + `$`),
		{EN: `  *return* ` + sum, FR: `  *renvoyer* ` + sum},
	}
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "Three products are enough", FR: "Trois produits suffisent"},
		Statement: text.T{
			EN: `If $x = aB^m + b$, $y = cB^m + d$ and $N = (a + b)(c + d)$, then $xy = acB^{2m} + (N - ac - bd)B^m + bd$. The same holds for polynomials, with $X$ in place of $B$.`,
			FR: `Si $x = aB^m + b$, $y = cB^m + d$ et $N = (a + b)(c + d)$, alors $xy = acB^{2m} + (N - ac - bd)B^m + bd$. Il en va de même des polynômes, avec $X$ à la place de $B$.`,
		},
		Proof: []text.T{{
			EN: `Expanding $xy$ gives the middle term $ad + bc$, and $N = ac + ad + bc + bd$. One may also take $N = (a - b)(c - d)$, for which $ad + bc = ac + bd - N$: a difference never has more digits than its terms, whereas a sum of integers can carry.`,
			FR: `En développant $xy$, le terme du milieu est $ad + bc$ ; or $N = ac + ad + bc + bd$. On peut aussi prendre $N = (a - b)(c - d)$, et alors $ad + bc = ac + bd - N$ : une différence n'a jamais plus de chiffres que ses termes, tandis qu'une somme d'entiers peut produire une retenue.`,
		}},
	},
	{
		Name: text.T{EN: "Cost", FR: "Coût"},
		Statement: text.T{
			EN: `On $n$ digits the algorithm takes time $O(n^{\log_2 3})$ and memory $O(n)$. For $n = 2^k$, with a cutoff of $1$ and no carries, it takes $3^k$ single-digit multiplications, against $4^k$ for the school method.`,
			FR: `Sur $n$ chiffres, l'algorithme demande un temps $O(n^{\log_2 3})$ et une mémoire $O(n)$. Pour $n = 2^k$, avec un seuil de $1$ et sans retenue, il fait $3^k$ multiplications de chiffres, contre $4^k$ pour la méthode scolaire.`,
		},
		Proof: []text.T{{
			EN: `The time satisfies $u_n ≤ 3u_{⌈n/2⌉} + O(n)$. Level $j$ of the tree has $3^j$ calls of size $n/2^j$, so the costs of the levels form a geometric series of ratio $3/2$, dominated by its last term $3^k = n^{\log_2 3}$. Only one branch is in memory at a time, and its sizes add up to about $2n$.`,
			FR: `Le temps vérifie $u_n ≤ 3u_{⌈n/2⌉} + O(n)$. Le niveau $j$ de l'arbre compte $3^j$ appels de taille $n/2^j$ : les coûts des niveaux forment une suite géométrique de raison $3/2$, dominée par son dernier terme $3^k = n^{\log_2 3}$. Une seule branche est en mémoire à la fois, et la somme de ses tailles vaut environ $2n$.`,
		}},
	},
}

func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	var grow func(at scene.Point, spread float64, depth int, role f.Role)
	grow = func(at scene.Point, spread float64, depth int, role f.Role) {
		for i := 0; i < len(branchRoles) && depth > 0; i++ {
			child := scene.Point{X: at.X + float64(i-1)*spread, Y: at.Y + 40}
			p.Add(scene.Curve(branchRoles[i], at, scene.Point{X: at.X, Y: at.Y + 24}, scene.Point{X: child.X, Y: at.Y + 12}, child))
			grow(child, spread/3, depth-1, branchRoles[i])
		}
		width := 16 + 13*float64(depth)
		node := scene.Rect(scene.Box{X: at.X - width/2, Y: at.Y - 8, W: width, H: 16}, role, scene.Tint)
		node.Radius = 4
		p.Add(node)
	}
	grow(scene.Point{X: 120, Y: 20}, 75, 2, "")
	return p
}
