package algebra

import (
	"errors"

	"pivotlab/lessons/internal/scan"
	"pivotlab/lessons/internal/source"
)

// withSuggestion makes a misspelt keyword among tokens the fix for an error.
func (p *parser) withSuggestion(err error, tokens []scan.Token) error {
	var e *source.Error
	if word, keyword, ok := p.misspelling(tokens); ok && errors.As(err, &e) {
		return e.WithFix("Is %s meant to be %q?", word, keyword)
	}
	return err
}

// misspelling looks where keywords stand: at the two ends of a line.
func (p *parser) misspelling(tokens []scan.Token) (word, keyword string, ok bool) {
	if len(tokens) == 0 {
		return "", "", false
	}
	for _, words := range [][]scan.Token{tokens[:min(2, len(tokens))], tokens[:1], tokens[len(tokens)-1:]} {
		if !words[0].IsProse() || words[0].Role != 0 || words[len(words)-1].Kind != scan.Word {
			continue
		}
		if keyword, ok := scan.Suggest(scan.Join(words)); ok {
			return p.Quote(words[0], words[len(words)-1]), keyword, true
		}
	}
	return "", "", false
}
