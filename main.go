// Pivotlab steps through the simplex method on a tableau, exactly, in the terminal.
package main

import "pivotlab/tui/command"

func main() { command.Main() }
