package steps

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// traced is the count that the lesson shows.
func traced(method Method, a, b int) int {
	x, y := big.NewInt(int64(a)), big.NewInt(int64(b))
	switch method {
	case Centred:
		return euclid.Centred(x, y, nil).Divisions()
	case Binary:
		return euclid.Binary(x, y, nil).Iterations()
	}
	return euclid.Classic(ring.Z(nil), x, y).Divisions()
}

func grown(method Method, side int) *Table {
	table := NewTable(method)
	table.Grow(side, nil)
	return table
}

func surveyed(method Method, n int) *Survey {
	table, survey := grown(method, n), &Survey{}
	for k := 1; k <= n; k++ {
		survey.Add(table.Line(k))
	}
	return survey
}

func TestSmallPairsAgreeWithTheTraces(t *testing.T) {
	const n = 120
	for _, method := range Methods {
		empty, partial, full, survey := grown(method, 0), grown(method, 17), grown(method, n), surveyed(method, n)
		worst := 0
		for b := 1; b <= n; b++ {
			var total, coprimeTotal, coprimes int64
			for a := 1; a <= n; a++ {
				want := traced(method, a, b)
				if got := []int{empty.Count(a, b), partial.Count(a, b), int(full.Row(b, n)[a-1])}; !slices.Equal(got, []int{want, want, want}) {
					t.Fatalf("method %d on (%d, %d): %v, want %d", method, a, b, got, want)
				}
				if a > b {
					continue
				}
				total, worst = total+int64(want), max(worst, want, traced(method, b, a))
				if new(big.Int).GCD(nil, nil, big.NewInt(int64(a)), big.NewInt(int64(b))).Int64() == 1 {
					coprimeTotal, coprimes = coprimeTotal+int64(want), coprimes+1
				}
			}
			if survey.Mean(b).Cmp(big.NewRat(total, int64(b))) != 0 || survey.Tau(b).Cmp(big.NewRat(coprimeTotal, coprimes)) != 0 || int(survey.Worsts[b-1]) != worst {
				t.Fatalf("method %d at %d: T = %v, τ = %v, worst %v", method, b, survey.Mean(b), survey.Tau(b), survey.Worsts[b-1])
			}
		}
	}
}

func TestLargePairsAgreeWithTheTraces(t *testing.T) {
	tables := []*Table{grown(Classic, MaxSide), grown(Centred, MaxSide), grown(Binary, MaxSide)}
	rapid.Check(t, func(t *rapid.T) {
		b := rapid.IntRange(1, 10_000).Draw(t, "b")
		for a := rapid.IntRange(1, 97).Draw(t, "first"); a <= 10_000; a += 97 {
			for _, method := range Methods {
				if got, want := tables[method].Count(a, b), traced(method, a, b); got != want {
					t.Fatalf("method %d on (%d, %d): %d, want %d", method, a, b, got, want)
				}
			}
		}
	})
}

func TestCourseValues(t *testing.T) {
	classic, centred := surveyed(Classic, 1000), surveyed(Centred, 100)
	for want, got := range map[string]*big.Rat{
		"26/5": classic.Tau(100), "114/25": classic.Mean(100), "41/10": centred.Tau(100), "182/25": classic.Tau(1000),
	} {
		if got.String() != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
	for survey, want := range map[*Survey][3]int{classic: {55, 89, 10}, centred: {29, 70, 6}} {
		records := survey.Records(100)
		if last := records[len(records)-1]; [3]int{last.K, last.N, last.Worst} != want {
			t.Errorf("the worst pair is %+v, want %v", last, want)
		}
	}
}

func TestALineOutOfTurnIsIgnored(t *testing.T) {
	survey := surveyed(Classic, 5)
	survey.Add(Line{N: 5, Total: 99})
	survey.Add(Line{N: 7, Total: 99})
	if survey.Len() != 5 {
		t.Errorf("the survey has %d lines", survey.Len())
	}
}
