// Package arith is arithmetic on integers of any size in which each result is a new value, so that
// a formula can be written as one expression.
package arith

import "math/big"

// Int returns n as a big integer.
func Int(n int) *big.Int { return big.NewInt(int64(n)) }

// Add returns x + y.
func Add(x, y *big.Int) *big.Int { return new(big.Int).Add(x, y) }

// Plus returns x + n.
func Plus(x *big.Int, n int) *big.Int { return Add(x, Int(n)) }

// Sub returns x − y.
func Sub(x, y *big.Int) *big.Int { return new(big.Int).Sub(x, y) }

// Mul returns x × y.
func Mul(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }

// Pow returns xⁿ.
func Pow(x *big.Int, n int) *big.Int { return new(big.Int).Exp(x, Int(n), nil) }

// Floor returns ⌊x/y⌋, for a positive y.
func Floor(x, y *big.Int) *big.Int { return new(big.Int).Div(x, y) }

// Ceiling returns ⌈x/y⌉, for a positive y.
func Ceiling(x, y *big.Int) *big.Int { return Floor(Add(x, Plus(y, -1)), y) }
