package truthtest

import (
	"math"
	"math/big"
	"slices"
)

// apply returns the value of a named function. Its arguments are the row of a matrix if there are several.
func (a arithmetic) apply(name string, argument value) value {
	list := []value{argument}
	if len(argument.rows) == 1 {
		list = argument.rows[0]
	}
	switch name {
	case "deg":
		p, _ := a.element(argument)
		need(len(p) > 0)
		return small(p.Degree())
	case "len":
		return small(max(1, argument.integer().BitLen()))
	case "log", "ln":
		return roughly(math.Log(a.real(argument)))
	case "N":
		z, _ := a.element(argument)
		re, im := whole(z[:min(1, len(z))]), whole(z[min(1, len(z)):])
		return a.add(a.mul(re, re), a.mul(im, im))
	case "φ":
		return small(totient(argument.upTo(1e12)))
	case "det":
		need(len(argument.rows) == 2 && len(argument.rows[0]) == 2)
		m := argument.rows
		return a.sub(a.mul(m[0][0], m[1][1]), a.mul(m[0][1], m[1][0]))
	case "min":
		return slices.MinFunc(list, a.compare)
	case "max":
		return slices.MaxFunc(list, a.compare)
	}
	need(len(list) > 1 && !a.gaussian)
	result := list[0]
	for _, x := range list[1:] {
		switch name {
		case "gcd", "pgcd":
			result = a.gcd(result, x)
		case "lcm", "ppcm":
			result = a.gcd(a.quo(a.mul(result, x), a.gcd(result, x)), small(0))
		default:
			need(false)
		}
	}
	return result
}

// gcd is not negative, or monic.
func (a arithmetic) gcd(x, y value) value {
	if !a.polynomial {
		return integer(new(big.Int).GCD(nil, nil, x.integer(), y.integer()))
	}
	p, r := a.element(x)
	q, _ := a.element(y)
	for len(q) > 0 {
		_, rest := r.DivMod(p, q)
		p, q = q, rest
	}
	return whole(r.Mul(p, r.Normalizer(p)))
}

func totient(n int) int {
	count := n
	for p := 2; p*p <= n; p++ {
		if n%p == 0 {
			count -= count / p
		}
		for n%p == 0 {
			n /= p
		}
	}
	if n > 1 {
		count -= count / n
	}
	return count
}

func fibonacci(n int) value {
	x, y := big.NewInt(0), big.NewInt(1)
	for range n {
		x, y = y, x.Add(x, y)
	}
	return integer(x)
}
