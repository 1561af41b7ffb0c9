package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/render/html"
)

// Markup returns an element tree, such as a formula or a picture, as go-app's elements.
func Markup(n *m.Node) app.UI { return convert(n, "") }

// namespaces holds the elements that change the namespace; go-app does not inherit it.
var namespaces = map[string]string{
	"svg":  "http://www.w3.org/2000/svg",
	"math": "http://www.w3.org/1998/Math/MathML",
}

func convert(n *m.Node, namespace string) app.UI {
	switch {
	case n == nil:
		return Nothing()
	case n.Part != nil:
		return n.Part.(app.UI)
	case n.Tag == "":
		return app.Text(n.Text)
	case n.Frozen:
		return app.Raw(n.String())
	}
	if own, ok := namespaces[n.Tag]; ok {
		namespace = own
	}
	element := app.Elem(n.Tag).XMLNS(namespace)
	for _, attr := range n.Attrs {
		element.Attr(attr.Name, attr.Value)
	}
	if n.Tag == "mtext" || n.Tag == "foreignObject" {
		namespace = ""
	}
	children := make([]app.UI, len(n.Children))
	for i, child := range n.Children {
		children[i] = convert(child, namespace)
	}
	return element.Body(children...)
}

// Nothing holds the place of a child that is absent. go-app matches children by position and
// drops nil ones, so those that follow would be mounted again, and lose their focus and state.
func Nothing() app.UI { return app.Text("") }

// If returns the element if shown is true, and [Nothing] otherwise.
func If(shown bool, element app.UI) app.UI {
	if shown {
		return element
	}
	return Nothing()
}

// Holds returns the attribute that gives a field its value, as in Attr(ui.Holds(typed)). go-app's
// Value would trim it and throw the caret; this one is put in only if the field holds something else.
func Holds(value string) (name, held string) { return "data-holds", "|" + value + "|" }

// TextInput returns a field for plain text: a phone's numeric keyboard has no minus, X or ^.
func TextInput(typed string) app.HTMLInput {
	return app.Input().Type("text").Attr(Holds(typed)).
		Attr("autocomplete", "off").Attr("autocapitalize", "off").Attr("autocorrect", "off").Spellcheck(false)
}

// PasteWithExponents is the paste handler of a plain box. It keeps the exponents that only a web page's HTML has.
func PasteWithExponents(_ app.Context, e app.Event) {
	if pasted, plain := browser.Pasted(e); pasted != plain {
		e.PreventDefault()
		browser.Insert(pasted)
	}
}

// Option returns an option of a <select>.
func Option(value, label string) app.HTMLElem {
	return app.Elem("option").Attr("value", value).Text(label)
}

// Button returns a button that shows a name, after an icon unless that is empty.
func Button(icon html.Icon, name string) app.HTMLButton {
	button := app.Button().Type("button").Class("button")
	if icon == "" {
		return button.Text(name)
	}
	return button.Body(Markup(icon.Markup()), app.Span().Text(name))
}

// IconButton returns a button that shows an icon alone.
func IconButton(icon html.Icon, name string) app.HTMLButton {
	return app.Button().Type("button").Class("icon-button").Aria("label", name).Attr("title", name).Body(Markup(icon.Markup()))
}

// LinkButton returns a link that looks like a [Button].
func LinkButton(icon html.Icon, name, href string) app.HTMLElem {
	return app.Elem("a").Class("button").Attr("href", href).Body(Markup(icon.Markup()), app.Span().Text(name))
}
