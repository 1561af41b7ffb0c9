package main

import (
	"encoding/binary"
	"maps"
	"slices"
)

// Go's code repeats a few idioms, each time with other addresses and branch depths, and each
// such operand breaks a repeat that gzip would have copied. So packOperands moves those operands to
// streams of their own, which makes the download a seventh smaller. web/loader/unpack.js puts them back.
//
// The packed module is little-endian 32-bit numbers, then the streams, then all that is left, with the data
// as [inColumns] rewrites it, and last the widths of its blocks. The numbers are:
//
//	packedMark, the module's size, the start and end of its code, the number of streams,
//	and for each stream its opcode, the size of its operands, 1 if it holds differences, and its length.
//
// Where an operand of n bytes was, the byte 128 + n is left. The code is never parsed: a byte that
// only looks like an opcode is treated as one, in both directions.

const (
	packedMark  = 1 // A module starts with 0, and a gzip file with 31.
	codeSection = 10
	// longestOperand is the size of a 64-bit number, in the LEB128 encoding that WebAssembly uses.
	longestOperand = 10
)

// movedOperands says, by opcode, from how many bytes an operand is moved, and from how many its
// stream holds the differences from one to the next.
var movedOperands = map[byte]struct{ moved, differences int }{
	0x0c: {1, 1},  // br: the depth falls steadily through a function
	0x0d: {1, 1},  // br_if
	0x10: {2, 11}, // call
	0x41: {1, 1},  // i32.const: mostly the place where a function resumes
	0x42: {2, 5},  // i64.const: the long ones are return addresses, which rise
}

func packOperands(wasm []byte) ([]byte, error) {
	_, start, end, err := findSection(wasm, codeSection)
	if err != nil {
		return nil, err
	}
	rest, streams := slices.Clone(wasm[:start]), map[int][]byte{}
	at := start
	for at < end {
		opcode := wasm[at]
		rest, at = append(rest, opcode), at+1
		if rule, ok := movedOperands[opcode]; ok {
			n := 1
			for n < longestOperand && wasm[at+n-1] >= 128 {
				n++
			}
			if key := int(opcode)<<8 | n; n >= rule.moved {
				rest, streams[key], at = append(rest, byte(128+n)), append(streams[key], wasm[at:at+n]...), at+n
			}
		}
	}
	header, body := []int{packedMark, len(wasm), start, end, len(streams)}, []byte{}
	for _, key := range slices.Sorted(maps.Keys(streams)) {
		opcode, n, stream, differences := key>>8, key&255, streams[key], 0
		if n >= movedOperands[byte(opcode)].differences {
			for i := len(stream) - 1; i >= n; i-- {
				stream[i] -= stream[i-n]
			}
			differences = 1
		}
		header, body = append(header, opcode, n, differences, len(stream)), append(body, stream...)
	}
	var packed []byte
	for _, number := range header {
		packed = binary.LittleEndian.AppendUint32(packed, uint32(number))
	}
	data, widths := inColumns(wasm[at:])
	return slices.Concat(packed, body, rest, data, widths), nil
}
