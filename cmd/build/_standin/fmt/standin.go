// Package fmt stands in for fmt. Ardoise's dependencies use it only for the text of an
// error or for a key, so every verb prints its value in one plain way.
package fmt

import (
	"errors"
	"io"
	"reflect"
	"strconv"
	"strings"
)

// These interfaces are only named by methods that the real package would call.
type (
	State interface {
		io.Writer
		Width() (int, bool)
		Precision() (int, bool)
		Flag(c int) bool
	}
	ScanState interface {
		io.RuneScanner
		SkipSpace()
		Token(skipSpace bool, accept func(rune) bool) ([]byte, error)
	}
	Formatter interface{ Format(State, rune) }
	Scanner   interface{ Scan(ScanState, rune) error }
)

func Sprintf(format string, values ...any) string {
	var out strings.Builder
	for {
		before, after, _ := strings.Cut(format, "%")
		out.WriteString(before)
		if after = strings.TrimLeft(after, "+-# .0123456789"); after == "" {
			return out.String()
		}
		verb := after[0]
		switch format = after[1:]; {
		case verb == '%' || len(values) == 0:
			out.WriteByte('%')
			continue
		case verb == 'T':
			out.WriteString(plain(reflect.TypeOf(values[0])))
		case verb == 'p':
			out.WriteString(plain(reflect.ValueOf(values[0]).Pointer()))
		default:
			out.WriteString(plain(values[0]))
		}
		values = values[1:]
	}
}

func plain(value any) string {
	switch value := value.(type) {
	case nil:
		return "<nil>"
	case error:
		return value.Error()
	case interface{ String() string }:
		return value.String()
	}
	switch v := reflect.ValueOf(value); {
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10)
	case v.CanFloat():
		return strconv.FormatFloat(v.Float(), 'g', -1, 64)
	case v.Kind() == reflect.Bool:
		return strconv.FormatBool(v.Bool())
	default:
		return v.String() // a string, or else the name of the type
	}
}

func Sprint(values ...any) string                    { return Sprintf(strings.Repeat("%v", len(values)), values...) }
func Errorf(format string, values ...any) error      { return errors.New(Sprintf(format, values...)) }
func Printf(format string, values ...any)            { print(Sprintf(format, values...)) }
func Fprint(w io.Writer, values ...any) (int, error) { return io.WriteString(w, Sprint(values...)) }
func Fprintf(w io.Writer, format string, values ...any) (int, error) {
	return io.WriteString(w, Sprintf(format, values...))
}
