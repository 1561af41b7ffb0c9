package worksheet

import (
	"ardoise/app/internal/lesson/ownsheet"
	"ardoise/app/internal/lesson/reader"
)

// Remarks say what became of a teacher's own questions.
type Remarks struct {
	// Unread holds those that are left out.
	Unread []ownsheet.Question
	// Versions has, for each exercise, how many different ones the variants share.
	Versions []int
}

// readOwn makes the first variant from the teacher's questions, and the others from new numbers.
func (s *Sheet) readOwn() {
	r := s.Request
	own := ownsheet.Sheet{Reader: reader.New(r.Lessons), Lang: s.Lang, Meter: s.meter}
	for _, q := range own.Read(r.Questions) {
		if q.Lesson == nil {
			s.Remarks.Unread = append(s.Remarks.Unread, q)
			continue
		}
		versions := own.Variants(q, r.Variants, r.Seed)
		s.Remarks.Versions = append(s.Remarks.Versions, len(versions))
		for i := range s.Variants {
			version := versions[i%len(versions)]
			s.Variants[i] = append(s.Variants[i], &Exercise{
				Variant: i + 1, Number: len(s.Variants[i]) + 1, Lesson: q.Lesson, Link: version.Link, Statement: version.Statement(),
			})
		}
	}
}
