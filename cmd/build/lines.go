package main

import (
	"bytes"
	"encoding/binary"
	"maps"
	"slices"
)

// The runtime's table of functions, as runtime.pcHeader and runtime._func lay it out.
// Its first bytes name the layout, so another one is not mistaken for it.
const (
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"
	// Fields of the header.
	functionCountAt, sequencesAt, functionsAt = 8, 56, 64
	// Fields of a function, each the offset of a sequence but for the count of the further ones.
	stackAt, fileAt, lineAt, furtherCountAt, furtherAt = 16, 20, 24, 28, 44
)

// dropLineNumbers blanks what maps code to files and lines, which -s and -w leave in.
// Only a stack trace reads it, and that still names its functions.
func dropLineNumbers(data []byte) {
	start := bytes.Index(data, []byte(tableMagic))
	if start < 0 {
		return
	}
	table := data[start:]
	number := func(at int) int { return int(binary.LittleEndian.Uint32(table[at:])) }
	sequences, functions := number(sequencesAt), number(functionsAt)

	needed := map[int]bool{0: true} // by offset, since the linker writes equal sequences once
	for i := range number(functionCountAt) {
		function := functions + number(functions+8*i+4)
		needed[number(function+stackAt)] = true
		for k := range number(function + furtherCountAt) {
			needed[number(function+furtherAt+4*k)] = true
		}
		for _, field := range []int{function + fileAt, function + lineAt} {
			if !needed[number(field)] {
				needed[number(field)] = false
			}
			clear(table[field : field+4])
		}
	}
	offsets := slices.Sorted(maps.Keys(needed))
	for i, offset := range offsets[:len(offsets)-1] {
		if !needed[offset] {
			clear(table[sequences+offset : sequences+offsets[i+1]])
		}
	}
}
