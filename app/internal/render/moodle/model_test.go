package moodle

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// scores is a model of how Moodle marks one box of a cloze question, after its pages "Embedded Answers
// (Cloze) question type", "Short-Answer question type" and "Numerical question type". The alternatives
// are separated by ~, and those that start with = are right. The first that matches decides.
func scores(t *testing.T, box, typed string) bool {
	t.Helper()
	parts := strings.SplitN(strings.Trim(box, "{}"), ":", 3)
	matches := map[string]func(answer, typed string) bool{"SHORTANSWER": sameText, "NUMERICAL": sameNumber}[parts[1]]
	if matches == nil {
		t.Fatalf("the model knows no box like %s", box)
	}
	if typed = strings.TrimSpace(typed); typed == "" {
		return false // an empty box is not marked
	}
	for alternative := range strings.SplitSeq(parts[2], "~") {
		alternative, _, _ = strings.Cut(alternative, "#") // feedback follows
		if answer, right := strings.CutPrefix(alternative, "="); matches(answer, typed) {
			return right
		}
	}
	return false
}

// sameText compares character by character, whatever their case. In the answer, * stands for any text.
func sameText(answer, typed string) bool {
	if !strings.Contains(answer, "*") {
		return strings.EqualFold(answer, typed)
	}
	return regexp.MustCompile(`(?i)^` + strings.ReplaceAll(regexp.QuoteMeta(answer), `\*`, `.*`) + `$`).MatchString(typed)
}

var leadingNumber = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?`)

// sameNumber reads a float, to 14 digits, at the start of the text. What follows is a unit, which a cloze ignores.
func sameNumber(answer, typed string) bool {
	value, margin, _ := strings.Cut(answer, ":")
	want, _ := strconv.ParseFloat(value, 64)
	tolerance, _ := strconv.ParseFloat(margin, 64)
	got, err := strconv.ParseFloat(leadingNumber.FindString(strings.NewReplacer(" ", "", ",", ".").Replace(typed)), 64)
	return err == nil && math.Abs(got-want) <= tolerance+1e-14*math.Abs(want)
}

// These marks were seen in Moodle 4.5.
func TestTheModelMarksLikeMoodle(t *testing.T) {
	for _, c := range []struct {
		box, typed string
		want       bool
	}{
		{"{1:NUMERICAL:=3:0}", "3", true},
		{"{1:NUMERICAL:=3:0}", "3/2", true},
		{"{1:NUMERICAL:=71:0}", "71/238", true},
		{"{1:NUMERICAL:=0:0}", "", false},
		{"{1:SHORTANSWER:=1/3}", "1/3", true},
		{"{1:SHORTANSWER:=1/3}", "+1/3", false},
		{"{1:SHORTANSWER:=-1/3}", "- 1/3", false},
		{"{1:SHORTANSWER:=6231816804956589}", "6 231 816 804 956 589", false},
	} {
		if got := scores(t, c.box, c.typed); got != c.want {
			t.Errorf("%q in %s scores: %v", c.typed, c.box, got)
		}
	}
}
