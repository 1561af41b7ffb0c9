package karatsuba

import "ardoise/core/ring"

// A Level sums up the calls at one depth of the tree.
type Level struct {
	Calls             int
	Narrowest, Widest int // of their widths
	Digits            int // the sum of their widths, which measures the level's additions
	Leaves            int // the calls that multiply directly
	Multiplications   int // the digit products of those leaves
}

// Levels returns the levels from the root's down. They were counted during the run,
// so this expands no node.
func (t *Trace[E]) Levels() []Level { return t.levels }

// A position is where a call stands in the run. A call that is replayed has the zero
// position, so it is not counted again and reports no progress.
type position struct {
	levels       *[]Level
	depth        int
	from, length int // the call's share of the progress, out of wholeRun; empty for deep calls
}

const wholeRun = 3 * 3 * 3 * 3 * 3 * 3

// child returns the position of call i, from 0 to 2, of the call at p.
func (p position) child(i int) position {
	return position{p.levels, p.depth + 1, p.from + i*(p.length/3), p.length / 3}
}

// count adds the call to its level.
func (p position) count(width int, isLeaf bool) {
	if p.levels == nil {
		return
	}
	if p.depth == len(*p.levels) {
		*p.levels = append(*p.levels, Level{Narrowest: width})
	}
	level := &(*p.levels)[p.depth]
	level.Calls++
	level.Digits += width
	level.Narrowest, level.Widest = min(level.Narrowest, width), max(level.Widest, width)
	if isLeaf {
		level.Leaves++
		level.Multiplications += width * width
	}
}

// report tells the meter that the call has returned.
func (p position) report(meter *ring.Meter) {
	if p.length > 0 {
		meter.Report(p.from+p.length, wholeRun)
	}
}
