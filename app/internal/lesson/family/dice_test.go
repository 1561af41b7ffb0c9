package family

import "testing"

// The values are those of SplitMix64's reference program, and of FNV-1a's test suite.
func TestDice(t *testing.T) {
	d := &dice{1234567}
	for _, want := range []uint64{6457827717110365317, 3203168211198807973, 9817491932198370423} {
		if got := d.Uint64(); got != want {
			t.Errorf("got %d, want %d", got, want)
		}
	}
	if got := newDice("foobar").state; got != 0x85944171f73967e8 {
		t.Errorf("the hash of foobar is %x", got)
	}
}
