package costs

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// measure returns a plan's last values, by chart and curve.
func measure(plan Plan) map[[2]int][]float64 {
	values := map[[2]int][]float64{}
	plan.Run(&ring.Meter{}, func(r Reading) {
		curve := [2]int{r.Chart, r.Curve}
		values[curve] = append(values[curve][:r.Point], r.Value)
	})
	return values
}

func TestCountsFollowTheirTheorems(t *testing.T) {
	exponents := map[Law][2]float64{
		logarithmic: {0.05, 0.2}, linear: {0.95, 1.05}, subquadratic: {1.58, 1.59}, quadratic: {1.95, 2.05}, golden: {1.61, 1.63},
	}
	for _, e := range Experiments {
		values := measure(Plan{Experiment: e.Name, N: e.Usual, Seed: 1, Cutoff: 4, Untimed: true})
		for i, chart := range e.Charts {
			var xs []float64
			for _, x := range chart.Xs(e.Usual) {
				xs = append(xs, float64(x))
			}
			for k, curve := range chart.Curves {
				ys := values[[2]int{i, k}]
				if chart.Timed() != (ys == nil) {
					t.Errorf("%s, %s: an untimed plan gives %v", e.Name, chart.Name, ys)
				}
				want, lawful := exponents[curve.Law]
				if fit, _ := curve.Law.Fit(xs, ys); lawful && !chart.Timed() && (fit < want[0] || fit > want[1]) {
					t.Errorf("%s, %s, %s: the fit is %v, want %v", e.Name, chart.Name, curve.Name.EN, fit, want)
				}
			}
		}
	}
}

func TestExactCounts(t *testing.T) {
	for _, c := range []struct {
		plan  Plan
		curve int
		want  []float64
	}{
		{Plan{Experiment: "karatsuba", N: 16, Cutoff: 1}, 0, []float64{4, 16, 64, 256}},
		{Plan{Experiment: "karatsuba", N: 16, Cutoff: 1}, 1, []float64{3, 9, 27, 81}},
		{Plan{Experiment: "karatsuba", N: 16, Cutoff: 4}, 1, []float64{4, 16, 48, 144}},
		{Plan{Experiment: "power", N: 26}, 0, []float64{2, 5, 12, 25}},
		{Plan{Experiment: "power", N: 26}, 1, []float64{2, 3, 5, 6}},
		{Plan{Experiment: "fibonacci", N: 256}, 0, []float64{4, 33, 232, 1596, 10945, 75024}}, // Fₙ₊₁ − 1
	} {
		c.plan.Untimed = true
		if got := measure(c.plan)[[2]int{0, c.curve}]; !slices.Equal(got, c.want) {
			t.Errorf("%+v, curve %d: %v, want %v", c.plan, c.curve, got, c.want)
		}
	}
}

func TestTheSeedFixesTheInputs(t *testing.T) {
	run := func(seed int) any { return measure(Plan{Experiment: "gcd", N: 256, Seed: seed, Untimed: true}) }
	if first := run(7); !reflect.DeepEqual(first, run(7)) || reflect.DeepEqual(first, run(8)) {
		t.Error("one seed must give the same counts, and another seed others")
	}
}

func TestEveryTimedCurveRuns(t *testing.T) {
	for _, e := range Experiments {
		_, times := Plan{Experiment: e.Name, N: e.Least, Cutoff: 2}.probes(nil)
		if len(times) == 0 {
			t.Errorf("%s times nothing", e.Name)
		}
		for _, p := range times {
			p.curve.timed(p.input)()
		}
	}
}

func TestATimeIsAMedianBetweenItsQuartiles(t *testing.T) {
	meter, samples := &ring.Meter{}, 0
	Plan{Experiment: "inverse", N: 32}.Run(meter, func(r Reading) {
		if r.Chart == 2 && r.Curve == 0 {
			if samples++; r.Low <= 0 || r.Low > r.Value || r.Value > r.High {
				t.Errorf("reading %+v", r)
			}
		}
	})
	if samples != Rounds || meter.Progress != 1 {
		t.Errorf("%d samples, progress %v", samples, meter.Progress)
	}
	sorted := []float64{1, 2, 4, 100}
	if got := []float64{quantile(sorted, 0.25), quantile(sorted, 0.5), quantile(sorted, 1)}; !slices.Equal(got, []float64{1.75, 3, 100}) {
		t.Errorf("quantiles %v", got)
	}
}

func TestFit(t *testing.T) {
	xs, cubes := []float64{1, 2, 4, 8, 16}, []float64{999, 40, 320, 2560, 20480}
	if fit, ok := linear.Fit(xs, cubes); !ok || math.Abs(fit-3) > 1e-9 {
		t.Errorf("5x³ has exponent %v", fit)
	}
	if got := quadratic.Compare(xs, cubes[:3], text.EN); got != "exponent …; theorem: 2" {
		t.Errorf("three points give %q", got)
	}
}

func TestCrossover(t *testing.T) {
	sizes, slow := []float64{2, 4, 8, 16, 32}, []float64{5, 5, 5, 5, 5}
	for _, c := range []struct {
		fast         []float64
		cutoff, want int
	}{{[]float64{4, 6, 6, 4, 4}, 1, 3}, {[]float64{4, 4, 4, 4, 6}, 1, -1}, {[]float64{4, 4, 4, 4, 4}, 4, 2}} {
		if got := Crossover(sizes, slow, c.fast, c.cutoff); got != c.want {
			t.Errorf("%+v: %d", c, got)
		}
	}
}
