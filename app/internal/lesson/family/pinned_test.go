package family

import (
	"crypto/sha256"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"ardoise/app/internal/notation/link"
	"ardoise/core/parse"
)

// request reads one written like "euclid F7 count=3 divisions=2 seed=1".
func request(t testing.TB, words string) Request {
	t.Helper()
	fields := strings.Fields(words)
	name, err := parse.Ring(fields[1])
	if err != nil {
		t.Fatal(err)
	}
	r := Request{Ring: name, Seed: "1", Wishes: map[string]int{}}
	r.Lesson, r.Method, _ = strings.Cut(fields[0], "/")
	for _, field := range fields[2:] {
		key, value, _ := strings.Cut(field, "=")
		switch n, _ := strconv.Atoi(value); key {
		case "seed":
			r.Seed = value
		case "count":
			r.Count = n
		default:
			r.Wishes[key] = n
		}
	}
	return r
}

// Each line has a request, its first problem, and a digest of all its problems. Lines
// may be added. Changing one changes sheets that teachers have handed out.
func TestSheetsNeverChange(t *testing.T) {
	pinned, err := os.ReadFile("testdata/pinned.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(pinned)) {
		words, _, _ := strings.Cut(strings.TrimSpace(line), " | ")
		batch, err := request(t, words).Problems(nil)
		if err != nil {
			t.Fatalf("%s: %v", words, err)
		}
		var all []string
		for _, problem := range batch.Problems {
			var values []string
			for _, key := range []string{"a", "b", "n", "r", "m"} {
				if value, ok := link.Read("", problem).Lookup(key); ok {
					values = append(values, key+"="+strings.ReplaceAll(value, " ", ""))
				}
			}
			all = append(all, strings.Join(values, " "))
		}
		if got := fmt.Sprintf("%s | %.70s | %.6x\n", words, all[0], sha256.Sum256([]byte(strings.Join(all, "\n")))); got != line {
			t.Errorf("\n got %swant %s", got, line)
		}
	}
}

// The values are those of SplitMix64's reference program, and of FNV-1a's test suite.
func TestDice(t *testing.T) {
	d := &dice{1234567}
	for _, want := range []uint64{6457827717110365317, 3203168211198807973, 9817491932198370423} {
		if got := d.next(); got != want {
			t.Errorf("got %d, want %d", got, want)
		}
	}
	if got := newDice("foobar").state; got != 0x85944171f73967e8 {
		t.Errorf("the hash of foobar is %x", got)
	}
}
