// Package export turns a lesson's scenes into files.
package export

import (
	"ardoise/app/internal/lesson"
	m "ardoise/app/internal/markup"
	"ardoise/app/internal/ui"
)

// A Panel offers a lesson's exports.
type Panel struct {
	host   *ui.Host
	lesson *lesson.Lesson
}

// NewPanel returns a lesson's panel.
func NewPanel(host *ui.Host, l *lesson.Lesson) *Panel { return &Panel{host, l} }

// Markup draws the panel for the page's solution, which is nil while there is none.
func (p *Panel) Markup(*lesson.Solution) *m.Node {
	return m.El("section.exports").Set("id", "exports").Set("tabindex", "-1")
}

// Handle reacts to the panel's own events, and reports whether the page must be drawn again.
func (p *Panel) Handle(ui.Event) bool { return false }

// Close abandons the export in progress.
func (p *Panel) Close() {}
