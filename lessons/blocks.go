package lessons

import (
	"fmt"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"pivotlab/lessons/internal/source"
)

// A block is a top-level piece of a Markdown file, as plain text.
type block struct {
	kind     blockKind
	text     string
	language string // of a fenced block
	at       int
}

type blockKind int

const (
	proseBlock blockKind = iota
	titleBlock
	headingBlock
	fencedBlock
)

// maxProse bounds the Markdown parser's time, which is not linear in odd text.
const maxProse = 256 << 10

// markdown knows no HTML, links or emphasis: to an author of mathematics,
// "x<y", "[0, 1](open)" and "2*x + 3*y" are text.
func markdown() parser.Parser {
	return parser.NewParser(parser.WithBlockParsers(
		util.Prioritized(parser.NewListParser(), 300),
		util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(parser.NewATXHeadingParser(), 600),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(parser.NewCodeBlockParser(), 800),
		util.Prioritized(parser.NewParagraphParser(), 1000),
	))
}

// parseBlocks reads f from the given offset on.
func parseBlocks(f *source.File, from int) ([]block, error) {
	body := []byte(f.Text[from:])
	if len(body) > maxProse {
		return nil, f.Errorf(0, "a lesson may be at most 256 KB long").WithFix("give a large problem as a file of its own")
	}
	var blocks []block
	for node := markdown().Parse(text.NewReader(body)).FirstChild(); node != nil; node = node.NextSibling() {
		b := block{text: plainText(node, body), at: from}
		if node.Lines().Len() > 0 {
			b.at += node.Lines().At(0).Start
		}
		switch node := node.(type) {
		case *ast.Heading:
			if b.kind = headingBlock; node.Level == 1 {
				b.kind = titleBlock
			}
		case *ast.FencedCodeBlock:
			b.kind, b.language, b.text = fencedBlock, string(node.Language(body)), string(node.Lines().Value(body))
		}
		blocks = append(blocks, b)
	}
	return blocks, nil
}

var markup = strings.NewReplacer("**", "", "`", "")

// plainText gives a paragraph as one line, and a list as a line for each item.
func plainText(node ast.Node, body []byte) string {
	var parts []string
	for i := range node.Lines().Len() {
		line := node.Lines().At(i)
		parts = append(parts, strings.TrimSpace(source.Clean(string(line.Value(body)))))
	}
	if node.IsRaw() {
		return strings.Join(parts, "\n")
	}
	if len(parts) > 0 {
		return markup.Replace(strings.Join(parts, " "))
	}
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		parts = append(parts, bullet(node, len(parts))+plainText(child, body))
	}
	return strings.Join(parts, "\n")
}

func bullet(node ast.Node, item int) string {
	list, ok := node.(*ast.List)
	switch {
	case !ok:
		return ""
	case list.IsOrdered():
		return fmt.Sprintf("%d. ", list.Start+item)
	}
	return string(list.Marker) + " "
}
