package markup

import "strings"

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

// String returns the node as HTML, which is also well-formed XML.
func (n *Node) String() string {
	var out strings.Builder
	n.write(&out)
	return out.String()
}

func (n *Node) write(out *strings.Builder) {
	switch {
	case n == nil:
	case n.Tag == "":
		out.WriteString(escaper.Replace(n.Text))
	default:
		n.writeElement(out)
	}
}

func (n *Node) writeElement(out *strings.Builder) {
	out.WriteByte('<')
	out.WriteString(n.Tag)
	for _, attr := range n.Attrs {
		out.WriteByte(' ')
		out.WriteString(attr.Name)
		out.WriteString(`="`)
		out.WriteString(escaper.Replace(attr.Value))
		out.WriteByte('"')
	}
	switch n.Tag {
	case "input", "br", "wbr", "hr", "img", "col":
		out.WriteString("/>")
		return
	}
	out.WriteByte('>')
	for _, child := range n.Children {
		child.write(out)
	}
	out.WriteString("</")
	out.WriteString(n.Tag)
	out.WriteByte('>')
}
