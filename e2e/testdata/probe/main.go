//go:build js

// Command probe replaces web/main.go in a second release that the tests build. It is
// the app with a way to crash it, and a worker that echoes.
package main

import (
	"syscall/js"
	"time"

	"ardoise/app"
)

func main() {
	global := js.Global()
	if global.Get("document").Truthy() {
		global.Set("probeCrash", js.FuncOf(func(js.Value, []js.Value) any { panic("probe") }))
		app.Run()
	}
	time.Sleep(50 * time.Millisecond) // Messages arrive meanwhile, and must wait.
	global.Set("onmessage", js.FuncOf(func(_ js.Value, args []js.Value) any {
		message := args[0].Get("data").String()
		if message == "crash" {
			panic("probe")
		}
		return global.Call("postMessage", "echo "+message)
	}))
	select {}
}
