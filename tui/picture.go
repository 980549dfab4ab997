package tui

import (
	"slices"

	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
	"pivotlab/tui/internal/plot"
)

// An atlas holds the points that a story's events reach, and the plane framed
// around them all, so that the picture holds still as the path grows.
type atlas struct {
	points []plot.Point
	plane  *plot.Plane
}

func (s *story) figure() (plot.Figure, string) {
	steps := s.trace.Steps()
	if !s.narrator.IsPlanar() {
		return s.narrator.Progress(steps, s.reachedEvent())
	}
	if len(s.atlas.points) < len(steps) {
		for i := len(s.atlas.points); i < len(steps); i++ {
			s.atlas.points = append(s.atlas.points, plot.Point(s.trace.Event(i).After.Point()))
		}
		s.atlas.plane = plot.NewPlane(s.lesson.Problem, s.atlas.points)
	}
	return s.narrator.Picture(s.atlas.plane, s.atlas.points[:s.reachedEvent()+1], s.tableau(), s.beat())
}

// pictureWidth returns the room for the picture beside the tableau: none in a
// window that is too narrow for both.
func pictureWidth(width int) int {
	const tightTableau, roomyTableau, least, most = 80, 91, 38, 72
	if width < tightTableau+least {
		return 0
	}
	return min(max(width-roomyTableau, least), most)
}

// tallPicture draws the story's figure with its caption below.
func (a *app) tallPicture(s *story, width, height int) []string {
	const captionHeight = 4
	figure, caption := s.figure()
	lines := figure.Terminal(a.pen, width-2, min(height-captionHeight-1, width/2))
	return slices.Concat([]string{""}, draw.Indent(lines, 1), a.paragraph(notation.Plain, caption, width))
}

// widePicture draws it with the caption at the side, to save lines.
func (a *app) widePicture(s *story, width, height int) []string {
	figure, caption := s.figure()
	column := min(width-24, 4*height)
	lines := draw.Indent(figure.Terminal(a.pen, column-2, height), 1)
	return fill(beside(lines, append([]string{""}, a.paragraph(notation.Plain, caption, width-column)...), column), height)
}
