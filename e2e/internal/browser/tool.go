package browser

import (
	"fmt"
	"os"
	"runtime"
	"slices"
)

// RunTool gives a command what a test has: it runs f with a T that prints to
// standard error, then runs the clean-ups, and reports whether all went well.
func RunTool(f func(T)) bool {
	t := &tool{}
	done := make(chan struct{})
	go func() {
		defer close(done)
		f(t)
	}()
	<-done
	for _, cleanup := range slices.Backward(t.cleanups) {
		cleanup()
	}
	return !t.failed
}

type tool struct {
	cleanups []func()
	failed   bool
}

func (*tool) Helper() {}

func (t *tool) Cleanup(f func()) { t.cleanups = append(t.cleanups, f) }

func (t *tool) Errorf(format string, args ...any) {
	t.failed = true
	fmt.Fprintf(os.Stderr, format+"\n", args...)
}

func (t *tool) Fatalf(format string, args ...any) {
	t.Errorf(format, args...)
	runtime.Goexit()
}
