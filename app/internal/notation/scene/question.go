package scene

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var whatNext = text.T{EN: "What comes next?", FR: "Que trouve-t-on ?"}

func isFresh(n *f.Node) bool { return n.Kind == f.Tagged && n.Tag.Fresh }

// Question returns the frame with what its step computes hidden behind question
// marks; ok is false if the step computes nothing. Whatever else could give the
// answer away (the sentence, pictures, counts) is as in the frame before.
func (frame Frame) Question(before Frame) (question Frame, ok bool) {
	ask := func(blocks, earlier []Block) []Block {
		var asked []Block
		for i, block := range blocks {
			if masked, hides := mask(block); hides {
				asked, ok = append(asked, masked), true
			} else if i < len(earlier) {
				asked = append(asked, settled(earlier[i]))
			}
		}
		return asked
	}
	question = Frame{
		Sentence: f.Say(whatNext),
		Line:     frame.Line,
		Work:     ask(frame.Work, before.Work),
		Aside:    ask(frame.Aside, before.Aside),
		More:     before.More,
		Counts:   before.Counts,
	}
	return question, ok
}

// settled returns a block of the step before, without its motion. What was current stays so, and thus in view.
func settled(block Block) Block {
	block = block.Map(func(n *f.Node) *f.Node {
		if n.Kind != f.Tagged {
			return nil
		}
		still := *n
		still.Tag.Fresh, still.Tag.Lit, still.Tag.From = false, false, ""
		return &still
	})
	switch b := block.(type) { // Map has made it a copy.
	case *Picture:
		b.Was = nil
		b.Shapes = slices.DeleteFunc(b.Shapes, func(s Shape) bool { return s.Passing })
		for i := range b.Shapes {
			b.Shapes[i].Fresh, b.Shapes[i].Origin = false, Point{}
		}
	case *Tree:
		b.Root.settle()
	}
	return block
}

func (n *Node) settle() {
	n.fresh = false
	for _, child := range n.Children {
		child.settle()
	}
}

func mask(block Block) (masked Block, hides bool) {
	if picture, ok := block.(*Picture); ok && slices.ContainsFunc(picture.Shapes, func(s Shape) bool { return s.Fresh }) {
		return nil, false // its very shapes are the answer
	}
	masked = block.Map(func(n *f.Node) *f.Node {
		if !isFresh(n) {
			return nil
		}
		hides = true
		return f.New("?").As(n.Tag.Role).Boxed()
	})
	return masked, hides
}
