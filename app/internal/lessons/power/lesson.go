// Package power is a lesson.
package power

import "ardoise/app/internal/lesson"

// Lesson is the lesson.
var Lesson *lesson.Lesson
