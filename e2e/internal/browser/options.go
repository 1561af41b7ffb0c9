package browser

// An Option sets up a tab before its first page.
type Option func(*settings)

type settings struct {
	site                               string
	width, height                      int
	language                           string
	dark, reducedMotion, serviceWorker bool
	scripts                            []string
}

// Size sets the window's size in CSS pixels.
func Size(width, height int) Option {
	return func(s *settings) { s.width, s.height = width, height }
}

// Language sets the browser's languages, such as "fr-FR,fr".
func Language(tags string) Option { return func(s *settings) { s.language = tags } }

// Dark makes the system prefer a dark theme.
func Dark() Option { return func(s *settings) { s.dark = true } }

// ReducedMotion makes the system ask for no animation.
func ReducedMotion() Option { return func(s *settings) { s.reducedMotion = true } }

// Script runs js in every page and frame, before their own scripts.
func Script(js string) Option { return func(s *settings) { s.scripts = append(s.scripts, js) } }

// Site makes links relative to url, which ends in a slash, and forbids requests outside it.
func Site(url string) Option { return func(s *settings) { s.site = url } }

// ServiceWorker lets the site install itself. Most tests spare the time that takes.
func ServiceWorker() Option { return func(s *settings) { s.serviceWorker = true } }
