package parse

import "testing"

func TestGaussianSpellings(t *testing.T) {
	for want, texts := range map[string][]string{
		"11 + 3i": {"11+3i", "3i + 11", "11 + 3 i", "11+i*3", `11+3\mathrm{i}`, "11 + 3𝑖", "z = 11 + 3i", "(22+6i)/2"},
		"2 - i":   {"2 − i", "2 + i^3"},
		"32i":     {"(1+i)^10", "(1 + i)¹⁰"},
		"-i":      {"i³"},
		"-1":      {"i*i"},
		"0":       {"i^2/2 + 1/2"},
	} {
		for _, text := range append(texts, want) {
			z, reading, err := Gaussian(text, nil)
			if err != nil || plainGaussian(z) != want || reading.Differs == (text == want) {
				t.Errorf("%q: got %v, %v, %v, want %s", text, z, reading, err, want)
			}
		}
	}
}

func TestGaussianRefusals(t *testing.T) {
	checkRefusals(t, func(text string) error {
		_, _, err := Gaussian(text, nil)
		return err
	}, []refusal{{"‹1/2 + i›", NotGaussian}, {"1 + ‹x›", NotGaussian}, {"1 + ‹i2›", LostExponent}, {"2/‹(1+i)›", NotGaussian}, {"2^‹i›", BadExponent}})
}

func TestHasImaginaryUnit(t *testing.T) {
	for text, want := range map[string]bool{"1+i": true, "3𝑖": true, "12": false, "fib(3)": false, "i = 3": false, `2\times3`: false} {
		if HasImaginaryUnit(text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}
