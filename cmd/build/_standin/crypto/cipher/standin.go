// Package cipher stands in for crypto/cipher, which only go-app's encrypted states use.
package cipher

import "errors"

type (
	Block any
	AEAD  interface {
		NonceSize() int
		Seal(dst, nonce, plaintext, data []byte) []byte
		Open(dst, nonce, ciphertext, data []byte) ([]byte, error)
	}
)

func NewGCM(Block) (AEAD, error) { return nil, errors.ErrUnsupported }
