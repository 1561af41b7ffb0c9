package markup

import "testing"

func TestPortionKeepsTheStartAndCutsNothingFrozen(t *testing.T) {
	list := El("ul", Says("li", "a"), nil, El("li", El("b"), El("i")).Freeze(), Says("li", "c"))
	tree := El("div", list, El("p"))
	whole := tree.String()
	for most, want := range map[int]string{
		10: "<div><ul></ul></div>",
		16: "<div><ul><li>a</li><li><b></b><i></i></li></ul></div>",
	} {
		if start, _ := tree.Portion(most); start.String() != want {
			t.Errorf("up to %d: %s", most, start)
		}
	}
	if start, weight := tree.Portion(29); start != tree || weight != 5*liveWeight+3 || tree.String() != whole {
		t.Errorf("the whole tree is %s, and weighs %d", start, weight)
	}
}
