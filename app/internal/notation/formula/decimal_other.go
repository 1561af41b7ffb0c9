//go:build !js

package formula

import "math/big"

func decimal(x *big.Int) string { return x.String() }
