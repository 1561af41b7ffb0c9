package html

import m "ardoise/app/internal/notation/markup"

// An Icon is the outline of a symbol, as an SVG path on a 24 × 24 grid.
type Icon string

// The icons.
const (
	First    Icon = "M6 5v14M18 5l-8 7 8 7"
	Previous Icon = "M15 5l-8 7 8 7"
	Next     Icon = "M9 5l8 7-8 7"
	Last     Icon = "M18 5v14M6 5l8 7-8 7"
	Play     Icon = "M8 5v14l11-7z"
	Pause    Icon = "M7 5h3v14H7zM14 5h3v14h-3z"
	Plus     Icon = "M12 5v14M5 12h14"
	Minus    Icon = "M5 12h14"
	Frame    Icon = "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5"
	Dice     Icon = "M4 4h16v16H4zM8.5 8.5h.01M15.5 8.5h.01M12 12h.01M8.5 15.5h.01M15.5 15.5h.01"
	Close    Icon = "M6 6l12 12M18 6L6 18"
	Menu     Icon = "M4 7h16M4 12h16M4 17h16"
	Theme    Icon = "M4 12a8 8 0 1 0 16 0 8 8 0 1 0-16 0M12 4v16M12 9l5-3M12 14l7.5-4.5M12 19l7.5-4.5"
	Screen   Icon = "M3 4h18v12H3zM12 16v4M8 20h8"
	Pencil   Icon = "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4"
	Book     Icon = "M12 6v14M12 6C10 4 6 4 3 5v13c3-1 7-1 9 2 2-3 6-3 9-2V5c-3-1-7-1-9 1"
	Download Icon = "M12 4v11M7 10l5 5 5-5M5 20h14"
	Copy     Icon = "M9 9h11v11H9zM15 5V4H4v11h1"
	Question Icon = "M8.5 9a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.3-1.5 2.3M12 18.5h.01"
	Keyboard Icon = "M3 6h18v12H3zM7 10h.01M11 10h.01M15 10h2M8 14h8"
	QR       Icon = "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2v2M20 14v6h-6"
)

// Markup returns the icon, which says nothing to a screen reader.
func (icon Icon) Markup() *m.Node {
	return m.El("svg.icon", m.El("path").Set("d", string(icon))).
		Set("viewBox", "0 0 24 24").SetBool("aria-hidden", true).Freeze()
}

// StepIn leads into a calculation.
const StepIn Icon = "M9 5H5v14h14v-4M13 5h6v6M19 5l-8 8"
