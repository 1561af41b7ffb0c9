package lesson

import (
	"slices"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A longer solution drops its old rows as it goes, so its columns cannot keep one width.
const longestSteady = 200

// steady makes the columns of a frame's named tables as wide as they are in the finished solution,
// so that what is written never moves.
func (s *Solution) steady(frame scene.Frame, view scene.View) {
	if s.Steps > longestSteady {
		return
	}
	for name, table := range namedTables(frame) {
		widest := s.widestCells(view)[name]
		table.Columns = slices.Clone(table.Columns)
		for i := range min(len(widest), len(table.Columns)) {
			table.Columns[i].Widest = widest[i]
		}
	}
}

// widestCells returns the widest formula in each column of the finished tables, by their name.
func (s *Solution) widestCells(view scene.View) map[string][]*f.Node {
	view.Selected, view.Opened = "", nil
	if s.widest != nil && view.Cramped() == s.measuredIn.Cramped() && view.Narrow == s.measuredIn.Narrow && view.Lang == s.measuredIn.Lang {
		return s.widest
	}
	widest := map[string][]*f.Node{}
	for name, table := range namedTables(work.Frame(s.Problem.Ring, s.Write, s.Steps, view)) {
		widest[name] = table.WidestCells()
	}
	s.widest, s.measuredIn = widest, view
	return widest
}

func namedTables(frame scene.Frame) map[string]*scene.Table {
	tables := map[string]*scene.Table{}
	for _, block := range slices.Concat(frame.Work, frame.Aside) {
		if table, ok := block.(*scene.Table); ok && table.Name != "" {
			tables[table.Name] = table
		}
	}
	return tables
}
