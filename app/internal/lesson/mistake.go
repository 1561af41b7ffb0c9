package lesson

import (
	"errors"

	"ardoise/app/internal/lesson/inputerror"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var (
	unknownMethod = text.T{
		EN: "The link asks for a method that this lesson does not have. Choose one above.",
		FR: "Le lien demande une méthode que cette leçon ne propose pas. Choisissez-en une ci-dessus.",
	}
	integersOnly = text.T{
		EN: "The method “#1” makes sense only for integers.",
		FR: "La méthode « #1 » n'a de sens que pour des entiers.",
	}
	polynomialsOnly = text.T{EN: "The method “#1” makes sense only for polynomials.", FR: "La méthode « #1 » n'a de sens que pour des polynômes."}
	notInGaussians  = text.T{
		EN: "This lesson does not run in $ℤ[i]$. Choose another ring.",
		FR: "Cette leçon ne se fait pas dans $ℤ[i]$. Choisissez un autre anneau.",
	}
	outOfRange = text.T{
		EN: "Type a whole number from #1 to #2.",
		FR: "Saisissez un entier entre #1 et #2.",
	}
	coefficientTooLong = text.T{
		EN: "A coefficient on the way has more than #1 digits, which is the limit. Try smaller coefficients, a lower degree, or $𝔽_p[X]$.",
		FR: "Un coefficient intermédiaire dépasse la limite de #1 chiffres. Essayez des coefficients plus petits, un degré plus bas, ou $𝔽_p[X]$.",
	}
	useMethod     = text.T{EN: "Use “#1”", FR: "Passer à « #1 »"}
	overRationals = f.Say(text.T{EN: "Work in $ℚ[X]$", FR: "Calculer dans $ℚ[X]$"})
)

// A Mistake is why an input is refused.
type Mistake struct {
	// Key is that of the field, the ring or the method.
	Key string
	// Offer, if it has Keys, is a way out.
	Offer Offer

	message f.Prose
	cause   *parse.Error
	typed   string
}

// An Offer is a change to the link that gets past a mistake.
type Offer struct {
	Label f.Prose
	// Keys is a fragment, to merge into the link.
	Keys string
}

// Refuse returns a mistake at a field, with a message as for [f.Say].
func Refuse(key string, message text.T, args ...any) *Mistake {
	return &Mistake{Key: key, message: f.Say(message, args...)}
}

// OrMethod offers one of the lesson's methods, which can do what is asked.
func (m *Mistake) OrMethod(l *Lesson, name string) *Mistake {
	m.Offer = Offer{f.Say(useMethod, l.Method(name).Label), l.KeyOfMethod() + "=" + name}
	return m
}

// misread returns the mistake for the parser's error in the part of typed that starts at offset.
func misread(key, typed string, offset int, err error) *Mistake {
	cause, _ := errors.AsType[*parse.Error](err)
	moved := *cause
	moved.Start, moved.End = cause.Start+offset, cause.End+offset
	return &Mistake{Key: key, cause: &moved, typed: typed}
}

// Message says what is wrong, and what to type.
func (m *Mistake) Message(lang text.Lang) f.Prose {
	if m.cause != nil {
		return f.Say(text.Same("#1"), inputerror.Explain(m.cause, m.typed, lang))
	}
	return m.message
}

// Place cuts the field's text around the place of the mistake. All three are empty if it has none.
func (m *Mistake) Place() (before, at, after string) {
	if m.cause == nil || m.cause.Start == m.cause.End {
		return "", "", ""
	}
	return m.typed[:m.cause.Start], m.typed[m.cause.Start:m.cause.End], m.typed[m.cause.End:]
}

// Error returns the message in English.
func (m *Mistake) Error() string {
	return m.Key + ": " + f.Style{Lang: text.EN}.Sentence(m.Message(text.EN))
}
