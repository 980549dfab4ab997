package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// paces are the times that autoplay can give each beat, slowest first.
var paces = []time.Duration{12 * time.Second, 8 * time.Second, 5 * time.Second, 3 * time.Second, 2 * time.Second, time.Second, 500 * time.Millisecond, 200 * time.Millisecond}

const usualPace = 3

// autoplay is the state of a replay that steps by itself.
type autoplay struct {
	playing bool
	pace    int
	stamp   int // a tick from before the last change carries an older one, and is dropped
}

func (r *replay) playKeys() []action {
	word := "play"
	if r.auto.playing {
		word = "pause"
	}
	return []action{
		bind("space", "space", "play, pause").runs(r.togglePlay).hint(word),
		bind("+ =", "+/-", "faster, slower").runs(r.changePace(1)),
		bind("- _", "", "").runs(r.changePace(-1)),
	}
}

func (r *replay) togglePlay() tea.Cmd {
	if r.auto.playing = !r.auto.playing; r.auto.playing {
		return r.advance()
	}
	return nil
}

func (r *replay) changePace(by int) func() tea.Cmd {
	return func() tea.Cmd {
		r.auto.pace = min(max(r.auto.pace+by, 0), len(paces)-1)
		if !r.auto.playing {
			r.app.notice = "Space plays at " + paces[r.auto.pace].String() + " a beat."
			return nil
		}
		return r.schedule()
	}
}

// advance takes a beat, and goes on playing unless that was the last.
func (r *replay) advance() tea.Cmd {
	r.move((*story).nextBeat)()
	if r.auto.playing = !r.story.atEnd() || r.story.growing(); r.auto.playing {
		return r.schedule()
	}
	return nil
}

func (r *replay) schedule() tea.Cmd {
	r.auto.stamp++
	stamp := r.auto.stamp
	return r.app.after(paces[r.auto.pace], func() tea.Cmd {
		if stamp != r.auto.stamp || !r.auto.playing {
			return nil
		}
		if r.auto.playing = r.app.top() == r; !r.auto.playing {
			return nil // another screen is in front
		}
		return r.advance()
	})
}

func afterDelay(delay time.Duration, then followUp) tea.Cmd {
	return tea.Tick(delay, func(time.Time) tea.Msg { return then })
}
