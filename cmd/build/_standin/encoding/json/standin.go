// Package json stands in for encoding/json. go-app uses it for stored states and
// notifications, which Ardoise has none of, and to print its own errors.
package json

import (
	"errors"
	"fmt"
	"reflect"
)

type RawMessage []byte

// Marshal is only reached for an error, which needs to be legible, not to be JSON.
func Marshal(v any) ([]byte, error) {
	if m, ok := v.(interface{ MarshalJSON() ([]byte, error) }); ok {
		return m.MarshalJSON()
	}
	// An error's MarshalJSON comes back here with a struct of its fields.
	fields, text := reflect.ValueOf(v), ""
	if fields.Kind() != reflect.Struct {
		return nil, errors.ErrUnsupported
	}
	for i := range fields.NumField() {
		switch field := fields.Field(i).Interface().(type) {
		case nil:
		case map[string]any:
			for name, value := range field {
				text += fmt.Sprintf("%s=%v ", name, value)
			}
		default:
			text += fmt.Sprintf("%v ", field)
		}
	}
	return []byte(text), nil
}

func MarshalIndent(v any, _, _ string) ([]byte, error) { return Marshal(v) }

// Unmarshal fails, which go-app takes to mean that nothing was stored.
func Unmarshal([]byte, any) error { return errors.ErrUnsupported }
