package site

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/json"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
)

// settings is stored as JSON under settingsKey. The page's head script reads it
// too, before the first paint. A later format must still open this one.
type settings struct {
	lang  text.Lang
	theme string
}

const (
	settingsKey     = "ardoise:settings"
	settingsVersion = 1
)

func loadSettings() settings {
	stored := json.Read(browser.Storage{}.Load(settingsKey))
	return settings{text.Lang(stored.Get("lang").Text()), stored.Get("theme").Text()}
}

func (s *settings) save() {
	browser.Storage{}.Store(settingsKey, string(new(json.Object).
		Set("version", json.Int(settingsVersion)).
		SetUnlessEmpty("lang", json.Text(string(s.lang))).
		SetUnlessEmpty("theme", json.Text(s.theme)).Source()))
}

// langOf returns the link's language, else the last choice, else the browser's.
func (s *settings) langOf(l link.Link) text.Lang {
	for _, lang := range []text.Lang{text.Lang(l.Get("lang")), s.lang} {
		if slices.Contains(text.Langs, lang) {
			return lang
		}
	}
	if strings.HasPrefix(strings.ToLower(app.Window().Get("navigator").Get("language").String()), "fr") {
		return text.FR
	}
	return text.EN
}

// chooseLang changes the language, in the link and for later visits.
func (s *settings) chooseLang(lang text.Lang) {
	s.lang = lang
	s.save()
	browser.Replace(browser.Link().With("lang", string(lang)))
}

// switchTheme goes from light to dark or back, also for later visits.
func (s *settings) switchTheme() {
	theme := browser.Attr(browser.Document().Get("documentElement"), "data-theme")
	if s.theme = "dark"; theme == "dark" {
		s.theme = "light"
	}
	browser.SetRootAttr("data-theme", s.theme)
	s.save()
}
