package rsa

import (
	"fmt"
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"p=61&q=53&e=17&x=65":        "n=3233 phi=3120 d=2753 cipher=2790",
		"n=3233&e=17&x=65":           "n=3233 phi=3120 d=2753 cipher=2790",
		"p=61&q=53&n=3233&e=17&x=65": "cipher=2790",
		"n=3233&e=17&c=2790":         "message=65",
		"p=17&q=23&e=5":              "n=391 phi=352 d=141",
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
}

// The prime 2, and the messages that share a factor with n, are where a shortcut could fail.
func TestEveryMessageOfSmallKeysComesBack(t *testing.T) {
	for _, key := range [][2]int{{2, 3}, {5, 2}, {3, 5}} {
		for x := range key[0] * key[1] {
			keys, c := fmt.Sprintf("p=%d&q=%d&e=3", key[0], key[1]), x*x*x%(key[0]*key[1])
			lessontest.Expect(t, Lesson, fmt.Sprint(keys, "&x=", x), fmt.Sprint("cipher=", c))
			lessontest.Expect(t, Lesson, fmt.Sprint(keys, "&c=", c), fmt.Sprint("message=", x))
			lessontest.Solvable(t, Lesson, fmt.Sprint(keys, "&c=", c))
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ fragment, key, words, offer string }{
		{"p=15&q=7&e=5", "p", "not prime", ""},
		{"p=7&q=-5&e=5", "q", "not prime", ""},
		{"p=7&q=7&e=5", "q", "different", ""},
		{"p=7&e=5", "q", "both", ""},
		{"e=5", "p", "both", ""},
		{"p=7&q=11&n=78&e=7", "n", "either", "p=&q="},
		{"n=49&e=5", "n", "two different primes", ""},
		{"n=30&e=7", "n", "two different primes", ""},
		{"n=2^67-1&e=5", "n", "cannot factor", ""},
		{"p=7&q=11&e=9", "e", "60, but 3 divides", "e=7"},
		{"p=7&q=11&e=-7", "e", "positive", "e=7"},
		{"p=7&q=11&e=7&x=77", "x", "0 to 76", ""},
		{"p=7&q=11&e=7&c=-1", "c", "0 to 76", ""},
		{"p=7&q=11&e=7&x=2&c=3", "c", "either", "x="},
		{"p=10^300&q=11&e=7", "p", "300 digits", ""},
		{"p=7&q=11&e=10^600", "e", "600 digits", ""},
	} {
		if offer := lessontest.Refused(t, Lesson, c.fragment, c.key, c.words).Offer; offer.Keys != c.offer {
			t.Errorf("%s offers %q, want %q", c.fragment, offer.Keys, c.offer)
		}
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "encrypt", "p=61&q=53&e=17&x=65", text.FR)
	lessontest.Golden(t, Lesson, "break", "n=187&e=7&c=11", text.EN)
}

func TestSlipsAreNamed(t *testing.T) {
	const encrypting, breaking = "p=61&q=53&e=17&x=65", "n=187&e=7&c=11"
	for _, c := range []struct{ fragment, answers, want, words string }{
		{encrypting, "phi=3232", "wrong phi-prime", ""},
		{encrypting, "d=2092", "wrong rsa-modulus", ""},
		{encrypting, "d=-367", "right unreduced", "now reduce it"},
		{encrypting, "cipher=1105", "wrong times-exponent", ""},
		{encrypting, "cipher=588", "wrong ed-swapped", ""},
		{encrypting, "dp=8", "wrong rsa-modulus", ""},
		{encrypting, "d=2754; cipher=2790; dp=54", "follows", ""},
		{breaking, "p=17; q=11; phi=160; d=23; message=88; dp=7", "right", ""},
		{breaking, "p=13", "wrong other", "Try the primes"},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.Discreet(t, Lesson, "p=10007&q=20011&e=17&x=123456", "n=200250077&e=17&c=123456")
	lessontest.Alike(t, Lesson, byHand, "n=187&e=7&c=11", "p=17&q=23&e=5")
}
