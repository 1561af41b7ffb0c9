// Command web is the WebAssembly module that every page and worker of the site runs.
// The files beside it are the rest of the browser's edge: the page shell and its scripts.
package main

import "ardoise/app"

func main() { app.Run() }
