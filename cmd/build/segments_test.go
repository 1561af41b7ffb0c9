package main

import (
	"bytes"
	"testing"
)

func TestMergeSegments(t *testing.T) {
	const header, before, after = "\x00asm\x01\x00\x00\x00", "\x05\x01\x00", "\x00\x02\x01z"
	// "ab" at 64, "c" at 68, and "d" far away at 16384.
	module := header + before + "\x0b\x18\x03" + "\x00\x41\xc0\x00\x0b\x02ab" + "\x00\x41\xc4\x00\x0b\x01c" + "\x00\x41\x80\x80\x01\x0b\x01d" + after
	want := header + before + "\x0b\x14\x02" + "\x00\x41\xc0\x00\x0b\x05ab\x00\x00c" + "\x00\x41\x80\x80\x01\x0b\x01d" + after
	if got, err := mergeSegments([]byte(module)); err != nil || !bytes.Equal(got, []byte(want)) {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := mergeSegments([]byte(header + "\x0b\x03\x01\x01\x00")); err == nil {
		t.Error("a passive segment is not refused")
	}
}
