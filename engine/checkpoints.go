package engine

import (
	"math"
	"slices"
)

// Work and memory are both measured in bytes of rows written.
const (
	firstSpacing = 1 << 20  // work between checkpoints, until memory runs short
	memoryBudget = 40 << 20 // for all checkpoints together
	recentCount  = 4
)

// checkpoints keeps enough tableaux of a trace to rebuild any other quickly.
type checkpoints struct {
	kept   []checkpoint // in order of event
	recent []checkpoint // the last few visited, so that a step costs one pivot
	work   int          // since the last one kept
	memory int
	// spacing is the work between checkpoints. It doubles each time that memory
	// passes the budget.
	spacing, budget int
}

func newCheckpoints() checkpoints { return checkpoints{spacing: firstSpacing, budget: memoryBudget} }

type checkpoint struct {
	event   int
	tableau *Tableau
}

// offer keeps the tableau after event i if rebuilding it would take too long.
func (c *checkpoints) offer(i int, e Event) {
	c.work += e.After.size(func(row int) bool { return e.Kind != Pivot || e.Before.Sign(row, e.Column) != 0 })
	if i > 0 && c.work < c.spacing {
		return
	}
	c.kept, c.work = append(c.kept, checkpoint{i, e.After.copied()}), 0
	c.memory += e.After.size(everyRow)
	if c.memory > c.budget {
		c.thin()
	}
}

func everyRow(int) bool { return true }

// thin forgets every second checkpoint, never the first.
func (c *checkpoints) thin() {
	var kept []checkpoint
	c.memory, c.spacing = 0, 2*min(c.spacing, math.MaxInt/2)
	for k := 0; k < len(c.kept); k += 2 {
		kept = append(kept, c.kept[k])
		c.memory += c.kept[k].tableau.size(everyRow)
	}
	c.kept = kept
}

func (c *checkpoints) upTo(i int) checkpoints {
	kept := slices.Clip(c.kept[:c.lastKept(i)+1])
	return checkpoints{kept: kept, memory: c.memory, spacing: c.spacing, budget: c.budget}
}

// lastKept returns the place in kept of the last checkpoint at or before event i.
func (c *checkpoints) lastKept(i int) int {
	k, _ := slices.BinarySearchFunc(c.kept, i+1, func(p checkpoint, event int) int { return p.event - event })
	return k - 1
}

// after returns the tableau after event i.
func (c *checkpoints) after(i int, steps []Step) *Tableau {
	from := c.kept[c.lastKept(i)]
	for _, r := range c.recent { // one pivot is less work than building a tableau that is kept
		if r.event <= i && (r.event >= from.event || r.event == i-1 && from.tableau.unbuilt != nil) {
			from = r
		}
	}
	t, ok := from.tableau, from.event == i && from.tableau.unbuilt == nil
	if !ok {
		t, ok = c.pivotBack(i, steps)
	}
	if !ok {
		t = from.tableau.copied()
		for _, s := range steps[from.event+1 : i+1] {
			t = s.apply(t)
		}
	}
	t = t.built()
	c.remember(i, t)
	return t
}

// pivotBack undoes event i+1, if that is a pivot and its tableau is at hand.
func (c *checkpoints) pivotBack(i int, steps []Step) (*Tableau, bool) {
	for _, r := range c.recent {
		if s := steps[r.event]; r.event == i+1 && s.Kind == Pivot && !s.ByHand {
			t := r.tableau.pivot(Cell{s.Row, s.Leaving})
			t.arrivals = r.tableau.arrivals.earlier
			return t, true
		}
	}
	return nil, false
}

func (c *checkpoints) remember(i int, t *Tableau) {
	c.recent = slices.DeleteFunc(c.recent, func(r checkpoint) bool { return r.event == i })
	if len(c.recent) == recentCount {
		c.recent = slices.Delete(c.recent, 0, 1)
	}
	c.recent = append(c.recent, checkpoint{i, t})
}
