package layout

import (
	"slices"
	"testing"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var style = f.Board(text.EN)

func written(tables []*scene.Table) (rows []string) {
	for _, table := range tables {
		for _, row := range table.Rows {
			line := ""
			for _, cell := range row.Cells {
				line += "|" + style.Text(cell.Formula())
			}
			rows = append(rows, line)
		}
	}
	return rows
}

func TestATableThatIsTooWideChangesItsLayout(t *testing.T) {
	equations := &scene.Table{}
	equations.Add(false, 87000, `{}={}`, 3, `{}×{}`, 24000, `{}+{}`, 15000)
	ruled := &scene.Table{Ruled: true, Rows: []scene.Row{scene.Heads("q", "r")}}
	ruled.Add(false, 1111, 2222)
	sideways := &scene.Table{Ruled: true, Sideways: true, Rows: []scene.Row{scene.Heads("i", 0, 1, 2)}}
	sideways.Add(false, scene.Heads("r").Cells[0], 1111, 2222, 3333)
	replaced := &scene.Table{Rows: equations.Rows, Otherwise: &scene.Table{Rows: []scene.Row{{Cells: scene.Cells(7)}}}}
	numbered := &scene.Table{}
	numbered.Add(false, f.Math(`(1)`), 87000, `{}={}`, 87000)
	for _, c := range []struct {
		table *scene.Table
		room  float64
		want  []string
	}{
		{equations, 30, []string{"|87,000| = |3| × |24,000| + |15,000"}},
		{equations, 8, []string{"|87,000 = 3 × 24,000 + 15,000"}},
		{ruled, 5, []string{"|q = 1111 r = 2222"}},
		{sideways, 9, []string{"|i|0|1", "|r|1111|2222", "|i|2", "|r|3333"}},
		{numbered, 5, []string{"|(1)  87,000 = 87,000"}},
		{replaced, 8, []string{"|7"}},
	} {
		if got := written(Tables(style, c.table, c.room)); !slices.Equal(got, c.want) {
			t.Errorf("in %.0f em: got %q, want %q", c.room, got, c.want)
		}
	}
}

func TestThePlanFollowsTheRoom(t *testing.T) {
	frame := func(lines int, template string) scene.Frame {
		return scene.Frame{
			Work:  slices.Repeat([]scene.Block{scene.Line(template)}, lines),
			Aside: []scene.Block{&scene.Picture{Width: 480, Height: 300}},
		}
	}
	const short, wide = `1 + 1 = 2`, `1111111111 + 1111111111 + 1111111111 + 1111111111 + 1111111111 = 5555555555`
	laptop := Room{Width: 970, Height: 480, Least: 18, Usual: 21, Most: 32}
	phone := Room{Width: 347, Height: 300, Least: 16, Usual: 17, Most: 22}
	projector := Room{Width: 1000, Height: 540, Fixed: true, Least: 28, Usual: 28, Most: 56}
	for name, c := range map[string]struct {
		frame        scene.Frame
		room         Room
		size         float64
		beside, bare bool
	}{
		"a short solution grows":             {frame(3, short), laptop, 32, true, false},
		"a long one keeps the usual size":    {frame(40, short), laptop, 21, true, false},
		"a wide one has its picture below":   {frame(40, wide), laptop, 21, false, false},
		"a phone breaks lines, not shrinks":  {frame(3, wide), phone, 17, false, false},
		"a full projector drops the picture": {frame(40, wide), projector, 28, false, true},
	} {
		if plan := Make(style, c.frame, c.room); plan.Work.Size != c.size || plan.Beside != c.beside || plan.Bare != c.bare {
			t.Errorf("%s: %+v", name, plan)
		}
	}
}

func TestAPictureStaysBesideATableThatCanGoOnInBands(t *testing.T) {
	table := &scene.Table{Ruled: true, Sideways: true, Rows: []scene.Row{scene.Heads("k")}}
	for k := range 24 {
		table.Rows[0].Cells = append(table.Rows[0].Cells, scene.Cells(k)...)
	}
	frame := scene.Frame{Work: []scene.Block{table}, Aside: []scene.Block{&scene.Picture{Width: 440, Height: 330}}}
	if plan := Make(f.Style{}, frame, Room{Width: 1000, Height: 550, Least: 16, Usual: 20, Most: 32}); !plan.Beside {
		t.Errorf("the picture is under the table: %+v", plan)
	}
}
