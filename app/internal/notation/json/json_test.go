package json

import (
	reference "encoding/json"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestAgreesWithTheStandardLibrary(t *testing.T) {
	type record struct {
		Name  string   `json:"name,omitempty"`
		N     int      `json:"n,omitempty"`
		On    bool     `json:"on,omitempty"`
		Items []string `json:"items"`
	}
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.Make[record]().Draw(t, "record")
		theirs, err := reference.MarshalIndent(want, "", "\t")
		if err != nil {
			t.Fatal(err)
		}
		v := Read(string(theirs))
		var items []string
		for _, item := range v.Get("items").Items() {
			items = append(items, item.Text())
		}
		ours := new(Object).SetUnlessEmpty("name", Text(v.Get("name").Text())).SetUnlessEmpty("n", Int(v.Get("n").Int())).
			SetUnlessEmpty("on", Bool(v.Get("on").Bool())).Set("items", Texts(items)).Source()
		var got record
		if err := reference.Unmarshal([]byte(ours), &got); err != nil {
			t.Fatalf("%s: %v", ours, err)
		}
		if again, _ := reference.MarshalIndent(got, "", "\t"); string(again) != string(theirs) {
			t.Errorf("%s became %s", theirs, ours)
		}
		if cut := string(theirs[:rapid.IntRange(0, len(theirs)-1).Draw(t, "cut")]); Read(cut).Members() != nil {
			t.Errorf("read %s", cut)
		}
	})
}

func TestEscapes(t *testing.T) {
	if got, want := Read(`"\ud835\udc65 \u0026\/\b\f\n\r\t\"\\ \ud835"`).Text(), "𝑥 &/\b\f\n\r\t\"\\ \ufffd"; got != want {
		t.Errorf("read %q, want %q", got, want)
	}
}

func TestWhatIsNotJSONIsNull(t *testing.T) {
	for _, member := range []string{
		``, `1,`, `[1,]`, `[1 2]`, `{2:3}`, `{"b" 3}`, `"\x"`, `"\u12g4"`, `"\`, `tru`, `-`, `1}`,
		strings.Repeat("[", 1e6) + strings.Repeat("]", 1e6),
	} {
		if Read(`{"a":`+member+`}`).Members() != nil {
			t.Errorf("read %.40s", member)
		}
	}
}

func TestAMemberOfAnotherTypeIsAbsent(t *testing.T) {
	v := Read(`{"a":1.5e3,"b":"7","c":[null],"d":7}`)
	if v.Get("a").Int() != 0 || v.Get("b").Int() != 0 || v.Get("c").Get("x").Text() != "" || v.Get("d").Int() != 7 {
		t.Errorf("read %v", v)
	}
}
