package lesson

import (
	"math/big"
	"testing"

	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/link"
	"ardoise/core/ring"
)

// squaring squares a, n times.
var squaring = &Lesson{
	Name:     "squaring",
	Fields:   []Field{{Key: "a"}, {Key: "n", Kind: Integer}, {Key: "m", Kind: List, Optional: true}},
	Rings:    true,
	Methods:  []Method{{Name: "usual"}, {Name: "bits", IntegersOnly: true}},
	Examples: []Example{{Keys: "a=3&n=2&m=7"}},
	Solve: func(p *Problem) (*Solution, error) {
		x := p.Value("a")
		for range p.Int("n").Int64() {
			x = p.Ring.Mul(x, x)
		}
		return &Solution{Results: []Result{{Value: x}}, Write: func(*work.Page) {}}, nil
	},
}

func read(fragment string) *Problem { return squaring.Read(link.Read("", fragment), &ring.Meter{}) }

func TestMissingInputsTakeTheFirstExample(t *testing.T) {
	for fragment, want := range map[string]string{
		"step=2&other=1":  "a=3&n=2&m=7",
		"n=5":             "a=3&n=5&m=",
		"m=11":            "a=3&n=2&m=11",
		"ring=Q&a=&n=1":   "a=&n=1&m=&ring=Q",
		"method=bits&m=1": "a=3&n=2&m=1&method=bits",
	} {
		if got := squaring.Inputs(link.Read("", fragment)).Fragment(); got != want {
			t.Errorf("%s: got %s, want %s", fragment, got, want)
		}
	}
}

func TestAnIndeterminateChoosesTheRingOnlyIfTheLinkDoesNot(t *testing.T) {
	for fragment, want := range map[string]string{"a=5": "Z", "a=t+1": "Q", "a=5&m=2;X": "Q", "a=x&ring=GF(7)": "F7"} {
		if got := read(fragment).Ring.String(); got != want {
			t.Errorf("%s: got %s, want %s", fragment, got, want)
		}
	}
	if mistakes := read("a=x&ring=Z").Mistakes; len(mistakes) != 1 || mistakes[0].Offer.Keys != "ring=Q" {
		t.Errorf("over Z: %v", mistakes)
	}
}

func TestEachFieldGetsItsOwnMistakeAndPlace(t *testing.T) {
	mistakes := read("a=abc&n=1&m=2; 3; 7/2").Mistakes
	if len(mistakes) != 2 || mistakes[0].Key != "a" {
		t.Fatalf("got %v", mistakes)
	}
	if before, at, _ := mistakes[1].Place(); before != "2; 3; " || at != "7/2" {
		t.Errorf("marks %q after %q", at, before)
	}
}

func TestAnExplodingCoefficientIsAMistakeNotAFault(t *testing.T) {
	if p := read("a=10&n=14&ring=Q"); p.Solve() != nil || len(p.Mistakes) != 1 {
		t.Error("10^16384 is not refused")
	}
	if read("a=10&n=13&ring=Q").Solve() == nil {
		t.Error("10^8192 is refused")
	}
}

func TestEncoded(t *testing.T) {
	for want, value := range map[string]any{
		"none": nil, "-5": big.NewInt(-5), "12": 12, "0": ring.Poly{},
		"-47/2,0,1": ring.Poly{big.NewRat(-47, 2), new(big.Rat), big.NewRat(1, 1)},
		"0,1,4":     Sequence{3, func(i int) Value { return big.NewInt(int64(i * i)) }},
	} {
		if got, _ := (Result{Value: value}).Encoded(nil); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
