package tui

import (
	"fmt"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/lessons"
)

// replay is the main screen: one beat of a story.
type replay struct {
	app   *app
	story *story
	pane  pane

	history []*story // the stories that this one branched from
	auto    autoplay
	places  int // for when decimals are turned on

	// chasing is a move that was asked for before the run had got that far. It is
	// made again as the run grows.
	chasing  func(*story)
	quizzing bool // the explanation is hidden
	// pictureFlipped hides the picture where it would show, and shows it elsewhere.
	pictureFlipped bool
}

func (a *app) replay(l *lessons.Lesson) (*replay, error) {
	return a.replayWith(l, l.Settings.With(a.Overrides))
}

func (a *app) replayWith(l *lessons.Lesson, settings lessons.Settings) (*replay, error) {
	s, err := newStory(l, settings)
	return a.replayOf(s), err
}

func (a *app) replayOf(s *story) *replay {
	return &replay{app: a, story: s, pane: pane{app: a}, auto: autoplay{pace: usualPace}, places: 2}
}

// move makes an action of a move through the story. It ends autoplay, and
// forgets any scrolling so that a beat looks the same however it is reached.
func (r *replay) move(to func(*story)) func() {
	return func() {
		to(r.story)
		r.pane.reset()
		r.chasing, r.auto.playing = nil, false
	}
}

func (r *replay) chase(to func(*story)) {
	r.move(to)()
	r.chasing = to
}

func (r *replay) work() tea.Cmd {
	return r.story.solve(func() {
		if r.chasing != nil {
			r.chasing(r.story)
		}
	})
}

func (r *replay) keys() []keyGroup {
	return []keyGroup{
		{"Step", append(r.stepKeys(), r.playKeys()...)},
		{"Look", append(r.lookKeys(), r.pane.scrollKeys()...)},
		{"Change", r.changeKeys()},
	}
}

func (r *replay) lookKeys() []action {
	return []action{
		bind("p", "p", "the picture").does(func() { r.pictureFlipped = !r.pictureFlipped }).hint("picture"),
		bind("i", "i", "inspect or pivot on a cell").does(r.inspect).hint("inspect"),
		bind("b", "b", "before and after a pivot").does(r.beforeAndAfter),
		bind("a", "a", "prices and ranges").does(r.readFinalTableau),
		bind("x", "x", "hide the explanation").does(func() { r.quizzing = !r.quizzing }),
	}
}

func (r *replay) changeKeys() []action {
	s := r.story
	offer, offered := r.offer()
	return []action{
		bind("enter", "enter", offer.short).does(offer.take).onlyIf(offered),
		bind("u", "u", "undo a change of path").does(r.undo).onlyIf(len(r.history) > 0).hint("undo").always(),
		bind("o", "o", "back to the original path").does(r.toOriginalPath).onlyIf(len(r.history) > 0).hint("original path").always(),
		bind("s", "s", "next style of tableau").does(r.nextStyle).hint("style"),
		bind("d", "d", "decimals, fractions").does(r.toggleDecimals),
		bind("r", "r", "next pivot rule").does(r.nextRule),
		bind("m", "m", "next method").does(r.nextMethod),
		bind("A", "A", "artificials: needed, all").does(r.nextArtificials),
		bind("e", "e", "edit the exercise").does(r.edit),
		bind("w", "w", "write a handout").does(r.saveHandout),
		bind("t", "t", "try it yourself: practise").does(func() { r.app.try(r.app.practice(s.lesson, s.settings, false)) }),
		bind("c", "c", "compare rules").does(func() { r.app.try(r.app.compare(s.lesson, s.settings, rivalOf(s.settings.Rule))) }),
	}
}

func (r *replay) stepKeys() []action {
	return []action{
		bind("right l pgdown", "←/→", "a beat (or PgUp/PgDn)").does(r.move((*story).nextBeat)).hint("step").always(),
		bind("left h pgup", "", "").does(r.move((*story).previousBeat)),
		bind("]", "[/]", "a pivot").does(r.move((*story).nextChapter)).hint("pivot"),
		bind("[", "", "").does(r.move((*story).previousChapter)),
		bind("}", "{/}", "a phase").does(r.move((*story).nextPhase)),
		bind("{", "", "").does(r.move((*story).previousPhase)),
		bind("home", "Home/End", "first, last").does(r.move((*story).first)),
		bind("end", "", "").does(func() { r.chase((*story).last) }),
		bind("g", "g", "go to pivot N").does(r.askForPivot),
	}
}

func (r *replay) askForPivot() {
	r.app.ask(fmt.Sprintf("Go to pivot (0 to %d):", r.story.pivots()), "", func(answer string) tea.Cmd {
		r.move(func(s *story) {
			if n, err := strconv.Atoi(strings.TrimSpace(answer)); err != nil || !s.goToPivot(n) {
				r.app.notice = fmt.Sprintf("There is no pivot %q: they run from 0 to %d.", answer, s.pivots())
			}
		})()
		return nil
	})
}
