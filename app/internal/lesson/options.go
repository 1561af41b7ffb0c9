package lesson

import (
	"cmp"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// An Option is a key that says how a problem is asked, and holds no number.
type Option struct {
	Key string
	// Label, if set, gives the option a box to tick, which sets its key to Value, or else to 1. It is written as for [f.Say].
	Label text.T
	Value string
	// Needs, if set, is a field that must hold an integer for the option to apply.
	Needs string
}

// On returns the value of the key when the box is ticked.
func (o Option) On() string { return cmp.Or(o.Value, "1") }

// Applies reports whether an option makes sense for a problem.
func (o Option) Applies(p *Problem) bool {
	return o.Needs == "" || p.Ring.IsZ() && p.Value(o.Needs) != nil
}

// Ticked reports whether an option applies, and its box is ticked.
func (p *Problem) Ticked(o Option) bool { return o.Applies(p) && p.Link.Get(o.Key) == o.On() }

// Letters is the option that gives the unknowns the names that they have in the student's question, such as "u,v".
var Letters = Option{Key: "letters"}

var (
	badLetters = text.T{
		EN: "The link must name each unknown by a different letter, as in “letters=#1”.",
		FR: "Le lien doit nommer chaque inconnue par une lettre différente, comme dans « letters=#1 ».",
	}
	usualLetters = text.T{EN: "Use the usual letters", FR: "Prendre les lettres habituelles"}
	lettersTaken = text.T{
		EN: "Your $#1$ is written $#2$ here, as this page has another use for $#3$.",
		FR: "Votre $#1$ s'écrit ici $#2$, car cette page emploie déjà la lettre $#3$.",
	}
)

// Unknowns returns the letters that [Letters] gives to the unknowns, whose usual ones are, say, "xy".
// If it picks one that is taken by something else on the page, the usual ones stay, and the note says so.
func (p *Problem) Unknowns(usual, taken string) (letters string, note f.Prose, err error) {
	typed := strings.ReplaceAll(p.Link.Get(Letters.Key), " ", "")
	if typed == "" {
		return usual, f.Prose{}, nil
	}
	spell := func(letters string) string { return strings.Join(strings.Split(letters, ""), ",") }
	letters = strings.ReplaceAll(typed, ",", "")
	valid := len(letters) == len(usual) && typed == spell(letters)
	for i, r := range letters {
		valid = valid && ('a' <= r && r <= 'z' || 'A' <= r && r <= 'Z') && strings.IndexRune(letters, r) == i
	}
	if !valid {
		mistake := Refuse(Letters.Key, badLetters, spell(usual))
		mistake.Offer = Offer{f.Say(usualLetters), Letters.Key + "="}
		return "", f.Prose{}, mistake
	}
	if p.Ring.Polynomial {
		taken += "X"
	}
	i := strings.IndexAny(letters, taken)
	if i < 0 {
		return letters, f.Prose{}, nil
	}
	tuple := func(letters string) *f.Node {
		if len(letters) == 1 {
			return f.New(letters)
		}
		return f.New("(" + spell(letters) + ")")
	}
	return usual, f.Say(lettersTaken, tuple(letters), tuple(usual), f.New(letters[i:i+1])), nil
}
