package request

import (
	"slices"
	"strings"

	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/notation/text"
)

var (
	noneMeets = text.T{EN: "No exercise meets all these criteria. Relax #3.", FR: "Aucun exercice ne respecte tous ces critères. Assouplissez #3."}
	oneMeets  = text.T{
		EN: "Only one exercise meets these criteria, and #2 are needed. Ask for fewer, or relax #3.",
		FR: "Un seul exercice respecte ces critères, et il en faut #2. Demandez-en moins, ou assouplissez #3.",
	}
	fewMeet = text.T{
		EN: "Only #1 different exercises meet these criteria, and #2 are needed. Ask for fewer, or relax #3.",
		FR: "Seuls #1 exercices distincts respectent ces critères, et il en faut #2. Demandez-en moins, ou assouplissez #3.",
	}
	quoted = text.T{EN: "“#1”", FR: "« #1 »"}
	or     = text.T{EN: " or ", FR: " ou "}
)

// CriterionName returns the label of the criterion that has a key.
func (r *Request) CriterionName(key string) string {
	i := slices.IndexFunc(r.Family.Criteria, func(c family.Criterion) bool { return c.Key == key })
	return r.Family.Criteria[i].Name.In(r.lang)
}

// Explain says how many exercises there are, and which criteria to relax.
func (r *Request) Explain(shortage *family.Shortage) string {
	names := make([]string, len(shortage.Relax))
	for i, key := range shortage.Relax {
		names[i] = quoted.With(r.lang, r.CriterionName(key))
	}
	message := text.Plural(shortage.Possible, oneMeets, fewMeet)
	if shortage.Possible == 0 {
		message = noneMeets
	}
	return message.With(r.lang, r.lang.Count(shortage.Possible), r.lang.Count(r.Count), strings.Join(names, or.In(r.lang)))
}
