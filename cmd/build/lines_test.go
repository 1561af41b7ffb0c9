package main

import (
	"bytes"
	"encoding/binary"
	"testing"
)

func TestDropLineNumbers(t *testing.T) {
	// One function, whose stack, file, line and one further sequence are given by their offsets.
	table := func(sequences string, stack, file, line, further uint32) []byte {
		data := append([]byte(tableMagic), make([]byte, 64)...)
		data[8], data[56], data[64] = 1, 72, 72+byte(len(sequences))
		data = append(data, sequences...)
		for _, field := range []uint32{0, 8, 0, 0, 0, 0, stack, file, line, 1, 0, 0, 0, further} {
			data = binary.LittleEndian.AppendUint32(data, field)
		}
		return data
	}
	got := table("\x00ssllff", 1, 5, 3, 5)
	dropLineNumbers(got)
	if want := table("\x00ss\x00\x00ff", 1, 0, 0, 5); !bytes.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
