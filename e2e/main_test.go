// Package e2e tests the built site in a real browser.
package e2e

import (
	"testing"

	"ardoise/e2e/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }
