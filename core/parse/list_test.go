package parse

import (
	"strings"
	"testing"
)

// listSpellings is keyed by the items, joined by |.
var listSpellings = map[string][]string{
	"2|3|2": {"r = [2, 3, 2]", "2;3;2", "2 ; 3 ; 2 ;", "2\n3\r\n\r\n2\n", "2, 3, 2", "2,3,2", "2,3,2,", "[2, 3, 2]", "(2,3,2)", "2\t3\t2", "2,\n3;\n2",
		`\left\{2,\,3,\,2\right\}`, "$2, 3, 2$", "2；3；2", "2, 3 et 2", "2, 3, and 2", "[\n2,\n3,\n2,\n]", `2 , 3 , 2 {\displaystyle 2,3,2}`},
	"2|3":            {"[2,3]", "2, 3", "2 ,3"},
	"5":              {"5", " 5; ", "[5]"},
	`1\,234|5`:       {`1\,234, 5`, `1\,234;5`},
	`1\;234`:         {`1\;234`},
	"1{,}5":          {"1{,}5"},
	"1,234,567|8":    {"1,234,567; 8", "1,234,567, 8", "1,234,567\n8"},
	"1,000,000":      {"1,000,000", "[1,000,000]"},
	"0,5x|1,5":       {"0,5x; 1,5"},
	"1.5|2.5":        {"1.5,2.5"},
	"5|0x1F":         {"5,0x1F"},
	"x|x-1|x-2":      {"x,x-1,x-2", "x, x-1, x-2"},
	"(x+1)|(x-1)":    {"(x+1), (x-1)"},
	"(x+1)(x-1)":     {"(x+1)(x-1)"},
	"x^2+\n1|(x\n)²": {"x^2+\n1\n(x\n)²"},
}

func TestListSpellings(t *testing.T) {
	for want, texts := range listSpellings {
		for _, text := range texts {
			items, err := List(text)
			var got []string
			for _, item := range items {
				got = append(got, item.Text)
				if !strings.HasPrefix(text[item.Offset:], item.Text) {
					t.Errorf("%q: %+v is misplaced", text, item)
				}
			}
			if err != nil || strings.Join(got, "|") != want {
				t.Errorf("%q: got %q, %v, want %s", text, got, err, want)
			}
		}
	}
}

func TestListRefusals(t *testing.T) {
	checkRefusals(t, listError, []refusal{
		{"‹›", Empty}, {"‹›[]", Empty}, {"2;‹›;3", Empty}, {"‹›;2", Empty},
		{"‹2,3›", AmbiguousList}, {"‹101,103,107›", AmbiguousList}, {"x,x-‹1,2›x", AmbiguousList},
		{strings.Repeat("1;", 100) + "‹2;3›", TooManyItems},
	})
	if items, err := List(strings.Repeat("1;", 100)); len(items) != 100 {
		t.Errorf("100 items: got %d, %v", len(items), err)
	}
}

func TestOneLine(t *testing.T) {
	for _, c := range []struct {
		text string
		list bool
		want string
	}{
		{" 1 234\t", false, " 1 234\t"},
		{"2,3 ", true, "2,3 "},
		{"123\r\n456\r\n", false, "123456"},
		{"1 234\n567", false, "1234567"},
		{"1,234,\n567", false, "1234567"},
		{"123\\\n456", false, "123456"},
		{"\n1\\ ", false, `1\ `},
		{"12,\n18", false, "12, 18"},
		{"12 34\n56", false, "12 34 56"},
		{"x^2 +\r\n1", false, "x^2 + 1"},
		{"x+1\r\n2x-1", false, "x+1; 2x-1"},
		{"2\n3\n\n2\n", true, "2; 3; 2"},
		{"2,\n3;\n", true, "2; 3"},
		{"x^2 +\n1\nx", true, "x^2 + 1; x"},
		{"0,5;\n", true, "0,5;"},
		{"(12,);\n", true, "(12,);"},
		{"1.\n\\", true, `1.; \`},
		{"2,3\n$", true, "2,3"},
	} {
		if got := OneLine(c.text, c.list); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}
