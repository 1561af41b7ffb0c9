package laboratory

import (
	"slices"
	"strconv"
	"strings"

	"ardoise/app/internal/experiment/costs"
	"ardoise/app/internal/experiment/steps"
	"ardoise/core/ring"
)

// A task is long work, as the worker receives it: a sweep or a plan.
type task struct {
	Sweep *sweep
	Plan  *costs.Plan
}

// request writes the task as words: the experiment's name or "sweep", then numbers.
func (t *task) request() string {
	if p := t.Plan; p != nil {
		return words(p.Experiment, p.N, p.Seed, p.Cutoff)
	}
	return words("sweep", append([]int{t.Sweep.N}, t.Sweep.Known[:]...)...)
}

func words(name string, numbers ...int) string {
	for _, n := range numbers {
		name += " " + strconv.Itoa(n)
	}
	return name
}

func readTask(request string) *task {
	words := strings.Fields(request)
	numbers := make([]int, len(words)-1)
	for i := range numbers {
		numbers[i], _ = strconv.Atoi(words[i+1])
	}
	if words[0] == "sweep" {
		return &task{Sweep: &sweep{N: numbers[0], Known: [len(steps.Methods)]int(numbers[1:])}}
	}
	return &task{Plan: &costs.Plan{Experiment: words[0], N: numbers[0], Seed: numbers[1], Cutoff: numbers[2]}}
}

// A sweep asks for each method's lines after Known, up to N.
type sweep struct {
	Known [len(steps.Methods)]int
	N     int
}

// A workbench carries out tasks. It keeps its tables from one to the next.
type workbench struct{ tables map[steps.Method]*steps.Table }

func newWorkbench() *workbench { return &workbench{map[steps.Method]*steps.Table{}} }

func (w *workbench) table(method steps.Method, side int, meter *ring.Meter) *steps.Table {
	if w.tables[method] == nil {
		w.tables[method] = steps.NewTable(method)
	}
	w.tables[method].Grow(side, meter)
	return w.tables[method]
}

// The lengths of the rows that a sweep and a plan report.
const lineLength, readingLength = 5, 6

func (w *workbench) work(t *task, meter *ring.Meter, report func(row ...float64)) {
	if t.Plan != nil {
		t.Plan.Run(meter, func(r costs.Reading) {
			report(float64(r.Chart), float64(r.Curve), float64(r.Point), r.Value, r.Low, r.High)
		})
		return
	}
	w.sweep(*t.Sweep, meter, func(method steps.Method, line steps.Line) {
		report(float64(method), float64(line.N), float64(line.Total), float64(line.Worst), float64(line.K))
	})
}

// sweep advances the methods together, so that their curves grow side by side.
func (w *workbench) sweep(s sweep, meter *ring.Meter, report func(steps.Method, steps.Line)) {
	for n := slices.Min(s.Known[:]) + 1; n <= s.N; n++ {
		for _, method := range steps.Methods {
			if n > s.Known[method] {
				report(method, w.table(method, n, meter).Line(n))
				meter.Spend(20 * n)
			}
		}
		meter.Report(n*n, s.N*s.N)
	}
}

func eachLine(rows []float64, take func(steps.Method, steps.Line)) {
	for row := range slices.Chunk(rows, lineLength) {
		take(steps.Method(row[0]), steps.Line{N: int(row[1]), Total: int(row[2]), Worst: int(row[3]), K: int(row[4])})
	}
}

func eachReading(rows []float64, take func(costs.Reading)) {
	for row := range slices.Chunk(rows, readingLength) {
		take(costs.Reading{Chart: int(row[0]), Curve: int(row[1]), Point: int(row[2]), Value: row[3], Low: row[4], High: row[5]})
	}
}
