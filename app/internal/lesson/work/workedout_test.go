package work

import (
	"strings"
	"testing"

	"ardoise/app/internal/notation/text"
)

func TestOnlyResultsAreWorkedOut(t *testing.T) {
	for _, c := range []struct {
		texts           string
		fractions, want bool
	}{
		{"15|−9|+3|(-4)|1 594 323|1,594,323", false, true},
		{"87-3*24|3^13|3¹³|(1+2)|30/2|3×5|5!|F(7)|2(3)|2+0", false, false},
		{`0|-47/2|X^2-1|x² − 1|1/2 X^2 - (3/2)X + 9/2|-X/5+2/5|(1-X)/2|3*X^2|\frac{1}{2}X^{2}|X^2/3|2X/3`, true, true},
		{"(X+1)(X-1)|X+X|X*X|2*3X|(X+1)^2|X^2+1-1|2^3X|X(X+1)|1/2+1/3", true, false},
	} {
		for typed := range strings.SplitSeq(c.texts, "|") {
			if isWorkedOut(typed, c.fractions) != c.want {
				t.Errorf("%q: worked out is %t", typed, !c.want)
			}
		}
	}
}

func TestACalculationGetsNoVerdict(t *testing.T) {
	a, s, _, _ := sample(nil)
	if mark := enter(a, s, "3+4"); mark.Verdict != "" || !strings.Contains(english(a.Complaint(s, text.EN)), "Work it out") {
		t.Errorf("3+4 is %q, with the complaint %q", mark.Verdict, english(a.Complaint(s, text.EN)))
	}
}
