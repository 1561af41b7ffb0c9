package inputerror

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"strings"
	"testing"

	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// kindNames reads the kinds from the parser's source, so that a new one cannot
// go without its messages.
func kindNames(t *testing.T) (names []string) {
	file, err := parser.ParseFile(token.NewFileSet(), "../../../../core/parse/error.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, declaration := range file.Decls {
		group, ok := declaration.(*ast.GenDecl)
		if !ok || group.Tok != token.CONST || group.Specs[0].(*ast.ValueSpec).Names[0].Name != "Empty" {
			continue
		}
		for _, spec := range group.Specs {
			names = append(names, spec.(*ast.ValueSpec).Names[0].Name)
		}
	}
	return names
}

func TestEveryKindHasBothLanguages(t *testing.T) {
	names := kindNames(t)
	if len(names)+1 != len(messages) {
		t.Fatalf("%d kinds, %d messages", len(names), len(messages)-1)
	}
	for i, name := range names {
		m := messages[i+1]
		if m.EN == "" || m.FR == "" || m.EN == m.FR {
			t.Errorf("%s: %+v", name, m)
		}
		for _, mark := range []string{"#1", "#2", "#3"} {
			if strings.Contains(m.EN, mark) != strings.Contains(m.FR, mark) {
				t.Errorf("%s: only one language has %s", name, mark)
			}
		}
	}
}

func TestExplain(t *testing.T) {
	for _, c := range []struct {
		typed string
		lang  text.Lang
		want  string
	}{
		{"2*1,234", text.EN, "“1,234” is ambiguous: it could be a decimal. For the integer, type 1234."},
		{"7/2", text.FR, "«\u00a07/2\u00a0» n’est pas un entier."},
		{"9^9^9", text.EN, "“9^9^9” exceeds the limit of 10,000 digits."},
		{"9^9^9", text.FR, "10\u202f000 chiffres"},
		{"1.2E+15", text.EN, "type 12e14."},
		{"12,\n18", text.EN, "“12, 18”"},
		{"1\x00", text.EN, "“U+0000”"},
		{strings.Repeat("７", 10_001), text.EN, "“" + strings.Repeat("７", 12) + "…" + strings.Repeat("７", 12) + "”"},
	} {
		_, _, err := parse.Integer(c.typed, nil)
		refusal, _ := errors.AsType[*parse.Error](err)
		if got := Explain(refusal, c.typed, c.lang); !strings.Contains(got, c.want) {
			t.Errorf("%.20q: got %q, want %q in it", c.typed, got, c.want)
		}
	}
}

func TestExplainSurvivesAnotherText(t *testing.T) {
	if got := Explain(&parse.Error{Kind: parse.NotInteger, Start: 5, End: 9}, "1", text.EN); !strings.Contains(got, "not an integer") {
		t.Errorf("got %q", got)
	}
}
