package link

import (
	"net/url"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

func TestRead(t *testing.T) {
	for _, c := range []struct{ fragment, key, want string }{
		{"#a=5&m=7", "m", "7"},
		{"a=2^64+1", "a", "2^64+1"},
		{"a=X%5E2%20%2B%201", "a", "X^2 + 1"},
		{"a=%E2%88%925", "a", "−5"},
		{"a=50%", "a", "50%"},
		{"a=%zz%4", "a", "%zz%4"},
		{"a=%E2%88", "a", "\ufffd"},
		{"a=1&a=2", "a", "2"},
		{"&&=3&a&b=x=y", "b", "x=y"},
	} {
		if got := Read("euclid", c.fragment).Get(c.key); got != c.want {
			t.Errorf("%q: %s is %q, want %q", c.fragment, c.key, got, c.want)
		}
	}
}

func TestAnEmptyValueIsNotAMissingOne(t *testing.T) {
	l := Read("power", "m=&n")
	if _, ok := l.Lookup("m"); !ok {
		t.Error("m is missing")
	}
	if _, ok := l.Lookup("n"); ok {
		t.Error("n has no equals sign, but is there")
	}
}

func TestPageComesFromThePathOrTheKey(t *testing.T) {
	for path, want := range map[string]string{"/x/euclid.html": "euclid", "/x/euclid": "euclid", "/x/": Home} {
		if got := At(path, "#page=crt").Page; got != want {
			t.Errorf("%s is page %q, want %q", path, got, want)
		}
	}
	SingleFile = true
	defer func() { SingleFile = false }()
	if got := At("/usb/copy (1).html", "#a=1&page=crt").Href(); got != "#page=crt&a=1" {
		t.Errorf("single file: %s", got)
	}
}

func TestAnyValueSurvivesALink(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		value := rapid.String().Draw(t, "value")
		fragment := Link{}.With("a", value).Fragment()
		if got := Read("", fragment).Get("a"); got != value {
			t.Fatalf("read back as %q", got)
		}
		if got, err := url.PathUnescape(fragment); err != nil || got != "a="+value {
			t.Fatalf("net/url reads %q, %v", got, err)
		}
	})
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{"", "#a=5&m=7&step=3", "a=50%", "a=%E2%88&%61=+", "=&&a==%00", "##a=<b>\""} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, fragment string) {
		l := Read("euclid", fragment)
		written := l.Fragment()
		if !Read("euclid", written).Equal(l) {
			t.Fatalf("%q is written %q, which reads otherwise", fragment, written)
		}
		// go-app dies on what net/url refuses.
		plain, err := url.PathUnescape(written)
		if err != nil || !utf8.ValidString(plain) || strings.ContainsAny(written, "<>\"' #") {
			t.Fatalf("%q is written %q: %v", fragment, written, err)
		}
	})
}
