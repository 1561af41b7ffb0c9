package parse

import (
	"maps"
	"strings"
	"sync"
)

// A vocabulary gives the class of each word or phrase of a question, as [Phrase] spells it.
// The first words of a phrase are there too, with the class tEnd if they mean nothing alone.
type vocabulary map[string]class

// grammarWords are those that every question may use. A final s is optional. No word that can
// change what is asked, such as "not" or "sum", may be a filler.
var grammarWords = [...]struct {
	class class
	list  string
}{
	{tFiller, "à, l, d, qu, le, la, un, une, du, de, des, au, aux, en, ce, cet, cette, ces, son, sa, se, leur, on, il, ils, elle, " +
		"est, sont, soit, soient, que, quel, quelle, combien, vaut, tou, tout, toute, deux, trois, " +
		"calculer, calculez, calcule, calcul, déterminer, déterminez, détermine, trouver, trouvez, trouve, donner, donnez, donne, " +
		"résoudre, résolvez, résous, résolution, effectuer, effectuez, effectue, écrire, écrivez, faire, poser, chercher, " +
		"montrer, montrez, démontrer, prouver, vérifier, justifier, préciser, exprimer, est ce que, existe, existe t il, s il, " +
		"" +
		"considère, appliquer, utiliser, utilisant, aide, grâce, déduire, suivant, suivante, valeur, résultat, ensemble, " +
		"entier, entière, relatif, nombre, polynôme, équation, congruence, système, solution, couple, inconnue, classe, élément, " +
		"anneau, corps, groupe, algorithme, méthode, théorème, étape, détaillant, pas à pas, exercice, exo, svp, " +
		"a, an, the, of, to, its, their, it, is, are, be, what, which, all, every, two, three, let, given, please, " +
		"find, compute, calculate, determine, evaluate, solve, give, write, perform, carry out, work out, express, obtain, obtained, " +
		"show, prove, verify, check, that, whether, how many, how much, does, do, have, has, there, exist, " +
		"consider, apply, use, using, via, hence, following, value, result, set, as, general, " +
		"integer, number, whole, polynomial, equation, system, pair, unknown, class, element, " +
		"ring, field, group, algorithm, method, theorem, step, step by step, show your work, exercise, question, problem, dans, sur, in, over"},
	{tSeparator, "et, and, puis, then, avec, with, où, where, when, lorsque, quand, si, if, pour, for, sachant, " +
		"tel que, telle que, tels que, telles que, such that, so that, vérifiant, satisfying, entre, between"},
	{tModulo, "mod, modulo"},
	{tBy, "par, by, divisé par, divisée par, divided by"},
	{tEquals, "soit congru à, congru à, congrue à, est congru à, congruent to, is congruent to, égale, égal à, est égal à, equal, equal to, is equal to"},
	{tMultiple, "divisible par, est divisible par, soit divisible par, est il divisible par, est multiple de, est un multiple de, soit multiple de, " +
		"soit un multiple de, divisible by, is divisible by, is a multiple of"},
	{tPlus, "plus"},
	{tMinus, "moins, minus"},
	{tTimes, "fois, time, multiplié par, multiplied by"},
	{tCaret, "puissance, à la puissance, exposant, to the power, to the power of, raised to, raised to the power"},
	{tRing, "naturel, naturelle, natural, non negative, nonnegative, positifs ou nuls"},
}

var grammarVocabulary = sync.OnceValue(func() vocabulary {
	v := vocabulary{}
	for _, words := range &grammarWords {
		for word := range strings.SplitSeq(words.list, ",") {
			v.add(word, words.class)
		}
	}
	return v
})

// newVocabulary adds a caller's phrases to those of the grammar.
func newVocabulary(phrases []string) vocabulary {
	v := maps.Clone(grammarVocabulary())
	for _, phrase := range phrases {
		v.add(phrase, tWord)
	}
	return v
}

func (v vocabulary) add(words string, c class) {
	phrase := Phrase(words)
	if phrase == "" {
		return
	}
	v[phrase] = c
	for i, r := range phrase {
		if _, known := v[phrase[:i]]; r == ' ' && !known {
			v[phrase[:i]] = tEnd
		}
	}
}

var unaccented = strings.NewReplacer("à", "a", "â", "a", "ç", "c", "é", "e", "è", "e", "ê", "e", "ë", "e", "î", "i", "ï", "i",
	"ô", "o", "ù", "u", "û", "u", "ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ϕ", "φ", "𝜑", "φ", "𝜙", "φ", "'", " ", "-", " ")

// Phrase returns the spelling by which [Question] knows a word or a phrase: in lower case, with
// no accent and no final s, and with one space between its words.
func Phrase(words string) string {
	fields := strings.Fields(unaccented.Replace(strings.ToLower(words)))
	for i, word := range fields {
		if len(word) > 2 {
			fields[i] = strings.TrimSuffix(word, "s")
		}
	}
	return strings.Join(fields, " ")
}

// phraseAt returns the longest phrase of v that starts at i, and where it ends. The phrase is "" if there is none.
func (v vocabulary) phraseAt(g glyphs, i int) (phrase string, end int) {
	words := ""
	for {
		next := g.skip(i, isLetter)
		if next == i {
			break
		}
		words = strings.TrimLeft(words+" "+Phrase(g[i:next].String()), " ")
		if g.at(next) == '\'' { // of l'inverse, or of Euclid's
			if next++; g.at(next) == 's' && !isLetter(g.at(next+1)) {
				next++
			}
		}
		class, known := v[words]
		if !known {
			break
		}
		if class != tEnd {
			phrase, end = words, next
		}
		if i = g.skip(next, isBlank); g.at(next) == '-' {
			i = next + 1
		}
	}
	return phrase, end
}
