package command

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"pivotlab/lessons"
)

type generateCmd struct {
	Kind        lessons.Kind `placeholder:"KIND" long:"kind"`
	Variables   *int         `placeholder:"N" help:"Usually 2."`
	Constraints *int         `placeholder:"N" help:"Usually 3."`
	Pivots      *int         `placeholder:"N" help:"Exactly this many under the default rule."`
	Integers    bool         `help:"No fraction in any tableau."`
	Seed        *uint64      `placeholder:"N" help:"The same seed always gives the same exercise."`
	Count       int          `placeholder:"N" default:"1" help:"How many different exercises, up to 1000."`
	Output      string       `short:"o" placeholder:"DIR" help:"Write them to files in DIR."`
}

func (cmd generateCmd) Validate() error {
	for _, n := range []*int{cmd.Variables, cmd.Constraints, cmd.Pivots, &cmd.Count} {
		if n != nil && *n < 1 || cmd.Count > 1000 {
			return errors.New("--variables, --constraints and --pivots must be at least 1, and --count from 1 to 1000")
		}
	}
	return nil
}

func (cmd generateCmd) Run() error {
	unset := new(int)
	recipe := lessons.Recipe{
		Kind:        cmd.Kind,
		Variables:   *cmp.Or(cmd.Variables, unset),
		Constraints: *cmp.Or(cmd.Constraints, unset),
		Pivots:      *cmp.Or(cmd.Pivots, unset),
		Integers:    cmd.Integers,
		Seed:        *cmp.Or(cmd.Seed, new(lessons.NewSeed())),
	}
	texts, err := recipe.GenerateSet(cmd.Count)
	switch {
	case err != nil:
		return err
	case cmd.Output != "":
		return done(lessons.WriteSet(cmd.Output, texts), "Written to the folder %q.", cmd.Output)
	}
	_, err = fmt.Print(strings.Join(texts, "\n"))
	return err
}
