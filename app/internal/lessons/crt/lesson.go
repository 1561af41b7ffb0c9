// Package crt is a lesson.
package crt

import "ardoise/app/internal/lesson"

// Lesson is the lesson.
var Lesson *lesson.Lesson
