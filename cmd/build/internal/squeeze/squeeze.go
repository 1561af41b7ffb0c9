// Package squeeze writes ordinary gzip files, about 4 % smaller than those of compress/gzip.
//
// Gzip spells its content as literal bytes and as copies of earlier text. The standard
// library takes a long copy as soon as it sees one. This package finds the spelling of each
// block that takes the fewest bits, as a shortest path, and lets a library encode it.
package squeeze

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"runtime"
	"sync"

	"github.com/andybalholm/brotli/flate"
	"github.com/andybalholm/brotli/matchfinder"
)

// The limits of a copy, from RFC 1951.
const window, shortestCopy, longestCopy = 1 << 15, 3, 258

// blockSize is how many bytes share one Huffman code.
const blockSize = 1 << 16

// Gzip compresses content, and checks that the standard library reads it back.
func Gzip(content []byte) ([]byte, error) {
	end := func(block int) int { return min((block+1)*blockSize, len(content)) }
	spellings := make([][]matchfinder.Match, len(content)/blockSize+1)
	var group sync.WaitGroup
	workers := runtime.GOMAXPROCS(0)
	for first := range workers {
		group.Go(func() {
			for i := first; i < len(spellings); i += workers {
				start := i * blockSize
				seen := min(start, window)
				spellings[i] = spell(content[start:end(i)], findCopies(content[start-seen:end(i)], seen))
			}
		})
	}
	group.Wait()

	var out []byte
	encoder := flate.NewGZIPEncoder()
	for i, spelling := range spellings {
		out = encoder.Encode(out, content[i*blockSize:end(i)], spelling, i == len(spellings)-1)
	}
	clear(out[4:8]) // The header's date would make each build differ.
	return out, check(out, content)
}

func check(gzipped, content []byte) error {
	r, err := gzip.NewReader(bytes.NewReader(gzipped))
	if err != nil {
		return err
	}
	read, err := io.ReadAll(r)
	if err == nil && !bytes.Equal(read, content) {
		return errors.New("squeeze: the compressed file does not give back its content")
	}
	return err
}
