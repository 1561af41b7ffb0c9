// Package site puts the pages together: their list, the home page, the header, and the way from one to another.
package site

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/laboratory"
	"ardoise/app/internal/view/player"
	"ardoise/app/internal/view/practice"
	"ardoise/app/internal/view/ui"
	"ardoise/app/internal/view/worksheets"
)

// A section is a part of the table of contents.
type section struct {
	title text.T
	pages []ui.Page
}

// Contents is every page of the site.
type Contents struct{ sections []section }

// NewContents returns the course, then the laboratory and the teacher's pages.
func NewContents() *Contents {
	c, lessons := &Contents{}, player.Course{Lessons: course.Lessons(), Exercise: practice.Offer}
	for _, chapter := range course.Chapters {
		s := section{title: chapter.Title}
		for _, l := range chapter.Lessons {
			s.pages = append(s.pages, lessonPage(lessons, l))
		}
		c.sections = append(c.sections, s)
	}
	c.sections = append(c.sections, section{
		text.T{EN: "Experiments and exercises", FR: "Expériences et exercices"},
		append(laboratory.Pages(), worksheets.Pages(lessons)...),
	})
	return c
}

func lessonPage(lessons player.Course, l *lesson.Lesson) ui.Page {
	page := lessons.Page(l)
	watch := page.Screen
	page.Screen = func(v ui.Visit) app.UI {
		if v.Link.Get("mode") == "practice" && practice.Has(l) {
			return &practice.Screen{Visit: v, Lesson: l}
		}
		return watch(v)
	}
	return page
}

// Pages returns every page, the home page first.
func (c *Contents) Pages() []ui.Page {
	pages := []ui.Page{c.home()}
	for _, s := range c.sections {
		pages = append(pages, s.pages...)
	}
	return pages
}

// find returns the page of that name, or else the home page.
func (c *Contents) find(name string) ui.Page {
	pages := c.Pages()
	for _, page := range pages {
		if page.Name == name {
			return page
		}
	}
	return pages[0]
}

// Title returns a page's title for the browser's tab.
func Title(page ui.Page, lang text.Lang) string {
	if page.Title == name {
		return name.In(lang) + " · " + tagline.In(lang)
	}
	return page.Title.In(lang) + " · " + name.In(lang)
}
