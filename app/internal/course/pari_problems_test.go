//go:build verify

package course

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
)

// A source writes random values as text that both Ardoise and gp read, so they share no arithmetic.
type source struct {
	*rand.Rand
	ring, method string
}

// An argument is a field's text, and its value for gp.
type argument struct{ key, typed, gp string }

func element(key, typed string) argument { return argument{key, typed, "in(" + typed + ")"} }
func whole(key, typed string) argument   { return argument{key, typed, typed} }

func elements(key string, typed []string) argument {
	return argument{key, strings.Join(typed, "; "), "apply(in, [" + strings.Join(typed, ", ") + "])"}
}

func (s source) one() string {
	switch s.ring {
	case "Z":
		return "1"
	case "Q":
		return "Pol(1, X)"
	}
	return "Pol(Mod(1, " + s.ring[1:] + "), X)"
}

func (s source) oneIn(n int) bool { return s.IntN(n) == 0 }

func (s source) digits(n int) string {
	digits := []byte{byte('1' + s.IntN(9))}
	for len(digits) < n {
		digits = append(digits, byte('0'+s.IntN(10)))
	}
	return string(digits)
}

// size is a number of digits or of terms: mostly the course's, sometimes past a machine word, rarely large.
func (s source) size() int {
	usual, middle, large := 4, 25, 600
	switch s.ring {
	case "Z":
	case "Q":
		middle, large = 7, 14
	default:
		middle, large = 12, 60
	}
	switch {
	case s.oneIn(40):
		return large - s.IntN(large/2)
	case s.oneIn(5):
		return 1 + s.IntN(middle)
	}
	return 1 + s.IntN(usual)
}

// modulus returns a positive integer, or a polynomial that is zero in no field.
func (s source) modulus(size int) string {
	if s.ring == "Z" {
		return s.digits(size)
	}
	terms := []string{fmt.Sprintf("%d*X^%d", []int{1, 1, -1, 3, 5}[s.IntN(5)], size-1)}
	for i := size - 2; i >= 0; i-- {
		c := strconv.Itoa(s.IntN(15) - 7)
		if s.ring == "Q" && s.oneIn(5) {
			c += "/" + strconv.Itoa(2+s.IntN(5))
		} else if len(s.ring) > 2 && s.oneIn(2) {
			c = s.digits(30)
		}
		terms = append(terms, fmt.Sprintf("(%s)*X^%d", c, i))
	}
	return strings.Join(terms, " + ")
}

func (s source) nonZero(size int) string {
	if s.oneIn(4) {
		return "-(" + s.modulus(size) + ")"
	}
	return s.modulus(size)
}

func (s source) value(size int) string {
	if s.oneIn(10) {
		return []string{"0", "0", "1", "-1"}[s.IntN(4)]
	}
	return s.nonZero(size)
}

func times(x, y string) string { return "(" + x + ")*(" + y + ")" }

// related returns a value and second(size), which are often equal, opposite, or have a common factor.
func (s source) related(second func(size int) string) (a, b string) {
	size := s.size()
	a, b = s.value(size), second(max(1, size-s.IntN(3)))
	switch factor := s.modulus(1 + s.IntN(3)); s.IntN(16) {
	case 0:
		return b, b
	case 1:
		return "-(" + b + ")", b
	case 2:
		return times(a, b), b
	case 3:
		return factor, times(factor, b)
	case 4, 5, 6, 7:
		return times(a, factor), times(b, factor)
	case 8:
		return s.value(s.size()), b
	}
	return a, b
}

func (s source) pair(second func(size int) string, keys string) []argument {
	a, b := s.related(second)
	return []argument{element(keys[:1], a), element(keys[1:], b)}
}

// posers holds, for each lesson, the arguments of its function in testdata/oracle.gp.
var posers = map[string]func(s source) []argument{
	"euclid":   func(s source) []argument { return s.pair(s.value, "ab") },
	"matrix":   func(s source) []argument { return s.pair(s.value, "ab") },
	"division": func(s source) []argument { return s.pair(s.nonZero, "ab") },
	"fraction": func(s source) []argument { return s.pair(s.nonZero, "ab") },
	"inverse":  func(s source) []argument { return s.pair(s.modulus, "am") },
	"bezout": func(s source) []argument {
		if s.oneIn(3) {
			return append(s.pair(s.value, "ab"), element("c", s.value(s.size())))
		}
		return s.pair(s.value, "ab")
	},
	"karatsuba": func(s source) []argument {
		inputs := append(s.pair(s.value, "ab"), whole("cutoff", strconv.Itoa(max(1, s.IntN(12)-5))))
		if s.ring == "Z" {
			return append(inputs, whole("base", strconv.Itoa([]int{10, 10, 2, 2 + s.IntN(35)}[s.IntN(4)])))
		}
		return inputs
	},
	"modular": func(s source) []argument {
		a, m := s.related(s.modulus)
		if b := s.value(s.size()); s.method == "inv" || s.oneIn(2) {
			return []argument{element("a", a), element("b", b), element("m", m)}
		}
		return []argument{element("a", s.value(s.size())), element("b", a), element("m", m)}
	},
	"fibonacci": func(s source) []argument {
		most := []int{4, 100, 100, 100, 2000, 30_000}[s.IntN(6)]
		if s.method == "naive" {
			most = min(most, 25)
		}
		return []argument{whole("n", strconv.Itoa(s.IntN(most)))}
	},
	"power": source.power,
	"crt":   source.system,
}

func (s source) power() []argument {
	n := strconv.Itoa(s.IntN(20))
	if s.oneIn(4) {
		return []argument{element("a", s.value(1+s.IntN(4))), whole("n", n)}
	}
	if s.method != "naive" && s.ring != "Q" && s.oneIn(3) {
		n = s.digits(1 + s.IntN(25))
	}
	a, m := s.related(s.modulus)
	if s.ring == "Q" {
		a, m = s.value(1+s.IntN(5)), s.modulus(1+s.IntN(5)) // nothing reduces the coefficients
	}
	if s.oneIn(3) {
		n = "-" + n
	}
	return []argument{element("a", a), whole("n", n), element("m", m)}
}

// system is solvable by construction half of the time, whatever its moduli have in common.
func (s source) system() []argument {
	var residues, moduli []string
	x, factor, solvable := s.value(s.size()), s.modulus(2), s.oneIn(2)
	for range 1 + s.IntN(5) {
		m, r := s.modulus(1+s.IntN(4)), s.value(s.size())
		if s.ring == "Z" {
			m = s.modulus(s.size())
		}
		if s.oneIn(3) {
			m = times(m, factor)
		}
		if solvable {
			r = x + " + " + times(m, s.value(2))
		}
		residues, moduli = append(residues, r), append(moduli, m)
	}
	return []argument{elements("r", residues), elements("m", moduli)}
}
