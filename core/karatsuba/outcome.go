package karatsuba

// An outcome is what a run remembers of a call.
type outcome[E any] struct {
	product                        E
	steps, leaves, multiplications int
	children                       *[3]outcome[E] // only above keptWidth
}

// keptWidth is the width up to which a subtree is quicker to run again than to keep.
const keptWidth = 32

// leaf returns the outcome of a call that multiplies directly.
func leaf[E any](product E, width int) outcome[E] {
	return outcome[E]{product: product, steps: 1, leaves: 1, multiplications: width * width}
}

// parent returns the outcome of a call that made three others.
func parent[E any](product E, width int, children *[3]outcome[E]) outcome[E] {
	whole := outcome[E]{product: product, steps: 3} // the split, the sums, the recombination
	for i := range children {
		whole.steps += children[i].steps
		whole.leaves += children[i].leaves
		whole.multiplications += children[i].multiplications
	}
	if width > keptWidth {
		kept := *children
		whole.children = &kept
	}
	return whole
}
