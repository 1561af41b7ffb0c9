package formula

import (
	"math/big"
	"syscall/js"
)

// decimal has the browser spell long numbers. In WebAssembly math/big is many
// times slower at it, and would block the page on a result of 200,000 digits.
func decimal(x *big.Int) string {
	if x.BitLen() < 4096 {
		return x.String()
	}
	if x.Sign() < 0 {
		return "-" + decimal(new(big.Int).Neg(x))
	}
	// syscall/js cannot hold a BigInt, but can hold an array of one.
	global := js.Global()
	return global.Get("Array").Call("of", "0x"+x.Text(16)).Call("map", global.Get("BigInt")).Call("join").String()
}
