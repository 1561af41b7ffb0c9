package work

import (
	"errors"
	"math/big"
	"slices"
	"strings"

	"ardoise/app/internal/lesson/inputerror"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// LongestAnswer is the most characters that a cell holds.
const LongestAnswer = 200

var (
	notInBase    = text.T{EN: "Type this number in base #1, using only that base's digits.", FR: "Saisissez ce nombre en base #1, avec les seuls chiffres de cette base."}
	farTooBig    = text.T{EN: "This is far larger than anything in this exercise.", FR: "C'est bien plus grand que tout ce qui figure dans cet exercice."}
	notWorkedOut = text.T{EN: "This is still a calculation. Work it out, and type the number.", FR: "C'est encore un calcul. Effectuez-le, et saisissez le nombre obtenu."}
	notExpanded  = text.T{
		EN: "This is still a calculation. Work it out: expand, and gather the terms of each degree.",
		FR: "C'est encore un calcul. Effectuez-le : développez, et regroupez les termes de même degré.",
	}

	noneSpellings = []string{"none", "no", "aucun", "aucune", "non", "∅"}
	digitsOnly    = strings.NewReplacer("−", "-", "–", "-")
)

// An answer is a cell's text, as read.
type answer struct {
	// value is nil if the text cannot be read; complaint then says why.
	value     Value
	complaint func(text.Lang) f.Prose
	// loose is true if a coefficient is not written as an element of F_p.
	loose bool
}

func refuse(message text.T, args ...any) answer {
	return answer{complaint: func(text.Lang) f.Prose { return f.Say(message, args...) }}
}

func (ex *Exercise) read(c *Cell, typed string) (a answer) {
	switch {
	case c.mayBeNone && slices.Contains(noneSpellings, strings.ToLower(strings.TrimSpace(typed))):
		return answer{value: None}
	case ex.Base != 0:
		x, ok := new(big.Int).SetString(digitsOnly.Replace(strings.Join(strings.Fields(typed), "")), ex.Base)
		if !ok {
			return refuse(notInBase, ex.Base)
		}
		a.value = x
	default:
		value, _, err := ex.Ring.Parse(typed)
		if cause, refused := errors.AsType[*parse.Error](err); refused {
			return answer{complaint: func(lang text.Lang) f.Prose {
				return f.Say(text.Same("#1"), inputerror.Explain(cause, typed, lang))
			}}
		}
		switch a.value = value; {
		case isWorkedOut(typed, ex.Ring.Polynomial):
		case ex.Ring.Polynomial:
			return refuse(notExpanded)
		default:
			return refuse(notWorkedOut)
		}
	}
	if !within(a.value, workable) {
		return refuse(farTooBig)
	}
	a.loose = ex.Ring.P != nil && isLoose(typed, ex.Ring.P)
	return a
}

// isLoose reads a text again over Q, since the reading over F_p has reduced it.
// A small negative coefficient passes: −1 is how one writes p − 1.
func isLoose(typed string, p *big.Int) bool {
	poly, _, err := parse.Polynomial(typed, ring.Q(nil))
	return err == nil && slices.ContainsFunc(poly, func(c *big.Rat) bool { return !c.IsInt() || c.Num().CmpAbs(p) >= 0 })
}
