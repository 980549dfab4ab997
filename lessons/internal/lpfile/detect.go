package lpfile

import (
	"strings"

	"pivotlab/lessons/internal/source"
)

// Likeness says how much a text looks like a format.
type Likeness int

// A text that is Possible may just as well be an exercise as typed.
const (
	Unlike Likeness = iota
	Possible
	Certain
)

// lineStarts calls visit with the first two words of each line, in lower case.
func lineStarts(text string, visit func(first, second string)) {
	for line := range strings.Lines(text) {
		first, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		second, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		const longestWord = 64
		visit(strings.ToLower(first[:min(len(first), longestWord)]), strings.ToLower(second[:min(len(second), longestWord)]))
	}
}

func startsWithDirection(f *source.File, d *dialect) bool {
	l := lexer{dialect: d, text: f.Text}
	t := l.next()
	return t.isOneOf(maximizes) || t.isOneOf(minimizes) || d == &lindoDialect && t.is("title")
}

// LikeCPLEX goes by an End, and by the comments and sections of the format.
func LikeCPLEX(f *source.File) Likeness {
	var ends, commented, sections bool
	lineStarts(f.Text, func(first, second string) {
		ends = ends || first == "end"
		commented = commented || first == `\` || strings.HasPrefix(first, `\*`) || strings.HasPrefix(first, `\problem`) || strings.HasPrefix(first, `\encoding`)
		sections = sections || second == "" && token{kind: word, text: first}.isOneOf("bounds generals general gen binaries binary semi-continuous sos")
	})
	return likeness(startsWithDirection(f, &cplexDialect) && (ends || commented || sections), ends && (commented || sections))
}

// LikeLINDO goes by an END or by its comments.
func LikeLINDO(f *source.File) Likeness {
	var ends, commented, declares bool
	lineStarts(f.Text, func(first, second string) {
		commented = commented || strings.HasPrefix(first, "!") && !strings.HasPrefix(first, "![")
		declares = declares || ends && second != "" && token{kind: word, text: first}.isOneOf("free slb sub gin int inte")
		ends = ends || first == "end"
	})
	text := strings.TrimSpace(f.Text)
	ends = ends || strings.EqualFold(text[max(len(text)-len(" end"), 0):], " end")
	return likeness(startsWithDirection(f, &lindoDialect) && (ends || commented), commented && ends || declares)
}

// LikeLPSolve goes by the semicolon after its objective and at its end, and by
// the lack of a "subject to", which the format would take for variables.
func LikeLPSolve(f *source.File) Likeness {
	if !strings.Contains(f.Text, ";") {
		return Unlike
	}
	l := lexer{dialect: &lpSolveDialect, text: f.Text}
	commented := strings.Contains(f.Text, "/*")
	first := l.next()
	last, statements, labelled := first, 0, false
	for t := l.next(); t.kind != end; last, t = t, l.next() {
		labelled = labelled || last == first && t.is(":")
		if t.is(";") {
			statements++
		}
		if !commented && (statements == 0 && t.kind == comparison || t.isOneOf("subject such st s.t. s.t s.a. s.a s.c. sujeto sujeito")) {
			return Unlike
		}
	}
	directed := first.isOneOf(maximizes) || first.isOneOf(minimizes)
	return likeness(commented || directed == labelled && last.is(";") && (directed || first.kind != word || statements > 1 && !mentionsDirection(f.Text)), commented)
}

func mentionsDirection(text string) bool {
	first, _, _ := strings.Cut(strings.ToLower(text), ";")
	return strings.Contains(first, "max") || strings.Contains(first, "min")
}

func likeness(possible, certain bool) Likeness {
	switch {
	case !possible:
		return Unlike
	case certain:
		return Certain
	}
	return Possible
}
