package moodle

import (
	"math/big"
	"strings"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/ring"
)

// boxes returns the cloze for a value: one box for an integer, each item of a list, or each coefficient.
func (w writer) boxes(answer lesson.Answer) string {
	var parts []string
	switch v := answer.Value.(type) {
	case lesson.Sequence:
		for i := range v.Length {
			parts = append(parts, answer.Punctuation.Before(i, w.Lang), w.boxes(lesson.Answer{Value: v.At(i)}))
		}
		return answer.Punctuation.Open + strings.Join(parts, "") + answer.Punctuation.Close
	case ring.Poly:
		for i := v.Degree(); i > 0; i-- {
			parts = append(parts, box(v[i])+" "+w.math(f.Term(big.NewRat(1, 1), i)))
		}
		return strings.Join(append(parts, box(v.Coefficient(0))), " + ")
	}
	return box(new(big.Rat).SetInt(answer.Value.(*big.Int)))
}

// Moodle compares numerical answers as floats, to 14 digits: past this many bits it could take a neighbour for the answer.
const exactBits = 40

// box returns a sub-question. What a float cannot tell apart, or a student types as a fraction, is compared as text.
func box(x *big.Rat) string {
	if x.IsInt() && x.Num().BitLen() <= exactBits {
		return "{1:NUMERICAL:=" + x.RatString() + ":0}"
	}
	spellings := []string{x.RatString()}
	if places, exact := x.FloatPrec(); exact && places > 0 {
		decimal := x.FloatString(places)
		spellings = append(spellings, decimal, strings.Replace(decimal, ".", ",", 1))
	}
	return "{1:SHORTANSWER:=" + strings.Join(spellings, "~=") + "}"
}
