package formula

import "strconv"

// As gives n a role.
func (n *Node) As(role Role) *Node { return n.tag(func(t *Tag) { t.Role = role }) }

// Key names n after a letter and an index: Key("q", 3) is "q:3".
func (n *Node) Key(letter string, i int) *Node { return n.Keyed(Key(letter, i)) }

// Keyed names n.
func (n *Node) Keyed(key string) *Node { return n.tag(func(t *Tag) { t.Key = key }) }

// Placed marks n as the place where the value of its key is written.
func (n *Node) Placed() *Node { return n.tag(func(t *Tag) { t.Place = true }) }

// From makes n slide in from the nearest place that has this key.
func (n *Node) From(letter string, i int) *Node { return n.FromKey(Key(letter, i)) }

// FromKey is [Node.From] for any key.
func (n *Node) FromKey(key string) *Node { return n.tag(func(t *Tag) { t.From = key }) }

// Fresh marks n as computed by the current step.
func (n *Node) Fresh() *Node { return n.FreshIf(true) }

// FreshIf marks n as computed by the current step, if it is.
func (n *Node) FreshIf(fresh bool) *Node {
	if !fresh {
		return n
	}
	return n.tag(func(t *Tag) { t.Fresh = true })
}

// Lit marks n as read by the current step.
func (n *Node) Lit() *Node { return n.LitIf(true) }

// LitIf marks n as read by the current step, if it is.
func (n *Node) LitIf(lit bool) *Node {
	if !lit {
		return n
	}
	return n.tag(func(t *Tag) { t.Lit = true })
}

// Boxed marks n as an answer.
func (n *Node) Boxed() *Node { return n.tag(func(t *Tag) { t.Boxed = true }) }

// Key returns the key of a value, such as "q:3".
func Key(letter string, i int) string { return letter + ":" + strconv.Itoa(i) }

func (n *Node) tag(change func(*Tag)) *Node {
	tagged := Node{Kind: Tagged, Kids: []*Node{n}}
	if n.Kind == Tagged {
		tagged = *n
	}
	change(&tagged.Tag)
	return &tagged
}
