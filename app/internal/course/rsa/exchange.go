package rsa

import (
	"errors"
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/rsa"
)

// An exchange is a key, and the message that is sent with it, if there is one.
type exchange struct {
	*rsa.Key
	// splits is true if the problem gives n in place of p and q, and encrypts if it gives x.
	splits, encrypts bool
	// c is nil if there is no message. Otherwise x is what it decrypts to, and shortcut finds x again.
	c, x     *big.Int
	shortcut rsa.Shortcut
}

// mostDigits keeps short the tests of primality, which cannot be interrupted. The other fields may be as long as pq.
const mostDigits = 300

// newExchange runs the whole exchange. Its error is a *[lesson.Mistake].
func newExchange(problem *lesson.Problem) (t *exchange, err error) {
	t = &exchange{splits: problem.Value("p") == nil && problem.Value("q") == nil, encrypts: problem.Value("x") != nil}
	for _, input := range problem.Inputs {
		limit := 2 * mostDigits
		if input.Key == "p" || input.Key == "q" || input.Key == "n" && t.splits {
			limit = mostDigits
		}
		if residue.IsLongerThan(problem.Value(input.Key), limit) {
			return nil, lesson.Refuse(input.Key, tooLong, limit)
		}
	}
	if t.Key, err = readKey(problem, t.splits); err != nil {
		return nil, err
	}
	for _, key := range []string{"x", "c"} {
		if message, ok := problem.Value(key).(*big.Int); ok && (message.Sign() < 0 || message.Cmp(t.N) >= 0) {
			return nil, lesson.Refuse(key, outOfRange, pred(t.N))
		}
	}
	if t.c, _ = problem.Value("c").(*big.Int); t.encrypts {
		given := t.c
		if t.c = t.Encrypt(problem.Int("x")).Power(); given != nil && given.Cmp(t.c) != 0 {
			return nil, offering(lesson.Refuse("c", twoMessages), decryptOnly, "x=")
		}
	}
	if t.c != nil {
		t.x, t.shortcut = t.Decrypt(t.c).Power(), t.DecryptByCRT(t.c)
	}
	return t, nil
}

// readKey makes the key from p and q, or from the factors of n.
func readKey(problem *lesson.Problem, splits bool) (key *rsa.Key, err error) {
	p, _ := problem.Value("p").(*big.Int)
	q, _ := problem.Value("q").(*big.Int)
	n, _ := problem.Value("n").(*big.Int)
	e, meter := problem.Int("e"), problem.Ring.Meter()
	switch {
	case splits && n != nil:
		p, q, err = rsa.Split(n, meter)
	case p == nil:
		return nil, lesson.Refuse("p", primeMissing)
	case q == nil:
		return nil, lesson.Refuse("q", primeMissing)
	case n != nil && n.Cmp(new(big.Int).Mul(p, q)) != 0:
		return nil, offering(lesson.Refuse("n", notTheProduct), splitOnly, "p=&q=")
	}
	if err == nil {
		key, err = rsa.NewKey(p, q, e, meter)
	}
	switch {
	case err == nil:
		return key, nil
	case errors.Is(err, rsa.ErrUnfactored):
		return nil, lesson.Refuse("n", unfactored)
	case errors.Is(err, rsa.ErrPNotPrime):
		return nil, lesson.Refuse("p", notPrime, p)
	case errors.Is(err, rsa.ErrQNotPrime):
		return nil, lesson.Refuse("q", notPrime, q)
	case errors.Is(err, rsa.ErrExponent):
		return nil, refuseExponent(p, q, e)
	case splits:
		return nil, lesson.Refuse("n", notTwoPrimes)
	}
	return nil, lesson.Refuse("q", samePrime)
}

// refuseExponent says why e makes no key, and offers the smallest exponent above 1 that does.
func refuseExponent(p, q, e *big.Int) *lesson.Mistake {
	phi, other := totient(p, q), big.NewInt(3)
	mistake := lesson.Refuse("e", notPositive)
	if e.Sign() > 0 {
		mistake = lesson.Refuse("e", notCoprime, phi, new(big.Int).GCD(nil, nil, e, phi))
	}
	for new(big.Int).ModInverse(other, phi) == nil {
		other.Add(other, big.NewInt(2))
	}
	return offering(mistake, takeExponent, lesson.Keys("e", other), other)
}

func offering(mistake *lesson.Mistake, label text.T, keys string, args ...any) *lesson.Mistake {
	mistake.Offer = lesson.Offer{Label: f.Say(label, args...), Keys: keys}
	return mistake
}

// totient returns φ(pq), for two different primes.
func totient(p, q *big.Int) *big.Int { return new(big.Int).Mul(pred(p), pred(q)) }

// pred returns x − 1.
func pred(x *big.Int) *big.Int { return new(big.Int).Sub(x, big.NewInt(1)) }
