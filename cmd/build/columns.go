package main

import (
	"bytes"
	"compress/flate"
	"slices"
)

// Much of a module's data is tables of 32-bit numbers, whose high bytes hardly change. Such a
// block compresses better column by column: every number's first byte, then every second byte, and so on.

// columnBlock is the size of the blocks. web/loader/unpack.js has it too.
const columnBlock = 1 << 15

// inColumns returns data with some blocks rewritten, and for each block the width of its rows, or 0 if it is as it was.
// Rows of 8 bytes are mostly rising offsets, so their columns hold differences.
func inColumns(data []byte) (rewritten, widths []byte) {
	var compressed bytes.Buffer
	compressor, _ := flate.NewWriter(&compressed, 4) // The level is valid.
	size := func(block []byte) int {
		compressed.Reset()
		compressor.Reset(&compressed)
		_, _ = compressor.Write(block) // A buffer takes everything.
		_ = compressor.Close()
		return compressed.Len()
	}
	for block := range slices.Chunk(data, columnBlock) {
		// A block that is rewritten no longer repeats its neighbours, so it must gain enough by itself.
		best, bestWidth, smallest := block, 0, size(block)*19/20
		for width := 4; width <= 8 && len(block) == columnBlock; width += 4 {
			columns := transposed(block, width)
			if n := size(columns); n < smallest {
				best, bestWidth, smallest = columns, width, n
			}
		}
		rewritten, widths = append(rewritten, best...), append(widths, byte(bestWidth))
	}
	return rewritten, widths
}

func transposed(block []byte, width int) (columns []byte) {
	for column := range width {
		for i := column; i < len(block); i += width {
			if width == 8 && i >= width {
				columns = append(columns, block[i]-block[i-width])
			} else {
				columns = append(columns, block[i])
			}
		}
	}
	return columns
}
