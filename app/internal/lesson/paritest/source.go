package paritest

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
)

// A Source writes random values as text that both Ardoise and gp read, so they share no arithmetic.
type Source struct {
	*rand.Rand
	// Ring and Method are named as in links.
	Ring, Method string
}

// An Argument is a field's text, and its value for gp.
type Argument struct{ key, typed, gp string }

// Element is the argument for a field that holds an element of the ring.
func Element(key, typed string) Argument { return Argument{key, typed, "in(" + forGP(typed) + ")"} }

// Whole is the argument for a field that gp reads as it is typed, such as an integer.
func Whole(key, typed string) Argument { return Argument{key, typed, typed} }

// As gives an argument another spelling for gp.
func (a Argument) As(gp string) Argument { return Argument{a.key, a.typed, gp} }

// Elements is the argument for a field that holds a list.
func Elements(key string, typed []string) Argument {
	return Argument{key, strings.Join(typed, "; "), "apply(in, [" + forGP(strings.Join(typed, ", ")) + "])"}
}

// forGP spells the imaginary unit as gp does.
func forGP(typed string) string { return strings.ReplaceAll(typed, "*i", "*I") }

// one returns the ring's 1 as gp writes it.
func (s Source) one() string {
	switch s.Ring {
	case "Z", "Zi":
		return "1"
	case "Q":
		return "Pol(1, X)"
	}
	return "Pol(Mod(1, " + s.Ring[1:] + "), X)"
}

// OneIn is true once in n times.
func (s Source) OneIn(n int) bool { return s.IntN(n) == 0 }

// Digits returns a positive integer of n digits.
func (s Source) Digits(n int) string {
	digits := []byte{byte('1' + s.IntN(9))}
	for len(digits) < n {
		digits = append(digits, byte('0'+s.IntN(10)))
	}
	return string(digits)
}

// Size returns a number of digits or of terms: mostly the course's, sometimes past a machine word, rarely large.
func (s Source) Size() int {
	usual, middle, large := 4, 25, 600
	switch s.Ring {
	case "Z":
	case "Zi":
		large = 100
	case "Q":
		middle, large = 7, 14
	default:
		middle, large = 12, 60
	}
	switch {
	case s.OneIn(40):
		return large - s.IntN(large/2)
	case s.OneIn(5):
		return 1 + s.IntN(middle)
	}
	return 1 + s.IntN(usual)
}

// Modulus returns a positive integer, a Gaussian integer that is not zero, or a polynomial that is zero in no field.
func (s Source) Modulus(size int) string {
	if s.Ring == "Z" {
		return s.Digits(size)
	}
	if s.Ring == "Zi" {
		return s.Digits(size) + []string{"+", "-", "+0*"}[s.IntN(3)] + s.Digits(1+s.IntN(size)) + "*i"
	}
	terms := []string{fmt.Sprintf("%d*X^%d", []int{1, 1, -1, 3, 5}[s.IntN(5)], size-1)}
	for i := size - 2; i >= 0; i-- {
		c := strconv.Itoa(s.IntN(15) - 7)
		if s.Ring == "Q" && s.OneIn(5) {
			c += "/" + strconv.Itoa(2+s.IntN(5))
		} else if len(s.Ring) > 2 && s.OneIn(2) {
			c = s.Digits(30)
		}
		terms = append(terms, fmt.Sprintf("(%s)*X^%d", c, i))
	}
	return strings.Join(terms, " + ")
}

// NonZero returns a [Source.Modulus] or its opposite.
func (s Source) NonZero(size int) string {
	if s.OneIn(4) {
		return "-(" + s.Modulus(size) + ")"
	}
	return s.Modulus(size)
}

// Value returns any element, which is sometimes 0, 1 or −1.
func (s Source) Value(size int) string {
	if s.OneIn(10) {
		return []string{"0", "0", "1", "-1"}[s.IntN(4)]
	}
	return s.NonZero(size)
}

// Times returns the product of x and y, unexpanded.
func Times(x, y string) string { return "(" + x + ")*(" + y + ")" }

// Related returns a value and second(size), which are often equal, opposite, or have a common factor.
func (s Source) Related(second func(size int) string) (a, b string) {
	size := s.Size()
	a, b = s.Value(size), second(max(1, size-s.IntN(3)))
	switch factor := s.Modulus(1 + s.IntN(3)); s.IntN(16) {
	case 0:
		return b, b
	case 1:
		return "-(" + b + ")", b
	case 2:
		return Times(a, b), b
	case 3:
		return factor, Times(factor, b)
	case 4, 5, 6, 7:
		return Times(a, factor), Times(b, factor)
	case 8:
		return s.Value(s.Size()), b
	}
	return a, b
}

// Pair returns two [Source.Related] values for the fields whose one-letter keys are given, such as "ab".
func (s Source) Pair(second func(size int) string, keys string) []Argument {
	a, b := s.Related(second)
	return []Argument{Element(keys[:1], a), Element(keys[1:], b)}
}
