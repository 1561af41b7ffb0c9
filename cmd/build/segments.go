package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// Go's linker leaves every short run of zeros out of a module's data, at the price
// of 100,000 segments. Their headers compress far worse than the zeros, and the
// browser copies each one at every start, so mergeSegments joins them again.

const (
	wasmHeaderSize = 8
	dataSection    = 11
	// A segment starts with its memory, 0, and its address: i32.const, a number, end.
	opConst, opEnd = 0x41, 0x0b
	// Segments further apart than this stay apart.
	longestGap = 4096
)

var errModule = errors.New("the module's data is not laid out as Go's linker lays it")

type segment struct {
	address int
	data    []byte
}

// findSection returns where a section's header starts, and where its content starts and ends.
func findSection(wasm []byte, id byte) (header, start, end int, err error) {
	for header = wasmHeaderSize; header < len(wasm); header = end {
		size, n := binary.Uvarint(wasm[header+1:])
		if start, end = header+1+n, header+1+n+int(size); n <= 0 || end > len(wasm) {
			break
		}
		if wasm[header] == id {
			return header, start, end, nil
		}
	}
	return 0, 0, 0, errModule
}

// mergeSegments returns a module that runs the same, from fewer segments.
func mergeSegments(wasm []byte) ([]byte, error) {
	header, start, end, err := findSection(wasm, dataSection)
	if err != nil {
		return nil, err
	}
	segments, err := readSegments(wasm[start:end])
	section := writeSegments(join(segments))
	module := binary.AppendUvarint(bytes.Clone(wasm[:header+1]), uint64(len(section)))
	return append(append(module, section...), wasm[end:]...), err
}

func readSegments(section []byte) ([]segment, error) {
	r := bytes.NewBuffer(section)
	number := func() int {
		x, _ := binary.ReadUvarint(r) // A section cut short fails on the next fixed bytes.
		return int(x)
	}
	segments := make([]segment, number())
	for i := range segments {
		opening, address, closing := r.Next(2), number(), r.Next(1)
		if !bytes.Equal(opening, []byte{0, opConst}) || !bytes.Equal(closing, []byte{opEnd}) {
			return nil, errModule
		}
		segments[i] = segment{address, r.Next(number())}
	}
	slices.SortFunc(segments, func(a, b segment) int { return a.address - b.address })
	for i := 1; i < len(segments); i++ {
		if segments[i].address < segments[i-1].address+len(segments[i-1].data) {
			return nil, errModule // Of two that overlap, the order would matter.
		}
	}
	return segments, nil
}

func join(segments []segment) []segment {
	var joined []segment
	for _, s := range segments {
		if n := len(joined); n > 0 {
			last := &joined[n-1]
			if gap := s.address - last.address - len(last.data); gap <= longestGap {
				last.data = append(append(last.data, make([]byte, gap)...), s.data...)
				continue
			}
		}
		joined = append(joined, segment{s.address, bytes.Clone(s.data)})
	}
	return joined
}

func writeSegments(segments []segment) []byte {
	section := binary.AppendUvarint(nil, uint64(len(segments)))
	for _, s := range segments {
		section = binary.AppendUvarint(append(section, 0, opConst), uint64(s.address))
		if last := len(section) - 1; section[last]&0x40 != 0 { // The address is signed: this bit would make it negative.
			section = append(section[:last], section[last]|0x80, 0)
		}
		section = append(binary.AppendUvarint(append(section, opEnd), uint64(len(s.data))), s.data...)
	}
	return section
}
