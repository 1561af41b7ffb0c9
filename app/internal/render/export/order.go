package export

import (
	"errors"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// An Order is the page as it stood when an export was asked for.
type Order struct {
	Lesson *lesson.Lesson
	Inputs link.Link
	Lang   text.Lang
	// From and To are the range of steps, as typed; Step is the one on screen.
	From, To string
	Step     int
	// Address is the link to the lesson, or "" if it would be of no use to a reader.
	Address string
}

// A File is an export.
type File struct{ Name, Content string }

// ErrRefused says that the order's problem has no solution to export.
var ErrRefused = errors.New("export: the problem is refused")

// Write makes the order's file. It solves the problem again, since the page's
// trace serves one job at a time. Past [MostBytes] it panics with [ErrTooLarge].
func (o Order) Write(as Format, meter *ring.Meter) (File, error) {
	solution := o.Lesson.Read(o.Inputs, meter).Solve().OrProof(o.Inputs)
	if solution == nil {
		return File{}, ErrRefused
	}
	r := whole(solution, o.Lang)
	r.address, r.shown = o.Address, o.Step
	r.from, r.to, _ = ReadRange(o.From, o.To, solution.Steps)
	return File{r.fileName(as), as.write(r)}, nil
}

// ReadRange reads the two fields, of which an empty one means that end of the
// solution. If they are no range of its steps, it returns the whole and false.
func ReadRange(from, to string, steps int) (first, last int, ok bool) {
	ends := [2]int{0, steps}
	for i, typed := range [2]string{from, to} {
		if typed = strings.Join(strings.Fields(strings.ReplaceAll(typed, ",", "")), ""); typed != "" {
			var err error
			if ends[i], err = strconv.Atoi(typed); err != nil {
				return 0, steps, false
			}
		}
	}
	if ends[0] < 0 || ends[0] > ends[1] || ends[1] > steps {
		return 0, steps, false
	}
	return ends[0], ends[1], true
}

// EmbedCode returns the HTML that shows an address in another page.
func EmbedCode(address, title string) string {
	return m.El("iframe").Set("src", address).Set("title", title).Set("width", "100%").Set("height", "640").
		Set("loading", "lazy").Set("style", "border: 0").String()
}
