package formula

import (
	"math/big"
	"strings"

	"ardoise/core/ring"
)

// gaussian writes a + bi, without a part that is zero or a factor of 1.
func gaussian(z ring.Gaussian) *Node {
	if z.Im.Sign() == 0 {
		return Of(z.Re)
	}
	n := &Node{value: z}
	if z.Re.Sign() != 0 {
		n.Kids = append(n.Kids, Of(z.Re))
	}
	if z.Im.Sign() < 0 {
		n.Kids = append(n.Kids, op("−"))
	} else if z.Re.Sign() != 0 {
		n.Kids = append(n.Kids, op("+"))
	}
	if z.Im.BitLen() > 1 {
		n.Kids = append(n.Kids, Of(new(big.Int).Abs(z.Im)))
	}
	n.Kids = append(n.Kids, &Node{Kind: Letter, Text: "i"})
	return n
}

func typedGaussian(z ring.Gaussian) string {
	imaginary := strings.Replace(Typed(ring.NewPoly(new(big.Rat), new(big.Rat).SetInt(z.Im))), "X", "i", 1)
	switch {
	case z.Im.Sign() == 0:
		return Typed(z.Re)
	case z.Re.Sign() == 0:
		return imaginary
	case z.Im.Sign() < 0:
		return Typed(z.Re) + " - " + imaginary[1:]
	}
	return Typed(z.Re) + " + " + imaginary
}
