package export

import (
	"pivotlab/engine"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

// A page is a format of handout: it knows how to set each kind of thing.
type page interface {
	begin(title string)
	section(title string)
	prose(explain.Beat)
	tables([]notation.Table)
	sheet(*notation.Sheet)
	operations([]string)
	end()
}

// handout sets a chapter for each event, and one for the result.
func (j *job) handout(p page) error {
	p.begin(j.lesson.Title)
	index, previous := 0, engine.Step{}
	for e := range j.events() {
		j.chapter(p, j.narrator.Chapter(index, e, previous))
		index, previous = index+1, e.Step
	}
	if err := j.out.Flush(); err != nil {
		return err
	}
	j.chapter(p, j.narrator.Ending(j.run.Result(), previous))
	p.end()
	return j.out.Flush()
}

// chapter sets each tableau once, with its pivot marked, as a book does: the
// row operations are listed, and their result opens the next chapter.
func (j *job) chapter(p page, c explain.Chapter) {
	p.section(c.Title)
	for _, b := range c.Beats {
		switch {
		case b.IsPassing():
		case b.Board != nil:
			p.sheet(j.narrator.Sheet(b.Board))
		default:
			p.tables(b.Page())
		}
		p.prose(b)
		if len(b.Operations) > 0 {
			p.operations(b.Operations)
		}
	}
}
