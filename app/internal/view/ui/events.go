package ui

import goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

// listen delegates every event to the document. go-app's handlers run too late to
// cancel an event, cannot reach into frozen markup, and keep stale closures.
func (h *Host) listen() {
	document, window := Document(), goapp.Window()
	h.Listen(document, "click", h.onClick)
	h.Listen(document, "input", h.onInput)
	consumed := false
	h.Listen(document, "keydown", func(dom goapp.Value) {
		h.finishDrawing() // A slow drawing may still owe the focus to the field that this key is for.
		h.history.held = true
		h.onKey(dom)
		consumed = dom.Get("defaultPrevented").Bool()
	})
	h.Listen(document, "keyup", h.letGo)
	h.Listen(document, "change", h.letGo)
	// Remote and automated keyboards may send a key's character apart from the key.
	h.Listen(document, "keypress", func(dom goapp.Value) {
		if consumed {
			dom.Call("preventDefault")
		}
	})
	h.Listen(document, "pointerdown", func(goapp.Value) { h.pointing = true })
	h.Listen(document, "pointerover", lightKey)
	for _, name := range []string{"pointerdown", "pointermove", "pointerup", "pointercancel", "pointerout", "wheel", "paste", "focusin"} {
		attribute := "data-on-" + name
		h.Listen(document, name, func(dom goapp.Value) {
			if element := closest(dom.Get("target"), "["+attribute+"]"); element.Truthy() {
				h.send(Event{Attr(element, attribute), Attr(element, "data-arg"), element, dom})
			}
		})
	}
	forward := func(target goapp.Value, name, action, arg string) {
		h.Listen(target, name, func(dom goapp.Value) { h.send(Event{action, arg, document.Get("body"), dom}) })
	}
	forward(window, "resize", ResizeAction, "")
	forward(document.Get("fonts"), "loadingdone", ResizeAction, "")
	forward(window, "beforeprint", PrintAction, "before")
	forward(window, "afterprint", PrintAction, "after")
	h.Listen(window, "popstate", func(goapp.Value) { h.openLocation() })
}

func (h *Host) send(e Event) {
	h.acting = true
	if h.handleNotice(e) || h.screen.Handle(e) {
		h.Redraw()
	}
}

func (h *Host) act(element, dom goapp.Value) {
	h.send(Event{Attr(element, "data-action"), Attr(element, "data-arg"), element, dom})
}

func (h *Host) onClick(dom goapp.Value) {
	target := dom.Get("target")
	h.leaveKeysToPlayer(closest(target, "button, a, [role=button], input[type=radio], .pane"))
	if element := closest(target, "[data-action]:not(input, textarea, select)"); element.Truthy() {
		h.act(element, dom)
	} else if anchor := closest(target, "a[href]:not([download], [target])"); anchor.Truthy() && !modified(dom) && !dom.Get("shiftKey").Truthy() {
		h.follow(anchor, dom)
	} else if target.Get("tagName").String() == "DIALOG" { // its backdrop
		h.send(Event{CloseAction, "", target, dom})
	}
}

func (h *Host) onInput(dom goapp.Value) {
	if field := closest(dom.Get("target"), "[data-action]"); field.Truthy() {
		h.history.held = h.history.held || Attr(field, "type") == "range"
		h.act(field, dom)
		h.leaveKeysToPlayer(closest(field, "select"))
	}
}

// leaveKeysToPlayer takes the focus off a control that was used with the mouse:
// else Space and the arrows would work that control again, not the lesson.
func (h *Host) leaveKeysToPlayer(control goapp.Value) {
	if h.pointing && control.Truthy() {
		control.Call("blur")
	}
}

func (h *Host) onKey(dom goapp.Value) {
	h.pointing = false
	e := Event{KeyAction, dom.Get("key").String(), dom.Get("target"), dom}
	presses := e.Arg == "Enter" || e.Arg == " "
	switch {
	case dom.Get("isComposing").Truthy() || modified(dom):
	case e.Arg == "Escape" && Find("dialog[open]").Truthy():
		e.Consume()
		e.Action = CloseAction
		h.send(e)
	case presses && e.Within("[role=button][data-action]"):
		e.Consume()
		h.act(e.Element, dom)
	case presses && e.Within("button, summary, input[type=checkbox]"):
	default:
		h.send(e)
	}
}

// modified reports whether the event is a shortcut of the browser's.
func modified(dom goapp.Value) bool {
	return dom.Get("ctrlKey").Truthy() || dom.Get("metaKey").Truthy() || dom.Get("altKey").Truthy()
}

// lightKey lights every place of the value that is pointed at.
func lightKey(dom goapp.Value) {
	for element := range All(Document(), "[data-pointed]") {
		element.Call("removeAttribute", "data-pointed")
	}
	if pointed := closest(dom.Get("target"), "[data-key]"); pointed.Truthy() {
		for element := range All(Document(), `[data-key="`+Attr(pointed, "data-key")+`"]`) {
			element.Call("setAttribute", "data-pointed", "true")
		}
	}
}
