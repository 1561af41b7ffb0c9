package ui

import (
	"slices"
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/json"
	"ardoise/app/internal/notation/text"
)

// settings is stored as JSON under settingsKey. The page's head script reads it
// too, before the first paint. A later format must still open this one.
type settings struct {
	Lang  text.Lang
	Theme string
	// browserLang is the language that applies until one is chosen.
	browserLang text.Lang
}

const (
	settingsKey     = "ardoise:settings"
	settingsVersion = 1
)

func (h *Host) loadSettings() {
	stored := json.Read(h.Load(settingsKey))
	h.settings = settings{text.Lang(stored.Get("lang").Text()), stored.Get("theme").Text(), text.EN}
	if strings.HasPrefix(strings.ToLower(goapp.Window().Get("navigator").Get("language").String()), "fr") {
		h.settings.browserLang = text.FR
	}
}

func (h *Host) saveSettings() {
	h.Store(settingsKey, string(new(json.Object).
		Set("version", json.Int(settingsVersion)).
		SetUnlessEmpty("lang", json.Text(string(h.settings.Lang))).
		SetUnlessEmpty("theme", json.Text(h.settings.Theme)).Source()))
}

// Lang returns the link's language, else the last choice, else the browser's.
func (h *Host) Lang() text.Lang {
	for _, lang := range []text.Lang{text.Lang(h.link.Get("lang")), h.settings.Lang} {
		if slices.Contains(text.Langs, lang) {
			return lang
		}
	}
	return h.settings.browserLang
}

// ChooseLang changes the language, in the link and for later visits.
func (h *Host) ChooseLang(lang text.Lang) {
	h.settings.Lang = lang
	h.saveSettings()
	h.Replace(h.link.With("lang", string(lang)))
}

// SwitchTheme goes from light to dark or back, also for later visits.
func (h *Host) SwitchTheme() {
	html := Document().Get("documentElement")
	theme := Attr(html, "data-theme")
	if h.settings.Theme = "dark"; theme == "dark" || theme == "" && Matches("(prefers-color-scheme: dark)") {
		h.settings.Theme = "light"
	}
	html.Call("setAttribute", "data-theme", h.settings.Theme)
	h.saveSettings()
}

// Load returns what is stored on this device under a key, or "".
func (*Host) Load(key string) (value string) {
	Try(func() {
		if stored := goapp.Window().Get("localStorage").Call("getItem", key); stored.Truthy() {
			value = stored.String()
		}
	})
	return value
}

// Store keeps a value on this device, or removes the key if the value is empty.
// It reports false when storage is blocked or full.
func (*Host) Store(key, value string) bool {
	storage := goapp.Window().Get("localStorage")
	written := Try(func() {
		if value == "" {
			storage.Call("removeItem", key)
		} else {
			storage.Call("setItem", key, value)
		}
	})
	// Where the browser blocks its own, the loader puts in one that ends with the page.
	return written && storage.InstanceOf(goapp.Window().Get("Storage"))
}
