package drills

import (
	"testing"

	"ardoise/app/internal/lessons/karatsuba"
	"ardoise/app/internal/link"
)

func TestOnlyALinkWithNoInputsIsOfferedTheStarter(t *testing.T) {
	for fragment, want := range map[string]string{"lang=fr": "4321", "a=12&b=34": "34", "method=difference": "5678"} {
		if got := Offered(karatsuba.Lesson, link.Read("karatsuba", fragment)).Get("b"); got != want {
			t.Errorf("%s is practised with b = %s", fragment, got)
		}
	}
}
