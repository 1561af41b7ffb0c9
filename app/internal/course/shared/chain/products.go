package chain

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// FitProducts returns a table of rows Mₖ = Aₖ Mₖ₋₁ = product, in five cells, as it
// is. On a phone each result goes under its factors.
func FitProducts(products *scene.Table, view scene.View) *scene.Table {
	if !view.Narrow {
		return products
	}
	fitted := *products
	fitted.Columns, fitted.Rows = []scene.Column{{Align: scene.Right}, {Align: scene.Left}}, nil
	for _, row := range products.Rows {
		switch cells := row.Cells; len(cells) {
		case 5:
			fitted.Add(row.Current, cells[0], f.Join("", cells[1].Math, cells[2].Math))
			fitted.Add(row.Current, cells[3], cells[4])
		case 1:
			fitted.Add(false, scene.Cell{Words: cells[0].Words, Span: len(fitted.Columns)})
		default:
			fitted.Rows = append(fitted.Rows, row)
		}
	}
	return &fitted
}
