// Package tui is the terminal program. It replays the engine's events, and
// never chooses a pivot or does the method's arithmetic.
package tui

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/lessons"
	"pivotlab/tui/internal/notation"
	"pivotlab/tui/internal/quiet"
)

func init() { quiet.Restore() }

// Config holds what the command line asks of every lesson.
type Config struct {
	Overrides lessons.Overrides
	ASCII     bool
}

// CheckStyle returns an error that lists the styles, unless name is one.
func CheckStyle(name string) error {
	_, err := notation.ParseStyle(name)
	return err
}

// Menu lets the user choose among lessons, until they quit.
func Menu(c Config, all []*lessons.Lesson) error {
	a := newApp(c)
	return a.run(newMenu(a, all), nil)
}

// Replay steps through one lesson, until the user quits.
func Replay(c Config, l *lessons.Lesson) error {
	a := newApp(c)
	return a.run(a.replay(l))
}

func (a *app) run(first screen, err error) error {
	if err != nil {
		return err
	}
	a.stack = []screen{first}
	_, err = tea.NewProgram(a, tea.WithAltScreen()).Run()
	if errors.Is(err, tea.ErrInterrupted) {
		return nil
	}
	return err
}
