// Package json stands in for encoding/json. go-app uses it for stored states and
// notifications, which Ardoise has none of, and to print its own errors.
package json

import (
	"errors"
	"fmt"
)

type RawMessage []byte

// Marshal is only reached for an error, which needs to be legible, not to be JSON.
func Marshal(v any) ([]byte, error) {
	// go-app's errors print themselves through Marshal, so fmt would go round in circles.
	if m, ok := v.(interface{ MarshalJSON() ([]byte, error) }); ok {
		return m.MarshalJSON()
	}
	return fmt.Appendf(nil, "%+v", v), nil
}

func MarshalIndent(v any, _, _ string) ([]byte, error) { return Marshal(v) }

// Unmarshal fails, which go-app takes to mean that nothing was stored.
func Unmarshal([]byte, any) error { return errors.ErrUnsupported }
