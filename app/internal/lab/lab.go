// Package lab is the laboratory: step counts and costs, measured in the browser.
package lab

import "ardoise/app/internal/ui"

// Pages returns the laboratory's pages.
func Pages() []ui.Page { return nil }

// Serve answers the page's requests in a worker, and never returns.
func Serve() { select {} }
