package division

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/link"
	"ardoise/core/ring"
)

func TestAnExplodingQuotientIsRefusedBeforeItIsComputed(t *testing.T) {
	meter := &ring.Meter{}
	p := Lesson.Read(link.Read("", "a=(X+1)^1024&b=10^30X^100+(X+1)^99"), meter)
	read := meter.Count()
	if p.Solve() != nil || meter.Since(read).Muls > sampledTerms*(sampledTerms+1) {
		t.Errorf("%d mistakes, after %d multiplications", len(p.Mistakes), meter.Since(read).Muls)
	}
}

func TestTheEstimateSparesWhatStaysWithinTheLimit(t *testing.T) {
	for _, fragment := range []string{
		"a=X^1000&b=X-10^9",                // the remainder has 9,001 digits
		"a=(X+10^9)^1000&b=X+10^9",         // exact, with coefficients of up to 8,992 digits
		"a=X^1000(X+10^200)^20&b=X&ring=Q", // the growth is the dividend's, and stops
	} {
		lessontest.Solve(t, Lesson, fragment)
	}
}
