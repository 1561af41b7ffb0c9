package parse

import (
	"errors"
	"math/big"
	"strings"
	"testing"

	"ardoise/core/ring"
)

// field returns F_p, or Q for 0.
func field(p int64) ring.Field {
	if p == 0 {
		return ring.Q(nil)
	}
	return ring.Fp(big.NewInt(p), nil)
}

// coefficients lists those of f from degree 0 up.
func coefficients(f ring.Poly) string {
	list := make([]string, len(f))
	for i, c := range f {
		list[i] = c.RatString()
	}
	return strings.Join(list, " ")
}

// A refusal is a text whose expected place stands between ‹ and ›.
type refusal struct {
	marked string
	kind   Kind
}

var unmarked = strings.NewReplacer("‹", "", "›", "").Replace

func checkRefusals(t *testing.T, read func(text string) error, refusals []refusal) {
	t.Helper()
	for _, want := range refusals {
		text := unmarked(want.marked)
		err := refusalIn(read(text))
		if err == nil {
			t.Errorf("%q is accepted", text)
			continue
		}
		got := refusal{text[:err.Start] + "‹" + text[err.Start:err.End] + "›" + text[err.End:], err.Kind}
		if got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

// refusalIn returns the *Error in err, or nil.
func refusalIn(err error) *Error {
	e, _ := errors.AsType[*Error](err)
	return e
}

func integerError(text string) error {
	_, _, err := Integer(text, nil)
	return err
}

func polynomialError(k ring.Field) func(string) error {
	return func(text string) error {
		_, _, err := Polynomial(text, k)
		return err
	}
}

func listError(text string) error {
	_, err := List(text)
	return err
}

func ringError(text string) error {
	_, err := Ring(text)
	return err
}
