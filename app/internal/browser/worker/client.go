package worker

import (
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
)

// patience is how long a worker may be silent: one that the browser kills fires no error.
const patience = 30 * time.Second

// A Client is the page's end. It starts its worker when first needed.
type Client struct {
	// Progress is the share of the running request that is done.
	Progress float64

	worker   app.Value
	unlisten []func()
	silence  browser.Timer

	id      int
	receive func(rows []float64)
	// done is nil when no request is running.
	done func(ok bool)
}

// Running reports whether a request has been sent and has not ended.
func (c *Client) Running() bool { return c.done != nil }

// Start replaces the running request. Receive gets its rows as they come. Then done
// is told whether the worker finished, or else failed, died or could not be started.
func (c *Client) Start(request string, receive func(rows []float64), done func(ok bool)) {
	c.id, c.Progress, c.receive, c.done = c.id+1, 0, receive, done
	c.expect()
	if !browser.Try(func() {
		if c.worker == nil {
			c.worker = browser.Loader().Call("startWorker")
			c.unlisten = []func(){
				browser.Listen(c.worker, "message", c.read),
				browser.Listen(c.worker, "messageerror", func(app.Event) { c.fail() }),
				browser.Listen(c.worker, "error", func(app.Event) { c.fail() }),
			}
		}
		c.worker.Call("postMessage", []any{c.id, request})
	}) {
		c.fail()
	}
}

func (c *Client) expect() { c.silence.After(patience, c.fail) }

func (c *Client) read(event app.Event) {
	answer := event.Get("data")
	if !c.Running() || answer.Index(0).Int() != c.id {
		return
	}
	c.expect()
	c.Progress = answer.Index(2).Float()
	switch answer.Index(1).Int() {
	case running:
		c.receive(decode(answer.Index(3)))
	case finished:
		c.end()(true)
	case faulty:
		c.fail()
	}
}

// end forgets the running request, and returns its done function.
func (c *Client) end() (done func(bool)) {
	c.silence.Stop()
	done, c.done, c.receive = c.done, nil, nil
	return done
}

func (c *Client) fail() {
	done := c.done
	if c.Close(); done != nil {
		done(false)
	}
}

// Cancel abandons the running request, if any. Its functions are not called again.
func (c *Client) Cancel() {
	if c.end() != nil {
		c.worker.Call("postMessage", []any{c.id, ""})
	}
}

// Close ends the worker. The next request starts another.
func (c *Client) Close() {
	c.end()
	for _, stop := range c.unlisten {
		stop()
	}
	if c.worker != nil {
		c.worker.Call("terminate")
	}
	c.worker, c.unlisten = nil, nil
}
