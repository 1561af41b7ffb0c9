package lessontest

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/core/parse"
)

// Offered checks that the problems which a lesson itself offers are solved, and [Sound]:
// its examples, and a few random ones for each method and kind of ring.
func Offered(t T, l *lesson.Lesson) {
	t.Helper()
	for _, example := range l.Examples {
		Expect(t, l, example.Keys, "")
	}
	rings := []parse.RingName{{}}
	if l.Rings {
		rings = append(rings, parse.RingName{Polynomial: true}, parse.RingName{Polynomial: true, P: big.NewInt(2)})
	}
	if l.Gaussian {
		rings = append(rings, parse.RingName{Gaussian: true})
	}
	dice := rand.New(rand.NewPCG(1, 2))
	for _, name := range rings {
		for _, method := range l.Methods {
			for i := 0; i < 3 && method.Suits(name); i++ {
				keys := l.Random(dice, algebra.NewRing(name, nil))
				Expect(t, l, keys+"&"+lesson.Keys(lesson.RingKey, name.String(), l.KeyOfMethod(), method.Name), "")
			}
		}
	}
}
