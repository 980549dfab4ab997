package export

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"pivotlab/tui/internal/notation"
)

// A span is a piece of a sentence or a cell, as LaTeX and HTML set it.
type span struct {
	Kind spanKind
	Text string // a symbol's letter, or a fraction's numerator
	Low  string // its index, or the denominator
	High string // a symbol's primes, or its + or −
}

type spanKind string

// The values are names that the HTML template tests for.
const (
	textSpan     spanKind = "text"
	numberSpan   spanKind = "number"
	fractionSpan spanKind = "fraction"
	symbolSpan   spanKind = "symbol"
	operatorSpan spanKind = "operator"
)

// A typesetter finds the mathematics in text that is otherwise left as it is.
type typesetter struct {
	symbols map[string]bool
}

var pieces = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)(cj|zj|cB)\b|([\pL_][\pL\pN_]*(?:'+\B|'+$|[⁺⁻]'*)?)|(\d+)/(\d+)|(\d+(?:\.\d+)?(?:e[-+]?\d+)?)|.`)
})

var symbolParts = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^([A-Za-z])(\d*)([⁺⁻']*)$`) })

func newTypesetter(n *notation.Notation) typesetter {
	t := typesetter{map[string]bool{}}
	for _, name := range slices.Concat(n.Names, n.Variables, []string{n.Z, n.W, n.DualObjective, "M", "t", n.RowLabel(notation.CostRow)}) {
		t.symbols[name] = true
	}
	for i := range n.Form.Rows {
		t.symbols[n.RowLabel(i)] = true
	}
	for i := range len(n.RowNames) + 2*len(n.Variables) { // each bound may have one
		t.symbols[n.DualName(i)] = true
	}
	return t
}

// spans splits text. In prose a lone "a" or "I" is a word, even if it is a variable.
func (t typesetter) spans(text string, prose bool) []span {
	var spans []span
	for _, m := range pieces().FindAllStringSubmatchIndex(text, -1) {
		group := func(k int) string { return text[max(m[2*k], 0):max(m[2*k+1], 0)] }
		s := span{Kind: textSpan, Text: group(0)}
		switch parts := symbolParts().FindStringSubmatch(group(2)); {
		case group(1) != "":
			s = span{Kind: symbolSpan, Text: s.Text[:1], Low: s.Text[1:]}
		case parts != nil && t.symbols[s.Text] && (!prose || !isWordOrSuffix(text, m[0], s.Text)):
			s = span{symbolSpan, parts[1], parts[2], strings.NewReplacer("⁺", "+", "⁻", "−", "'", "′").Replace(parts[3])}
		case group(3) != "":
			s = span{Kind: fractionSpan, Text: group(3), Low: group(4)}
		case group(5) != "":
			s.Kind = numberSpan
		case s.Text == "-" && !isHyphen(text, m[0]):
			s = span{Kind: operatorSpan, Text: "−"}
		case s.Text == "~" && m[1] < len(text) && strings.ContainsAny(text[m[1]:m[1]+1], "-0123456789"):
			s = span{Kind: operatorSpan, Text: "≈"}
		case group(2) == "" && strings.ContainsAny(s.Text, "+=≤≥−×÷←∞"):
			s.Kind = operatorSpan
		}
		spans = appendSpan(spans, s)
	}
	return spans
}

func isWordOrSuffix(text string, at int, word string) bool {
	return word == "a" || word == "A" || word == "I" || at > 0 && text[at-1] == '\''
}

// isHyphen reports whether the "-" at i joins words, as in "drive-out".
func isHyphen(text string, i int) bool {
	after := text[i+1:]
	return i > 0 && !strings.ContainsAny(text[i-1:i], " ([~") && !strings.HasPrefix(after, "zj") && !strings.HasPrefix(after, "cj")
}

func appendSpan(spans []span, s span) []span {
	if last := len(spans) - 1; last >= 0 && s.Kind == textSpan && spans[last].Kind == textSpan {
		spans[last].Text += s.Text
		return spans
	}
	return append(spans, s)
}
