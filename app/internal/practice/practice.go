// Package practice lets a student fill in a lesson's working, and says why a cell is wrong.
package practice

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/ui"
)

// Has reports whether a lesson can be practised.
func Has(*lesson.Lesson) bool { return false }

// New returns the practice screen of a lesson that has one.
func New(*ui.Host, *lesson.Lesson) ui.Screen { return nil }
