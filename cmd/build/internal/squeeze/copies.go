package squeeze

import "hash/crc32"

// A move spells the next length bytes, by copying them from distance bytes earlier.
// A literal byte is the move {1, 0}.
type move struct{ length, distance int }

// Compiled code repeats a few idioms, so the many places that share three bytes would hide
// the one that shares thirty. Each width has its own index of the places seen so far.
var widths = [...]int{shortestCopy, 5, 8, 16}

const (
	// tries is how many places of an index are compared.
	tries = 32
	// Nothing better is looked for inside a copy this long.
	longEnough = 128
)

// An index chains the places whose next bytes have the same hash, the latest first. Place 0 ends a chain.
type index struct {
	latest   [1 << 16]int32
	previous []int32
}

// findCopies returns the copies that can start at each place of data[start:], each longer than the one before.
func findCopies(data []byte, start int) [][]move {
	var indexes [len(widths)]index
	for k := range indexes {
		indexes[k].previous = make([]int32, len(data))
	}
	copies, searchFrom := make([][]move, len(data)), start
	for at := range data {
		longest, limit := shortestCopy-1, min(longestCopy, len(data)-at)
		for k, width := range widths {
			if width > limit {
				break
			}
			x, hash := &indexes[k], uint16(crc32.Checksum(data[at:at+width], castagnoli))
			x.previous[at], x.latest[hash] = x.latest[hash], int32(at)
			wanted := limit
			if k+1 < len(widths) {
				wanted = min(limit, widths[k+1]) // The next index finds the longer ones.
			}
			from := int(x.previous[at])
			for n := 0; n < tries && at >= searchFrom && from > 0 && at-from <= window && longest < wanted; n++ {
				if data[from+longest] == data[at+longest] {
					if length := sharedLength(data[from:], data[at:at+limit]); length > longest {
						longest, copies[at] = length, append(copies[at], move{length, at - from})
					}
				}
				from = int(x.previous[from])
			}
		}
		if longest >= longEnough {
			searchFrom = at + longest
		}
	}
	return copies[start:]
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

func sharedLength(earlier, text []byte) int {
	for i := range text {
		if earlier[i] != text[i] {
			return i
		}
	}
	return len(text)
}
