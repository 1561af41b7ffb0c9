// Package fibonacci is a lesson.
package fibonacci

import "ardoise/app/internal/lesson"

// Lesson is the lesson.
var Lesson *lesson.Lesson
