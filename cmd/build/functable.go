package main

import (
	"bytes"
	"encoding/binary"
)

// Go's linker writes a table from code addresses to function numbers. In a module it
// repeats each number in 16 buckets, a fifth of all that the browser copies at each
// start, and the runtime reads only the first. Should it ever read another, a zero
// there is still right: runtime.findfunc searches upwards from what it finds.
const bucketSize, bucketsPerFunction = 20, 16

// buckets returns a function's part of the table.
func buckets(function int) []byte {
	bucket := make([]byte, bucketSize)
	binary.LittleEndian.PutUint32(bucket, uint32(function))
	return bytes.Repeat(bucket, bucketsPerFunction)
}

// thinFunctionTable keeps only each function's first bucket. Data without such a table is left as it is.
func thinFunctionTable(segments []segment) []segment {
	var thinned []segment
	for _, s := range segments {
		at := bytes.Index(s.data, append(buckets(1), buckets(2)...))
		if at < 0 {
			thinned = append(thinned, s)
			continue
		}
		thinned = append(thinned, segment{s.address, s.data[:at]})
		for function := 1; bytes.HasPrefix(s.data[at:], buckets(function)); function++ {
			thinned = append(thinned, segment{s.address + at, bytes.TrimRight(s.data[at:at+bucketSize], "\x00")})
			at += bucketSize * bucketsPerFunction
		}
		thinned = append(thinned, segment{s.address + at, s.data[at:]})
	}
	return thinned
}
