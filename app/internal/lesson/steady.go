package lesson

import (
	"slices"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// finished is a solution's last frame in one language, with the widest formula in each column of its named tables.
type finished struct {
	lang   text.Lang
	frame  scene.Frame
	widest map[string][]*f.Node
}

// Finished returns the last frame, from which the board is laid out for all of them. It is made once.
func (s *Solution) Finished(lang text.Lang) *scene.Frame { return &s.finishedIn(lang).frame }

func (s *Solution) finishedIn(lang text.Lang) *finished {
	if s.last == nil || s.last.lang != lang {
		last := &finished{lang, work.Frame(s.Problem.Ring, s.Write, s.Steps, scene.View{Lang: lang, Finished: true}), map[string][]*f.Node{}}
		for name, table := range namedTables(last.frame) {
			last.widest[name] = table.WidestCells()
		}
		s.last = last
	}
	return s.last
}

// A longer solution shows only its latest rows even at the end, so the last frame says nothing of the others.
const longestSteady = 1000

// steady makes the columns of a frame's named tables as wide as they are in the finished solution,
// so that what is written never moves.
func (s *Solution) steady(frame scene.Frame, lang text.Lang) {
	if s.Steps > longestSteady {
		return
	}
	for name, table := range namedTables(frame) {
		widest := s.finishedIn(lang).widest[name]
		table.Columns = slices.Clone(table.Columns)
		for i := range min(len(widest), len(table.Columns)) {
			if table.Columns[i].Widest == nil {
				table.Columns[i].Widest = widest[i]
			}
		}
	}
}

func namedTables(frame scene.Frame) map[string]*scene.Table {
	tables := map[string]*scene.Table{}
	for _, block := range slices.Concat(frame.Work, frame.Aside) {
		for table, _ := block.(*scene.Table); table != nil; table = table.Otherwise {
			if table.Name != "" {
				tables[table.Name] = table
			}
		}
	}
	return tables
}
