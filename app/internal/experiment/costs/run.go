package costs

import (
	"math/rand/v2"
	"slices"
	"sort"
	"time"

	"ardoise/core/ring"
)

// Rounds is the number of samples of which a time is the median.
const Rounds = 9

// shortest is the length that a sample is made to reach: browsers round their clocks, some to a millisecond.
const shortest = 4 * time.Millisecond

// A Reading is the value at one point of a curve, with its quartiles if it is a time.
// A later reading of the same point replaces it.
type Reading struct {
	Chart, Curve, Point int
	Value, Low, High    float64
}

// Run makes the plan's measurements, and reports each as it comes. It may be
// abandoned in a pulse of meter, which never comes within a sample.
//
// Counts come first. Then each round takes one sample of every time, so that a busy
// moment of the machine spoils one sample of many points, not all those of one.
func (plan Plan) Run(meter *ring.Meter, report func(Reading)) {
	counts, times := plan.probes(meter)
	done, total := 0, len(counts)+Rounds*len(times)
	finish := func(r Reading) {
		report(r)
		done++
		if meter.Report(done, total); meter.Pulse != nil {
			meter.Pulse()
		}
	}
	for _, p := range counts {
		meter.Part(done, total, func() { p.Value = float64(p.curve.count(p.input)) })
		finish(p.Reading)
	}
	for range Rounds {
		for _, p := range times {
			p.sample()
			finish(p.Reading)
		}
	}
}

// A probe measures one point.
type probe struct {
	Reading
	curve Curve
	input input

	run     func()
	repeats int
	samples []float64 // sorted
}

// probes returns the points to count and to time, in the order of their abscissas.
func (plan Plan) probes(meter *ring.Meter) (counts, times []*probe) {
	experiment := Experiments[slices.IndexFunc(Experiments, func(e *Experiment) bool { return e.Name == plan.Experiment })]
	for i, chart := range experiment.Charts {
		for point, x := range chart.Xs(plan.N) {
			for k, curve := range chart.Curves {
				in := input{n: x, cutoff: plan.Cutoff, meter: meter}
				if chart.byCutoff {
					in.n, in.cutoff = plan.N, x
				}
				in.dice = rand.NewPCG(uint64(plan.Seed), uint64(in.n))
				p := &probe{Reading: Reading{Chart: i, Curve: k, Point: point}, curve: curve, input: in}
				switch {
				case curve.until > 0 && in.n > curve.until:
				case !chart.Timed():
					counts = append(counts, p)
				case !plan.Untimed:
					times = append(times, p)
				}
			}
		}
	}
	return counts, times
}

// sample times one more batch of runs.
func (p *probe) sample() {
	if p.run == nil {
		p.run, p.repeats = p.curve.timed(p.input), 1
		// One long batch may only have been interrupted; two in a row are not.
		for long := 0; long < 2; long++ {
			if p.batch() < shortest {
				long, p.repeats = -1, 2*p.repeats
			}
		}
	}
	elapsed := p.batch()
	for ; elapsed < shortest/2; elapsed = p.batch() { // the browser has optimised the code since
		p.repeats *= 2
	}
	p.samples = append(p.samples, elapsed.Seconds()/float64(p.repeats))
	sort.Slice(p.samples, func(i, j int) bool { return p.samples[i] < p.samples[j] })
	p.Low, p.Value, p.High = quantile(p.samples, 0.25), quantile(p.samples, 0.5), quantile(p.samples, 0.75)
}

func (p *probe) batch() time.Duration {
	start := time.Now()
	for range p.repeats {
		p.run()
	}
	return time.Since(start)
}

// quantile interpolates between sorted samples.
func quantile(sorted []float64, share float64) float64 {
	at := share * float64(len(sorted)-1)
	below := int(at)
	return sorted[below] + (at-float64(below))*(sorted[min(below+1, len(sorted)-1)]-sorted[below])
}
