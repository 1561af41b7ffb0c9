package factor_test

import (
	"fmt"
	"math/big"

	"ardoise/core/factor"
)

func ExampleTrial() {
	t := factor.Trial(big.NewInt(360), nil)
	for k := 1; k <= t.Lines(); k++ {
		fmt.Println(t.Line(k).Dividend, "|", t.Line(k).Prime)
	}
	fmt.Println(t.Powers(), t.DivisorCount(), t.Phi())
	// Output:
	// 360 | 2
	// 180 | 2
	// 90 | 2
	// 45 | 3
	// 15 | 3
	// 5 | 5
	// [{2 3} {3 2} {5 1}] 24 96
}
