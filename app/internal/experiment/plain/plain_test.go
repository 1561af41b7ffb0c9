package plain

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"ardoise/core/euclid"
	"ardoise/core/fibonacci"
	"ardoise/core/power"
	"ardoise/core/ring"
)

func positive(t *rapid.T, name string) *big.Int {
	x := new(big.Int).SetBytes(rapid.SliceOfN(rapid.Byte(), 0, 40).Draw(t, name))
	return x.Add(x, big.NewInt(1))
}

func TestGCDsAndInverse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := positive(t, "a"), positive(t, "b")
		want := euclid.Classic(ring.Z(nil), a, b).GCD()
		for i, got := range []*big.Int{Classic(a, b), Centred(a, b), Binary(a, b), Euclid(ring.Z(nil), a, b)} {
			if got.Cmp(want) != 0 {
				t.Fatalf("method %d: %v, want %v", i, got, want)
			}
		}
		m := new(big.Int).Add(a, b)
		if want := new(big.Int).ModInverse(a, m); want != nil && Inverse(a, m).Cmp(want) != 0 {
			t.Fatalf("inverse %v, want %v", Inverse(a, m), want)
		}
	})
}

func value(digits Digits) *big.Int {
	x := new(big.Int)
	for _, digit := range slices.Backward(digits) {
		x.Mul(x, big.NewInt(10)).Add(x, big.NewInt(digit))
	}
	return x
}

func TestProducts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 300).Draw(t, "n")
		digits := rapid.SliceOfN(rapid.Int64Range(0, 9), n, n)
		x, y := Digits(digits.Draw(t, "x")), Digits(digits.Draw(t, "y"))
		school, fast := School(x, y), Karatsuba(x, y, rapid.IntRange(1, 40).Draw(t, "cutoff"))
		if want := new(big.Int).Mul(value(x), value(y)); value(school).Cmp(want) != 0 || !slices.Equal(school, fast) {
			t.Fatalf("school %v, Karatsuba %v, want %v", school, fast, want)
		}
	})
}

func TestPowersMakeTheTracesMultiplications(t *testing.T) {
	for method, raise := range map[power.Method]func(func(x, y *big.Int) *big.Int, *big.Int, int) *big.Int{
		power.Naive: NaivePower[*big.Int], power.Recursive: RecursivePower[*big.Int], power.Iterative: IterativePower[*big.Int],
	} {
		for n := 1; n <= 130; n++ {
			meter, three := &ring.Meter{}, big.NewInt(3)
			got, want := raise(ring.Z(meter).Mul, three, n), power.Raise(ring.Z(nil), three, big.NewInt(int64(n)), method)
			if got.Cmp(want.Power()) != 0 || meter.Muls != want.Multiplications() {
				t.Fatalf("method %d: 3^%d = %v in %d multiplications", method, n, got, meter.Muls)
			}
		}
	}
}

func TestFibonaccis(t *testing.T) {
	for n := 1; n <= 200; n++ {
		got := []*big.Int{MemoFibonacci(n), IterativeFibonacci(n), MatrixFibonacci(n), BinetFibonacci(n)}
		if n <= 20 {
			got = append(got, NaiveFibonacci(n))
		}
		for i, f := range got {
			if f.Cmp(fibonacci.Iterative(n, nil).Value()) != 0 {
				t.Fatalf("method %d: F(%d) = %v", i, n, f)
			}
		}
	}
}
