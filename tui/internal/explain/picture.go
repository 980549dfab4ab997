package explain

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/rational"
	"pivotlab/tui/internal/plot"
)

// IsPlanar reports whether the problem can be drawn in the plane.
func (n *Narrator) IsPlanar() bool {
	const mostLines = 60 // more would be a blot, and slow to clip exactly
	return len(n.Variables) == 2 && len(n.RowNames) <= mostLines
}

// Picture draws a beat in the plane and says what it shows. The path ends at t,
// the last whole tableau reached.
func (n *Narrator) Picture(pl *plot.Plane, path []plot.Point, t *engine.Tableau, b Beat) (plot.Figure, string) {
	here := path[len(path)-1]
	scene := plot.Scene{Path: path, Blocking: engine.None, Objective: n.Z}
	through := where(len(pl.Lines), func(i int) bool { return pl.Lines[i].Passes(here) })
	broken := where(len(pl.Lines), func(i int) bool { return !pl.Lines[i].Allows(here) })
	if len(through) > len(here) && len(broken) == 0 {
		scene.Through = through
	}
	edge := ""
	if b.Board != nil && b.Stage == Before && b.Board.Focus.Column != engine.None {
		edge = n.edge(&scene, pl, t, b.Board.Focus)
	}
	name := func(i int) string { return pl.Lines[i].Name }
	standing := say("◉ %s", n.Tuple(here[:]))
	switch {
	case len(broken) > 0:
		standing += say(" is outside: it breaks %s.", list(each(broken, name)))
	case scene.Through != nil:
		standing += say(" is degenerate: %d lines meet where 2 would do (%s).", len(through), list(each(through, name)))
	case len(through) > 0:
		standing += say(" is on %s.", list(each(through, name)))
	default:
		standing += " is inside."
	}
	return pl.Figure(scene), sentences(standing, either(edge != "", edge, n.region(pl.Shape, here)))
}

func (n *Narrator) region(shape plot.Shape, here plot.Point) string {
	level := say("Dashed: %s = %s.", n.Z, n.Number(n.Form.Problem.Value(here[:])))
	return map[plot.Shape]string{
		plot.Closed: level,
		plot.Open:   "The region goes on for ever. " + level,
		plot.Flat:   "The region is only the thick line. " + level,
		plot.Single: "The region is a single point. " + level,
		plot.Empty:  "The region is empty: ticks show the side that each line allows.",
	}[shape]
}

// edge adds the move that a pivot on the cell would make. Before the ratio test
// has named a row, the edge has no end.
func (n *Narrator) edge(scene *plot.Scene, pl *plot.Plane, t *engine.Tableau, c engine.Cell) string {
	x := n.Names[c.Column]
	scene.Direction = plot.Point(t.Direction(c.Column))
	if scene.Direction.Equal(plot.Point{}) {
		return say("As %s grows, the point stays where it is.", x)
	}
	if c.Row == engine.None {
		return say("As %s grows, the point moves towards ◇.", x)
	}
	reach := t.RHS(c.Row).Div(t.At(c.Row, c.Column))
	scene.Reach, scene.Blocking = &reach, n.lineOf(pl, n.Form.Columns[t.Basic(c.Row)])
	end := scene.Path[len(scene.Path)-1].Along(scene.Direction, reach)
	blocker := n.Basic(t, c.Row) + " = 0"
	if scene.Blocking != engine.None && pl.Lines[scene.Blocking].Passes(end) {
		blocker = say("[%s], where %s,", pl.Lines[scene.Blocking].Name, blocker)
	} else {
		scene.Blocking = engine.None
	}
	if reach.IsZero() {
		return say("%s blocks the edge at once, so the point stays put.", blocker)
	}
	return say("%s ends the edge at ◇, which is %s.", blocker, n.Tuple(end[:]))
}

// lineOf returns the line on which a column is 0, or None.
func (n *Narrator) lineOf(pl *plot.Plane, c engine.Column) int {
	switch {
	case c.Kind == engine.Mirrored:
		return pl.BoundOf(c.Variable, engine.AtMost)
	case c.Variable != engine.None:
		return pl.BoundOf(c.Variable, engine.AtLeast)
	case n.Form.Rows[c.Row].Constraint == engine.None:
		return pl.BoundOf(n.Form.Rows[c.Row].Variable, engine.AtMost)
	}
	return n.Form.Rows[c.Row].Constraint
}

// Progress draws the objective of one phase against the pivot number, as far as
// the step at the given index.
func (n *Narrator) Progress(steps []engine.Step, index int) (plot.Figure, string) {
	const mostPoints = 100
	phase := steps[index].Phase
	first := slices.IndexFunc(steps, func(s engine.Step) bool { return s.Phase == phase })
	last, _ := slices.BinarySearchFunc(steps, phase+1, func(s engine.Step, phase int) int { return s.Phase - phase })
	var points []plot.Point
	count, stride := 0, (last-first)/mostPoints+1
	for i := first; i < last; i++ {
		if (i-first)%stride == 0 || i == index || i == last-1 {
			points = append(points, plot.Point{rational.Int(int64(steps[i].Pivots)), n.ValueAt(phase, steps[i].Corner).Real})
		}
		if i == index {
			count = len(points)
		}
	}
	name, value := either(phase == 1, n.W, n.Z), n.ValueAt(phase, steps[index].Corner)
	caption := sentences(
		say("◉ %s = %s after %s.", name, n.Cost(value), Count(steps[index].Pivots, "pivot")),
		when(slices.ContainsFunc(steps[first:index+1], func(s engine.Step) bool { return s.Degenerate }), "A flat stretch is a stall: degenerate pivots."),
		when(!n.ValueAt(phase, steps[first].Corner).M.IsZero(), "The line leaves out the M part."),
	)
	return plot.Chart(name, points, count), caption
}
