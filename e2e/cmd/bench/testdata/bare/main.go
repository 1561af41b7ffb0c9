// Command bare is the smallest go-app program: the baseline of size and start-up.
package main

import "github.com/maxence-charriere/go-app/v9/pkg/app"

type hello struct{ app.Compo }

func (*hello) Render() app.UI { return app.Main().DataSet("state", "ready").Text("Hello") }

func main() {
	app.RouteWithRegexp(".*", &hello{})
	app.RunWhenOnBrowser()
}
