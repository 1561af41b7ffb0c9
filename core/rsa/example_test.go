package rsa_test

import (
	"fmt"
	"math/big"

	"ardoise/core/rsa"
)

func ExampleNewKey() {
	k, _ := rsa.NewKey(big.NewInt(61), big.NewInt(53), big.NewInt(17), nil)
	c := k.Encrypt(big.NewInt(65)).Power()
	fmt.Println(k.N, k.Phi, k.D, c, k.Decrypt(c).Power(), k.DecryptByCRT(c).X)
	// Output: 3233 3120 2753 2790 65 65
}
