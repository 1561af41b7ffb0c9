// Package rand stands in for crypto/rand. It reads the browser's generator
// directly, without the FIPS module that the real package links.
package rand

import (
	"crypto/internal/sysrand"
	"io"
)

var Reader io.Reader = reader{}

type reader struct{}

func (reader) Read(b []byte) (int, error) {
	sysrand.Read(b)
	return len(b), nil
}
