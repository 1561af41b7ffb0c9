package rsa

import (
	"math/big"
	"testing"

	rt "ardoise/core/internal/ringtest"
)

func TestEveryMessageComesBack(t *testing.T) {
	primes := []int{2, 3, 5, 7, 11}
	for i := range len(primes) * len(primes) {
		p, q := primes[i/len(primes)], primes[i%len(primes)]
		for e := 1; e <= 13 && p != q; e++ {
			k, err := NewKey(rt.Int(p), rt.Int(q), rt.Int(e), nil)
			d := new(big.Int).ModInverse(rt.Int(e), rt.Int((p-1)*(q-1)))
			if d == nil {
				rt.Want(t, rt.Show(ErrExponent), err)
				continue
			}
			rt.Want(t, rt.Show(nil, p*q, d), err, k.N, k.D)
			for x := range p * q {
				c := k.Encrypt(rt.Int(x)).Power()
				rt.Want(t, rt.Show(new(big.Int).Exp(rt.Int(x), rt.Int(e), k.N), x, x), c, k.Decrypt(c).Power(), k.DecryptByCRT(c).X)
			}
		}
	}
}

func TestALongKey(t *testing.T) {
	mersenne := func(n uint) *big.Int { return new(big.Int).Sub(new(big.Int).Lsh(rt.Int(1), n), rt.Int(1)) }
	k, err := NewKey(mersenne(521), mersenne(607), rt.Int(65537), nil)
	rt.Want(t, "<nil>", err)
	x := rt.Digits(300, 10, 1)
	c := k.Encrypt(x).Power()
	rt.Want(t, rt.Show(x, x), k.Decrypt(c).Power(), k.DecryptByCRT(c).X)
}

func TestWhatMakesNoKey(t *testing.T) {
	for c, want := range map[[3]int]error{
		{561, 53, 17}: ErrPNotPrime, {-61, 53, 17}: ErrPNotPrime, {61, 1, 17}: ErrQNotPrime,
		{61, 61, 17}: ErrSamePrime, {61, 53, 0}: ErrExponent, {61, 53, -17}: ErrExponent,
	} {
		_, err := NewKey(rt.Int(c[0]), rt.Int(c[1]), rt.Int(c[2]), nil)
		rt.Want(t, rt.Show(want), err)
	}
}

func TestSplit(t *testing.T) {
	for _, c := range [][2]int{{53, 61}, {7, 7}, {3, 1<<61 - 1}} {
		p, q, err := Split(rt.Int(c[0]*c[1]), nil)
		rt.Want(t, rt.Show(c[0], c[1], nil), p, q, err)
	}
	const hard = 1_000_003 * 1_000_033
	for n, want := range map[int]error{
		0: ErrNotTwoPrimes, 1: ErrNotTwoPrimes, 61: ErrNotTwoPrimes, 30: ErrNotTwoPrimes,
		1<<61 - 1: ErrNotTwoPrimes, 2 * hard: ErrNotTwoPrimes, hard: ErrUnfactored,
	} {
		_, _, err := Split(rt.Int(n), nil)
		rt.Want(t, rt.Show(want), err)
	}
}
