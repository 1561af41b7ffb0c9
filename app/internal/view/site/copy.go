package site

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/clipping"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// copyFormulas gives the clipboard a selection of formulas as text that the fields can read.
// The browser would put each symbol on a line of its own, and an exponent beside its base.
func (s *site) copyFormulas(e app.Event) {
	selection := app.Window().Call("getSelection")
	if browser.Within(e, "input, textarea") || selection.Get("isCollapsed").Bool() {
		return
	}
	piece := selected(selection.Call("getRangeAt", 0))
	for number := range browser.All(piece, "mn") {
		number.Set("textContent", strings.ReplaceAll(number.Get("textContent").String(), s.visit.Lang.Separator(), ""))
	}
	html := piece.Get("innerHTML").String()
	copied, ok := clipping.Text(html)
	if !ok {
		return
	}
	if value := resultIn(piece, copied); value != copied {
		copied = value
	} else {
		e.Get("clipboardData").Call("setData", "text/html", html)
	}
	e.Get("clipboardData").Call("setData", "text/plain", copied)
	e.PreventDefault()
}

// selected returns an element that holds a copy of a range, within the formula and the result that it is a part of.
func selected(r app.Value) app.Value {
	piece := r.Call("cloneContents")
	around := r.Get("commonAncestorContainer")
	if !around.Get("closest").Truthy() {
		around = around.Get("parentElement")
	}
	for ; around.Call("closest", "math, [data-result]").Truthy(); around = around.Get("parentElement") {
		wrapper := around.Call("cloneNode", false)
		wrapper.Call("append", piece)
		piece = wrapper
	}
	holder := browser.Document().Call("createElement", "div")
	holder.Call("append", piece)
	return holder
}

// resultIn returns what to copy of a piece whose text is copied. For one result, that is its value alone
// if its label is a formula, as a × b is, which a field would take for an equation; and all of a shortened value.
func resultIn(piece app.Value, copied string) string {
	results := slices.Collect(browser.All(piece, "[data-result]"))
	if len(results) != 1 || strings.Contains(copied, "\n") {
		return copied
	}
	if whole := browser.Attr(results[0], "data-value"); piece.Call("querySelector", "[data-shortened]").Truthy() && whole != "" {
		if !strings.Contains(whole, ",") {
			return whole
		}
		if strings.Contains(copied, "X") {
			return polynomial(strings.Split(whole, ","))
		}
	}
	_, _, err := parse.Polynomial(copied, ring.Q(nil))
	if refusal, ok := errors.AsType[*parse.Error](err); ok && refusal.Kind == parse.Equation && refusal.Start == 0 {
		return strings.TrimSpace(copied[refusal.End:])
	}
	return copied
}

// polynomial spells the polynomial that has these coefficients, from degree 0 up.
func polynomial(coefficients []string) string {
	var terms []string
	for degree, c := range slices.Backward(coefficients) {
		if c != "0" {
			terms = append(terms, c+" X^"+strconv.Itoa(degree))
		}
	}
	return strings.ReplaceAll(strings.TrimSuffix(strings.Join(terms, " + "), " X^0"), "+ -", "- ")
}
