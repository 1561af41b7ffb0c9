package parse

import "testing"

func TestAnErrorPrintsWords(t *testing.T) {
	for text, want := range map[string]string{
		"7/2":     "parse: not an integer at bytes 0 to 3",
		"1+9^9^9": "parse: too many digits (the limit is 10000) at bytes 2 to 7",
	} {
		if got := integerError(text).Error(); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestEveryKindHasWordsOfItsOwn(t *testing.T) {
	seen := map[string]bool{"": true, Kind(0).String(): true}
	for k := Empty; int(k) < len(kindWords); k++ {
		if seen[k.String()] {
			t.Errorf("kind %d prints %q", int(k), k)
		}
		seen[k.String()] = true
	}
}
