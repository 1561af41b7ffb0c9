package laboratory

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"ardoise/app/internal/experiment/steps"
	"ardoise/app/internal/lesson"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

const (
	// guessBelow bounds the numbers that the room may propose.
	guessBelow = 100
	// maxGuesses is how many proposals the link keeps.
	maxGuesses = 40
	// pace is the time of one step of a race.
	pace = 450 * time.Millisecond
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

// A race shows the three methods on the last guess, one step at a time.
type race struct {
	*census
	guesses []guess
	// left is the number of steps still to show; a link opens on a finished race.
	left int
	tick ui.Timer
}

// lengthOf returns the steps of the slowest method.
func lengthOf(g guess) int {
	lanes := g.lanes()
	return max(len(lanes[0]), len(lanes[1]), len(lanes[2]))
}

func (c *census) guessView() view {
	r := &race{census: c}
	fields := []field{
		integerField("a", text.T{EN: "the first number", FR: "le premier entier"}, "87", 1, guessBelow-1),
		integerField("b", text.T{EN: "the second number", FR: "le second entier"}, "24", 1, guessBelow-1),
	}
	return view{
		name: "guess", label: text.T{EN: "Guess", FR: "Défi"},
		inputs: func(options) inputs {
			return inputs{fields: fields, submit: text.T{EN: "Race", FR: "Lancer la course"}}
		},
		open: func(read *reading) (*sheet, *lesson.Mistake) {
			s := c.sheet(guessBelow-1, func(steps.Method) bool { return true })
			r.guesses = readGuesses(read.link.Get("pairs"))
			s.draw = func(lang text.Lang) content { return content{live: func() *m.Node { return r.markup(lang) }} }
			s.close = func() { r.tick.Stop(); r.left = 0 }
			s.handle = func(e ui.Event) bool {
				switch e.Action {
				case "submit":
					r.start(guess{read.numbers["a"], read.numbers["b"]})
				case "forget":
					c.host.Push(c.host.Link().Without("pairs"))
				default:
					return false
				}
				return true
			}
			return s, nil
		},
	}
}

func (r *race) start(g guess) {
	r.guesses = g.after(r.guesses)
	r.host.Push(r.host.Link().With("pairs", writeGuesses(r.guesses)))
	if !ui.Still() {
		r.left = lengthOf(g) + 1
		r.advance()
	}
}

func (r *race) advance() {
	if r.left--; r.left > 0 {
		r.host.After(&r.tick, pace, r.advance)
	}
	r.host.Redraw()
}
