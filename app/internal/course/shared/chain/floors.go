package chain

import f "ardoise/app/internal/notation/formula"

// Floors returns q₁ + 1/(q₂ + … + 1/last), where last stands on floor depth.
// A fraction of more floors than most shows its first and last ones.
func Floors[E any](t Divisions[E], depth, most int, last *f.Node) *f.Node {
	const top, bottom = 2, 2
	for i := depth - 1; i >= 1; i-- {
		floor := Q(t, i)
		if i > top && i <= depth-bottom && depth > most {
			floor, i = f.New("⋱"), top+1
		}
		last = f.New(`#1 + \cfrac{1}{#2}`, floor, last)
	}
	return last
}
