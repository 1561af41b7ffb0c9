// Package fraction is a lesson.
package fraction

import "ardoise/app/internal/lesson"

// Lesson is the lesson.
var Lesson *lesson.Lesson
