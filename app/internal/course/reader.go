package course

import (
	"sync"

	"ardoise/app/internal/lesson/reader"
)

// Reader returns the reader of the questions that the course answers.
var Reader = sync.OnceValue(func() *reader.Reader { return reader.New(Lessons()) })
