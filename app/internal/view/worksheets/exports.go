package worksheets

import (
	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/moodle"
	"ardoise/app/internal/render/worksheet"
	"ardoise/app/internal/view/ui"
)

// A format is a file that a sheet can be saved as.
type format struct {
	// name is the value of data-export.
	name, suffix, mime string
	label              text.T
	write              func(*screen, *worksheet.Sheet) string
}

var formats = []format{
	{
		"latex", ".tex", "application/x-tex", text.T{EN: "LaTeX sheet", FR: "Énoncé LaTeX"},
		func(_ *screen, made *worksheet.Sheet) string { return made.LaTeX(false) },
	},
	{
		"latex-key", "-key.tex", "application/x-tex", text.T{EN: "LaTeX key", FR: "Corrigé LaTeX"},
		func(_ *screen, made *worksheet.Sheet) string { return made.LaTeX(true) },
	},
	{
		"moodle", "-moodle.xml", "application/xml", text.Same("Moodle XML"),
		func(s *screen, made *worksheet.Sheet) string { return moodle.XML(made, s.publicAddress) },
	},
}

// publicAddress returns a link's address, unless that means nothing on a student's device.
func (s *screen) publicAddress(l link.Link) string {
	if browser.IsLocal() {
		return ""
	}
	return browser.URL(l.With("lang", string(s.Lang)))
}

func (s *screen) export(as format) {
	var content string
	s.runner.Start(s.meter, func() error {
		content = as.write(s, s.sheet)
		return nil
	}, func(err error) {
		if err != nil {
			ui.Fail(err)
			return
		}
		name := "worksheet"
		if !s.request.Own {
			name += "-" + s.request.Lesson.Name
		}
		browser.Download(name+as.suffix, browser.Blob(as.mime+";charset=utf-8", content))
	})
}
