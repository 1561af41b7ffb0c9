package fraction

import (
	"slices"

	"ardoise/app/internal/course/shared/pairs"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Method: "expand",
		Instruction: text.T{
			EN: `Write $a/b$ as a continued fraction whose last quotient is at least $2$.`,
			FR: `Développer $a/b$ en fraction continue, avec un dernier quotient au moins égal à $2$.`,
		},
	}},
	// The fraction is in lowest terms, unless the teacher sets the gcd.
	Family: func(string, parse.RingName) family.Family { return pairs.Integers(family.Exactly(1)) },
	Answers: func(s *lesson.Solution) []lesson.Answer {
		i := slices.IndexFunc(s.Results, func(r lesson.Result) bool { return r.Name == "quotients" })
		brackets := lesson.Punctuation{Open: "[", AfterFirst: text.T{EN: "; ", FR: "\u00a0; "}, Close: "]"}
		return []lesson.Answer{{Label: f.New(`a/b`), Value: s.Results[i].Value, Punctuation: brackets}}
	},
}
