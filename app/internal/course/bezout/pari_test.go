//go:build verify

package bezout

import (
	"strconv"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		if s.Ring == "Z" && s.OneIn(3) { // small enough for a search
			small := func(key string, most int) paritest.Argument {
				return paritest.Whole(key, strconv.Itoa(s.IntN(most)-most/5))
			}
			return []paritest.Argument{small("a", 30), small("b", 30), small("c", 900), paritest.Whole("natural", "1")}
		}
		if s.OneIn(3) {
			return append(s.Pair(s.Value, "ab"), paritest.Element("c", s.Value(s.Size())))
		}
		return s.Pair(s.Value, "ab")
	})
}
