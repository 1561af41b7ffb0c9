package moodle

import (
	"math/big"
	"regexp"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/latex"
	"ardoise/app/internal/render/worksheet"
	"ardoise/app/internal/render/worksheet/sheettest"
	"ardoise/core/ring"
)

// numbers returns what a student must type for a value, a number for each box.
func numbers(value any) (all []*big.Rat) {
	switch v := value.(type) {
	case ring.Poly:
		for i := max(0, v.Degree()); i >= 0; i-- {
			all = append(all, v.Coefficient(i))
		}
	case lesson.Sequence:
		for i := range v.Length {
			all = append(all, numbers(v.At(i))...)
		}
	default:
		all = append(all, new(big.Rat).SetInt(integer(v)))
	}
	return all
}

// meaning reads a text as a reader of that language does; it returns nil if the text is no number.
func meaning(typed string, lang text.Lang) *big.Rat {
	comma := map[text.Lang]string{text.EN: "", text.FR: "."}[lang]
	x, _ := new(big.Rat).SetString(strings.NewReplacer(" ", "", "\u202f", "", "−", "-", ",", comma).Replace(typed))
	return x
}

var signed = regexp.MustCompile(`^[-+−]`)

// invited returns what the question leads a student to type: the number bare or as
// Ardoise prints it, its groups made with the space bar, and its sign set apart.
func invited(x *big.Rat, lang text.Lang) (all []string) {
	spell := func(n *big.Int) string { return f.Style{Lang: lang}.Text(f.Of(n)) }
	printed := spell(x.Num())
	if !x.IsInt() {
		printed += "/" + spell(x.Denom())
	}
	for _, typed := range []string{x.RatString(), printed, strings.NewReplacer(",", " ", "\u202f", " ", "−", "-").Replace(printed)} {
		all = append(all, typed, " "+typed+" ", strings.Replace(typed, "/", " / ", 1))
		if x.Sign() >= 0 {
			typed = "+" + typed
		}
		all = append(all, typed, signed.ReplaceAllString(typed, "$0 "))
	}
	return all
}

// nearMisses returns texts that look like x. A few may have its value, when x is 0.
func nearMisses(x *big.Rat) []string {
	typed := x.RatString()
	return []string{
		typed + "/2", typed + "/238", typed + "0", "1" + typed, typed + ".5", typed + ",5", typed + ".00000000000000001", typed + "X", typed + "+1",
		x.Num().String() + "/7", new(big.Rat).Neg(x).RatString(), new(big.Rat).Add(x, big.NewRat(1, 1)).RatString(), "*", "none",
	}
}

func checkMarks(t *testing.T, box string, x *big.Rat, lang text.Lang) {
	t.Helper()
	for _, typed := range invited(x, lang) {
		if !scores(t, box, typed) {
			t.Errorf("%q is refused for %v by %s", typed, x, box)
		}
	}
	// Without a wildcard, a box of text accepts nothing but its alternatives, so this tries all that can score.
	_, listed, _ := strings.Cut(strings.TrimSuffix(box, "}"), ":=")
	for _, typed := range append(nearMisses(x), strings.Split(listed, "~=")...) {
		if y := meaning(typed, lang); scores(t, box, typed) && (y == nil || y.Cmp(x) != 0) {
			t.Errorf("%q scores for %v in %s", typed, x, box)
		}
	}
}

func TestEveryBoxTakesItsValueAndNoOther(t *testing.T) {
	for _, kind := range append(sheettest.Kinds(), "lesson=bezout&digits=20", "lesson=matrix&ring=GF(2^89-1)", "lesson=crt&ring=Q&degree=4") {
		for _, lang := range text.Langs {
			fragment := kind + "&count=4"
			s, entries := sheettest.Make(t, fragment, lang), export(t, fragment, lang)[1:]
			for i, e := range s.Exercises() {
				var want []*big.Rat
				for _, answer := range s.Answers(e) {
					if _, isWord := answer.Value.(string); isWord || answer.IsNone() || typedList(answer) != nil {
						want = append(want, nil) // see TestListsAndWords
					} else {
						want = append(want, numbers(answer.Value)...)
					}
				}
				boxes := anyCloze.FindAllString(entries[i].Question.Text, -1)
				if len(boxes) != len(want) {
					t.Fatalf("%s: %d boxes for %v", fragment, len(boxes), want)
				}
				for j, x := range want {
					if x != nil {
						checkMarks(t, boxes[j], x, lang)
					}
				}
				if zero := fillEveryBox.In(lang)[:20]; s.Request.Ring.Polynomial != strings.Contains(entries[i].Question.Text, zero) {
					t.Errorf("%s: polynomials, and only they, must ask for their zeros", fragment)
				}
			}
		}
	}
}

func TestAwkwardNumbers(t *testing.T) {
	for _, lang := range text.Langs {
		for _, value := range []string{"0", "1234", "-1234567", "9/8", "-1/3", "12345/1024", "6231816804956589", "9007199254740993"} {
			x, _ := new(big.Rat).SetString(value)
			checkMarks(t, box(writer{latex.In(lang), true}.spellings(x)), x, lang)
		}
	}
}

func TestListsAndWords(t *testing.T) {
	list := func(items ...int) lesson.Sequence {
		return lesson.Sequence{Length: len(items), At: func(i int) lesson.Value { return big.NewInt(int64(items[i])) }}
	}
	s := sheettest.Make(t, "count=1", text.EN)
	for _, c := range []struct {
		value                      any
		right, wrong, says, worded string
	}{
		{list(1, 234), "1; 234|1;234|1 ; 234|1, 234", "1|234; 1|1,234|1 234|1; 234; 5|none", "increasing order", "x = 1, 234"},
		{list(12345, -2), "12345; -2|12,345; −2|12 345;-2", "12345; 2|-2; 12345", "the order in which", "x = 12,345, −2"},
		{list(), "none|Aucune", "0|infinite", "“none”", "x: none"},
		{nil, "None|aucun|∅", "0|", "“none”", "x: none"},
		{"infinite", "infinite|Infini|∞", "0|none", "“infinite”", "x = ∞"},
		{12, "12|+12", "12/5|none", "in digits", "x = 12"},
	} {
		answers, style := []lesson.Answer{{Label: f.New("x"), Value: c.value}}, f.Style{Lang: text.EN}
		only := writer{Writer: latex.In(text.EN)}.boxes(answers[0])
		for want, texts := range map[bool]string{true: c.right, false: c.wrong} {
			for typed := range strings.SplitSeq(texts, "|") {
				if scores(t, only, typed) != want {
					t.Errorf("%q in %s scores: %v", typed, only, !want)
				}
			}
		}
		if says := style.Sentence(directions(s.Problem(s.Variants[0][0]), answers)); !strings.Contains(says, c.says) {
			t.Errorf("the question says %q, without %q", says, c.says)
		}
		if got := strings.Join(strings.Fields(style.Sentence(worksheet.Worded(answers))), " "); got != c.worded {
			t.Errorf("the key says %q, want %q", got, c.worded)
		}
	}
}
