package worksheets

import (
	"slices"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/request"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/old/form"
)

var (
	lessonName     = text.T{EN: "Lesson", FR: "Leçon"}
	methodName     = text.T{EN: "Method", FR: "Méthode"}
	operationName  = text.T{EN: "Operation", FR: "Opération"}
	ringName       = text.T{EN: "Ring", FR: "Anneau"}
	countName      = text.T{EN: "Exercises", FR: "Exercices"}
	variantsName   = text.T{EN: "Variants, one per student", FR: "Sujets, un par étudiant"}
	seedName       = text.T{EN: "Seed", FR: "Graine"}
	reseedName     = text.T{EN: "Generate other exercises", FR: "Tirer d'autres exercices"}
	titleName      = text.T{EN: "Title", FR: "Titre"}
	difficultyName = text.T{EN: "Difficulty", FR: "Difficulté"}
	classSheetName = text.T{EN: "The sheet", FR: "La feuille"}
	unbound        = text.T{EN: "any", FR: "libre"}
	automatic      = text.T{EN: "auto: #1", FR: "auto : #1"}
	dropName       = text.T{EN: "Clear “#1”", FR: "Effacer « #1 »"}
	chooseOne      = text.T{EN: "Choose…", FR: "Choisir…"}
)

func (s *screen) form(lang text.Lang) *m.Node {
	topic := s.order.Lesson
	dice := html.Dice.Button(reseedName.In(lang)).Act("reseed", "")
	return m.El("div.sheet-form",
		m.El("div", s.lessons(lang), s.methods(lang), m.If(topic.Rings, s.rings(lang))),
		s.criteria(lang),
		m.El("fieldset", m.Says("legend", classSheetName.In(lang)),
			s.field(request.CountKey, countName.In(lang), s.input(request.CountKey, "").Set("inputmode", "numeric")),
			s.field(request.VariantsKey, variantsName.In(lang), s.input(request.VariantsKey, "").Set("inputmode", "numeric")),
			s.field(request.SeedKey, seedName.In(lang), dice, s.input(request.SeedKey, "")),
			s.field(request.TitleKey, titleName.In(lang), s.input(request.TitleKey, topic.Title.In(lang)))))
}

// field returns a label, its controls, and the mistake that was made in them.
func (s *screen) field(key, label string, controls ...*m.Node) *m.Node {
	mistake := s.order.Mistakes[key]
	return m.El("div.sheet-field", m.Says("label", label).Set("for", "sheet-"+key)).Add(controls...).
		Add(m.If(mistake != "", m.Says("p.mistake", mistake).Set("role", "alert").Set("id", "mistake-"+key)))
}

// control names a field after its key, and ties it to its mistake.
func (s *screen) control(tag, key string) *m.Node {
	about := ""
	if s.order.Mistakes[key] != "" {
		about = "mistake-" + key
	} else if s.shortage != nil && slices.Contains(s.shortage.Relax, key) {
		about = "shortage"
	}
	return m.El(tag).Set("id", "sheet-"+key).Set("name", key).SetBool("aria-invalid", about != "").Set("aria-describedby", about)
}

func (s *screen) input(key, placeholder string) *m.Node {
	typed, given := s.host.Link().Lookup(key)
	if !given {
		typed = request.Defaults[key]
	}
	return s.control("input", key).Set("type", "text").Set("autocomplete", "off").Set("spellcheck", "false").
		Set("placeholder", placeholder+request.Defaults[key]).Act("edit", key).Holds(typed)
}

// menu holds no choice when the link's is unknown, so that any choice is a change.
func (s *screen) menu(key, chosen string, lang text.Lang) *m.Node {
	menu := s.control("select", key).Act("choose", key)
	if s.order.Mistakes[key] != "" {
		return menu.Add(m.Says("option", chooseOne.In(lang)).Set("value", "none").Flag("disabled", true)).Holds("none")
	}
	return menu.Add(nil).Holds(chosen)
}

func (s *screen) lessons(lang text.Lang) *m.Node {
	menu := s.menu(request.LessonKey, s.order.Lesson.Name, lang)
	for _, topic := range s.topics {
		menu.Add(m.Says("option", topic.Title.In(lang)).Set("value", topic.Name))
	}
	return s.field(request.LessonKey, lessonName.In(lang), menu)
}

func (s *screen) methods(lang text.Lang) *m.Node {
	topic, label := s.order.Lesson, methodName
	key, tasks := topic.KeyOfMethod(), topic.Worksheet.Tasks
	if len(tasks) == 1 && s.order.Mistakes[key] == "" {
		return nil
	}
	if topic.MethodKey != "" {
		label = operationName
	}
	menu := s.menu(key, s.order.Task.Method, lang)
	for _, task := range tasks {
		menu.Add(m.Says("option", topic.Method(task.Method).Label.In(lang)).Set("value", task.Method))
	}
	return s.field(key, label.In(lang), menu)
}

func (s *screen) rings(lang text.Lang) *m.Node {
	current := ""
	if s.order.Mistakes[lesson.RingKey] == "" {
		current = s.order.Ring.String()
	}
	return s.field(lesson.RingKey, ringName.In(lang), form.RingChoices(lang, current), s.input(lesson.RingKey, "Z"))
}

func (s *screen) criteria(lang text.Lang) *m.Node {
	fields := m.El("div")
	for _, criterion := range s.order.Family.Criteria {
		placeholder := unbound.In(lang)
		if s.sheet != nil {
			if value, shared := s.sheet.Shared[criterion.Key]; shared {
				placeholder = automatic.With(lang, lang.Count(value))
			}
		}
		fields.Add(s.field(criterion.Key, s.order.CriterionName(criterion.Key), s.input(criterion.Key, placeholder).Set("inputmode", "numeric")))
	}
	return m.El("fieldset", m.Says("legend", difficultyName.In(lang)), fields, s.refusal(lang))
}

func (s *screen) refusal(lang text.Lang) *m.Node {
	if s.shortage == nil {
		return nil
	}
	box := m.El("div.mistake", m.Says("p", s.order.Explain(s.shortage)).Set("role", "alert").Set("id", "shortage"))
	for _, key := range s.shortage.Relax {
		box.Add(m.Says("button.button", dropName.With(lang, s.order.CriterionName(key))).Set("type", "button").Act("drop", key))
	}
	return box
}
