// Package aes stands in for crypto/aes, which only go-app's encrypted states use.
package aes

import (
	"crypto/cipher"
	"errors"
)

func NewCipher([]byte) (cipher.Block, error) { return nil, errors.ErrUnsupported }
