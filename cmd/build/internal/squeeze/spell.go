package squeeze

import (
	"math/bits"

	"github.com/andybalholm/brotli/matchfinder"
)

// The price of a symbol depends on how often the spelling uses it, so each pass takes its prices from the one before.
const passes = 3

// spell returns a cheap spelling of block, given the copies that can start at each place.
func spell(block []byte, copies [][]move) (spelling []matchfinder.Match) {
	// Literal bytes and lengths share one alphabet; distances have their own.
	symbols, distances := make([]int, 286), make([]int, 30)
	for range passes {
		moves := cheapestMoves(block, copies, prices(symbols), prices(distances))
		clear(symbols)
		clear(distances)
		spelling = []matchfinder.Match{{}}
		for at := 0; at < len(block); at += moves[at].length {
			m, last := moves[at], &spelling[len(spelling)-1]
			if m.distance == 0 {
				symbols[block[at]]++
				last.Unmatched++
				continue
			}
			length, _ := lengthSymbol(m.length)
			distance, _ := distanceSymbol(m.distance)
			symbols[length]++
			distances[distance]++
			last.Length, last.Distance = m.length, m.distance
			spelling = append(spelling, matchfinder.Match{})
		}
	}
	return spelling
}

// cheapestMoves returns, for each place, the first move of the cheapest spelling from there to the end.
func cheapestMoves(block []byte, copies [][]move, symbolPrice, distancePrice []int) []move {
	var lengthPrice [longestCopy + 1]int
	for length := shortestCopy; length <= longestCopy; length++ {
		symbol, extra := lengthSymbol(length)
		lengthPrice[length] = symbolPrice[symbol] + extra*bit
	}
	moves, cost := make([]move, len(block)), make([]int, len(block)+1)
	for at := len(block) - 1; at >= 0; at-- {
		best, least, length := move{1, 0}, symbolPrice[block[at]]+cost[at+1], shortestCopy
		for _, c := range copies[at] {
			symbol, extra := distanceSymbol(c.distance)
			for price := distancePrice[symbol] + extra*bit; length <= c.length; length++ {
				if total := price + lengthPrice[length] + cost[at+length]; total < least {
					best, least = move{length, c.distance}, total
				}
			}
		}
		moves[at], cost[at] = best, least
	}
	return moves
}

// Prices are whole numbers of quarters of a bit, so that every machine makes the same choices.
const bit = 4

// prices returns log₂(total/count) for each symbol, counting each once more than it was used.
func prices(counts []int) []int {
	total := len(counts)
	for _, n := range counts {
		total += n
	}
	price := make([]int, len(counts))
	for i, n := range counts {
		// With 8 bits after the point, the fourth power of the ratio has 4·(8 + log₂ ratio) bits.
		ratio := uint64(total << 8 / (n + 1))
		high, low := bits.Mul64(ratio*ratio, ratio*ratio)
		if price[i] = bits.Len64(low) - 8*bit; high > 0 {
			price[i] = 64 + bits.Len64(high) - 8*bit
		}
	}
	return price
}

// lengthSymbol and distanceSymbol follow section 3.2.5 of RFC 1951. Extra bits come after the symbol.
func lengthSymbol(length int) (symbol, extra int) {
	if length == longestCopy {
		return 285, 0
	}
	extra = max(0, bits.Len(uint(length-3))-3)
	return 257 + 4*extra + (length-3)>>extra, extra
}

func distanceSymbol(distance int) (symbol, extra int) {
	extra = max(0, bits.Len(uint(distance-1))-2)
	return 2*extra + (distance-1)>>extra, extra
}
