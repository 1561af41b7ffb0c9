package moodle

import (
	"math/big"
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// The words that stand for a missing answer and for infinitely many, in either language.
var (
	noneSpellings     = []string{"none", "aucun", "aucune", "∅"}
	infiniteSpellings = []string{"infinite", "infinity", "infini", "infinie", "infinité", "∞"}
)

// box returns a sub-question that accepts exactly these spellings. Moodle shows the first as the right answer.
func box(spellings []string) string {
	var distinct []string
	for _, spelling := range spellings {
		if !slices.Contains(distinct, spelling) {
			distinct = append(distinct, spelling)
		}
	}
	return "{1:SHORTANSWER:=" + strings.Join(distinct, "~=") + "}"
}

// boxes returns the cloze for an answer: one box, or one for each coefficient or each item between brackets.
func (w writer) boxes(answer lesson.Answer) string {
	if answer.IsNone() {
		return box(append([]string{none.In(w.Lang)}, noneSpellings...))
	}
	var parts []string
	switch v := answer.Value.(type) {
	case string:
		return box(append([]string{infinite.In(w.Lang)}, infiniteSpellings...))
	case lesson.Sequence:
		if list := typedList(answer); list != nil {
			return box(w.listSpellings(list))
		}
		for i := range v.Length {
			parts = append(parts, answer.Punctuation.Before(i, w.Lang), w.boxes(lesson.Answer{Value: v.At(i)}))
		}
		return answer.Punctuation.Open + strings.Join(parts, "") + answer.Punctuation.Close
	case ring.Gaussian:
		return w.boxes(lesson.Answer{Value: v.Re}) + " + " + w.boxes(lesson.Answer{Value: v.Im}) + " " + w.math(f.New(`i`))
	case ring.Poly:
		for i := v.Degree(); i > 0; i-- {
			parts = append(parts, box(w.spellings(v[i]))+" "+w.math(f.Term(big.NewRat(1, 1), i)))
		}
		return strings.Join(append(parts, box(w.spellings(v.Coefficient(0)))), " + ")
	}
	return box(w.spellings(new(big.Rat).SetInt(integer(answer.Value))))
}

// integer returns the value of an int or a *big.Int, and nil for anything else.
func integer(value any) *big.Int {
	if n, ok := value.(int); ok {
		return big.NewInt(int64(n))
	}
	x, _ := value.(*big.Int)
	return x
}

// typedList returns the items of a list of integers that has no brackets, and else nil.
// Such a list is typed in one box, so that the question does not tell its length.
func typedList(answer lesson.Answer) (items []*big.Int) {
	list, _ := answer.Value.(lesson.Sequence)
	if answer.Punctuation.Open != "" {
		return nil
	}
	for i := range list.Length {
		if items = append(items, integer(list.At(i))); items[i] == nil {
			return nil
		}
	}
	return items
}

// A grouping puts a mark between groups of three digits, in the numbers that have at least so many digits.
type grouping struct {
	mark   string
	digits int
}

// groupings returns the ways to write long numbers: in one block, with spaces, or with the mark that Ardoise
// prints. That is a comma only in English, since in French a comma starts the decimals. Ardoise leaves
// four digits in one block, and a student may not.
func (w writer) groupings() []grouping {
	printed := text.T{EN: ",", FR: "\u202f"}.In(w.Lang)
	return []grouping{{}, {" ", 5}, {" ", 4}, {printed, 5}, {printed, 4}}
}

// write returns the digits of |x|.
func (g grouping) write(x *big.Int) string {
	var out strings.Builder
	digits := strings.TrimPrefix(f.Typed(x), "-")
	for i := range len(digits) {
		if i > 0 && (len(digits)-i)%3 == 0 && len(digits) >= g.digits {
			out.WriteString(g.mark)
		}
		out.WriteByte(digits[i])
	}
	return out.String()
}

// signs lists what may stand before a negative number, zero and a positive number.
var signs = [3][]string{{"-", "- ", "−", "− "}, {"", "+", "+ ", "-", "- "}, {"", "+", "+ "}}

// spellings returns the ways to type a number.
func (w writer) spellings(x *big.Rat) (all []string) {
	var unsigned []string
	for _, g := range w.groupings() {
		numerator, denominator := g.write(x.Num()), g.write(x.Denom())
		if x.IsInt() {
			unsigned = append(unsigned, numerator)
		}
		if w.fractions {
			unsigned = append(unsigned, numerator+"/"+denominator, numerator+" / "+denominator)
		}
	}
	if places, exact := x.FloatPrec(); exact && places > 0 {
		decimal := strings.TrimPrefix(x.FloatString(places), "-")
		unsigned = append(unsigned, decimal, strings.Replace(decimal, ".", text.T{EN: ".", FR: ","}.In(w.Lang), 1))
	}
	for _, sign := range signs[x.Sign()+1] {
		for _, digits := range unsigned {
			all = append(all, sign+digits)
		}
	}
	return all
}

// listSpellings returns the ways to type a list. A comma with no space after it is
// not among the separators, since it could be part of a number.
func (w writer) listSpellings(list []*big.Int) (all []string) {
	for _, g := range w.groupings() {
		items := make([]string, len(list))
		for i, x := range list {
			if items[i] = g.write(x); x.Sign() < 0 {
				items[i] = "-" + items[i]
			}
		}
		for _, separator := range []string{"; ", ";", " ; ", " ;", ", "} {
			line := strings.Join(items, separator)
			all = append(all, line, strings.ReplaceAll(line, "-", "−"))
		}
	}
	return all
}
