package command

import (
	"errors"
	"os"

	"pivotlab/lessons"
	"pivotlab/tui"
	"pivotlab/tui/export"
)

type checkCmd struct {
	Work    string `arg:"" name:"file|folder" help:"The problem and then the tableaux, or - for standard input."`
	Problem string `placeholder:"SOURCE" help:"The exercise that the work should solve, in place of the page's own."`
	JSON    bool   `name:"json" help:"Print the report as JSON."`
}

func (cmd checkCmd) Validate() error {
	if cmd.Work == "-" && cmd.Problem == "-" {
		return errors.New("the work and --problem cannot both be standard input")
	}
	return nil
}

func (cmd checkCmd) Run(c *cli) error {
	o := c.checkOptions()
	o.JSON = cmd.JSON
	if cmd.Problem != "" {
		l, err := c.read(cmd.Problem)
		if err != nil {
			return err
		}
		o.Problem = &l.Problem
	}
	if info, err := os.Stat(cmd.Work); err == nil && info.IsDir() {
		return export.CheckFolder(os.Stdout, cmd.Work, o)
	}
	work, err := lessons.OpenWork(cmd.Work)
	if err != nil {
		return err
	}
	return c.check(work, o)
}

func (c *cli) checkOptions() export.CheckOptions {
	return export.CheckOptions{Book: c.book, Method: c.Method, ASCII: c.ASCII}
}

// check shows the report on a page of work, or prints it.
func (c *cli) check(work *lessons.Example, o export.CheckOptions) error {
	if interactive() && !o.JSON {
		return tui.Check(c.config(), work, o.Problem)
	}
	return export.Check(os.Stdout, work, o)
}
