// Package sheettest makes worksheets in tests, with no browser.
package sheettest

import (
	"testing"

	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson/request"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/worksheet"
	"ardoise/core/ring"
)

// Make returns the sheet that a fragment asks for.
func Make(t *testing.T, fragment string, lang text.Lang) *worksheet.Sheet {
	t.Helper()
	o := request.Read(link.Read("worksheet", fragment), course.Lessons(), lang)
	if len(o.Mistakes) > 0 {
		t.Fatalf("%s: %v", fragment, o.Mistakes)
	}
	s, err := worksheet.New(o, lang, &ring.Meter{})
	if err != nil {
		t.Fatalf("%s: %v", fragment, err)
	}
	return s
}

// Kinds returns a fragment for each lesson, method and kind of ring.
func Kinds() (fragments []string) {
	for _, l := range request.Topics(course.Lessons()) {
		for _, task := range l.Worksheet.Tasks {
			fragment := "lesson=" + l.Name + "&" + l.KeyOfMethod() + "=" + task.Method
			if fragments = append(fragments, fragment); l.Rings {
				fragments = append(fragments, fragment+"&ring=Q", fragment+"&ring=F7")
			}
		}
	}
	return fragments
}
