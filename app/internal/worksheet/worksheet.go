// Package worksheet makes sheets of distinct and equally hard exercises.
package worksheet

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/ui"
)

// Pages returns the page that makes worksheets for these lessons.
func Pages([]*lesson.Lesson) []ui.Page { return nil }
