// Package sheettest makes worksheets in tests, with no browser.
package sheettest

import (
	"testing"

	"ardoise/app/internal/catalog"
	"ardoise/app/internal/link"
	"ardoise/app/internal/text"
	"ardoise/app/internal/worksheet/generate"
	"ardoise/app/internal/worksheet/order"
	"ardoise/app/internal/worksheet/sheet"
	"ardoise/core/ring"
)

// Make returns the sheet that a fragment asks for.
func Make(t *testing.T, fragment string, lang text.Lang) *sheet.Sheet {
	t.Helper()
	o := order.Read(link.Read("worksheet", fragment), catalog.Lessons(), lang)
	if len(o.Mistakes) > 0 {
		t.Fatalf("%s: %v", fragment, o.Mistakes)
	}
	s, err := sheet.New(o, lang, &ring.Meter{})
	if err != nil {
		t.Fatalf("%s: %v", fragment, err)
	}
	return s
}

// Kinds returns a fragment for each lesson, method and kind of ring.
func Kinds() (fragments []string) {
	for _, l := range order.Topics(catalog.Lessons()) {
		for _, method := range generate.Methods(l.Name) {
			fragment := "lesson=" + l.Name + "&" + l.KeyOfMethod() + "=" + method
			if fragments = append(fragments, fragment); l.Rings {
				fragments = append(fragments, fragment+"&ring=Q", fragment+"&ring=F7")
			}
		}
	}
	return fragments
}
