package main

import (
	"reflect"
	"strings"
	"testing"
)

func TestThinFunctionTable(t *testing.T) {
	part := func(number string) string { return strings.Repeat(number+strings.Repeat("\x00", 19), 16) }
	other := segment{8, []byte(part("\x01"))}
	got := thinFunctionTable([]segment{other, {1000, []byte("ab" + part("\x01") + part("\x02") + part("\x04"))}})
	want := []segment{other, {1000, []byte("ab")}, {1002, []byte{1}}, {1322, []byte{2}}, {1642, []byte(part("\x04"))}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}
