package laboratory

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/experiment/steps"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

const (
	// guessBelow bounds the numbers that the room may propose.
	guessBelow = 100
	// maxGuesses is how many proposals the link keeps.
	maxGuesses = 40
)

// A guess is a pair that was proposed.
type guess struct{ a, b int }

// readGuesses reads a link's "55/89;60/97". What is not such a pair is left out, as an unknown key is.
func readGuesses(written string) (guesses []guess) {
	for item := range strings.SplitSeq(written, ";") {
		first, second, _ := strings.Cut(item, "/")
		a, _ := strconv.Atoi(strings.TrimSpace(first))
		b, _ := strconv.Atoi(strings.TrimSpace(second))
		if min(a, b) >= 1 && max(a, b) < guessBelow {
			guesses = guess{a, b}.after(guesses)
		}
	}
	return guesses
}

// after returns the guesses with g as the last one, and nowhere else.
func (g guess) after(guesses []guess) []guess {
	guesses = append(slices.DeleteFunc(slices.Clone(guesses), func(other guess) bool { return other == g }), g)
	return guesses[max(0, len(guesses)-maxGuesses):]
}

func writeGuesses(guesses []guess) string {
	items := make([]string, len(guesses))
	for i, g := range guesses {
		items[i] = strconv.Itoa(g.a) + "/" + strconv.Itoa(g.b)
	}
	return strings.Join(items, ";")
}

// lanes returns, for each method, the pair after each of its steps.
func (g guess) lanes() (lanes [len(steps.Methods)][][2]*big.Int) {
	a, b := big.NewInt(int64(g.a)), big.NewInt(int64(g.b))
	for i, t := range []*euclid.Trace[*big.Int]{euclid.Classic(ring.Z(nil), a, b), euclid.Centred(a, b, nil)} {
		for k := 1; k <= t.Divisions(); k++ {
			lanes[i] = append(lanes[i], [2]*big.Int{t.Remainder(k), t.Remainder(k + 1)})
		}
	}
	binary := euclid.Binary(a, b, nil)
	for k := 1; k <= binary.Iterations(); k++ {
		u, v := binary.Pair(k)
		lanes[steps.Binary] = append(lanes[steps.Binary], [2]*big.Int{u, v})
	}
	return lanes
}

// lengthOf returns the steps of the slowest method.
func lengthOf(g guess) int {
	lanes := g.lanes()
	return max(len(lanes[0]), len(lanes[1]), len(lanes[2]))
}

func (c *pairCounts) guessTab() tab {
	starts := 0
	fields := []field{
		integerField("a", text.T{EN: "the first number", FR: "le premier entier"}, "87", 1, guessBelow-1),
		integerField("b", text.T{EN: "the second number", FR: "le second entier"}, "24", 1, guessBelow-1),
	}
	return tab{
		name: "guess", label: text.T{EN: "Guess", FR: "Défi"},
		inputs: func(options) inputs {
			return inputs{fields: fields, submit: text.T{EN: "Race", FR: "Lancer la course"}}
		},
		open: func(read *settings) (*study, *lesson.Mistake) {
			s := c.study(guessBelow-1, func(steps.Method) bool { return true })
			guesses := readGuesses(read.link.Get("pairs"))
			s.draw = func(lang text.Lang) content {
				return content{above: &race{Guesses: guesses, Starts: starts, Lang: lang, counts: c}}
			}
			s.submit = func() {
				guesses = guess{read.numbers["a"], read.numbers["b"]}.after(guesses)
				starts++
				browser.Push(browser.Link().With("pairs", writeGuesses(guesses)))
			}
			return s, nil
		},
	}
}
