// Package modular is a lesson.
package modular

import "ardoise/app/internal/lesson"

// Lesson is the lesson.
var Lesson *lesson.Lesson
