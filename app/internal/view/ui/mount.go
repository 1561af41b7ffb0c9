package ui

import (
	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
	m "ardoise/app/internal/notation/markup"
)

// A Component is a part that go-app draws again only when its exported fields
// change. It embeds goapp.Compo, and its Render method returns [Render] of itself.
type Component interface {
	goapp.Composer
	m.Part
}

// Render returns a component's markup as go-app elements. A panic in go-app's
// loop would end the program, so it is reported and the component left empty.
func Render(c Component) goapp.UI {
	var element goapp.UI
	if err := job.Guard(func() error { element = mount(c.Markup(), ""); return nil }); err != nil {
		current.Fail(err)
		return goapp.Elem("div")
	}
	return element
}

// namespaces holds the elements that change the namespace; go-app does not inherit it.
var namespaces = map[string]string{
	"svg":  "http://www.w3.org/2000/svg",
	"math": "http://www.w3.org/1998/Math/MathML",
}

func mount(n *m.Node, namespace string) goapp.UI {
	switch {
	case n == nil:
		return goapp.Text("")
	case n.Part != nil:
		return n.Part.(Component)
	case n.Tag == "":
		return goapp.Text(n.Text)
	case n.Frozen:
		return goapp.Raw(n.String())
	}
	if own, ok := namespaces[n.Tag]; ok {
		namespace = own
	}
	element := goapp.Elem(n.Tag).XMLNS(namespace)
	for _, attr := range n.Attrs {
		element.Attr(attr.Name, attr.Value)
	}
	if n.Tag == "mtext" || n.Tag == "foreignObject" {
		namespace = ""
	}
	children := make([]goapp.UI, len(n.Children))
	for i, child := range n.Children {
		children[i] = mount(child, namespace)
	}
	return element.Body(children...)
}

// root is the component that go-app mounts. go-app creates it, so it finds the host in current.
type root struct{ goapp.Compo }

func (*root) Render() goapp.UI { return current.render() }
func (*root) Markup() *m.Node {
	screen := current.screen.Markup()
	current.state = stateIn(screen)
	return m.El("div", screen, current.notices()).Set("id", "app")
}

func (*root) OnMount(ctx goapp.Context) {
	// go-app would take over every link, and die on a bad escape in the fragment.
	goapp.Window().Set("onclick", nil)
	goapp.Window().Set("onpopstate", nil)
	current.mounted(ctx)
}
