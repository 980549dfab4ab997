package save_test

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"pivotlab/tui/internal/save"
)

func TestAFileIsWholeOrUntouched(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "handout.txt")
	cancelled, cancel := context.WithCancel(t.Context())
	for _, c := range []struct {
		text, want string
		ctx        context.Context
		finish     func() error
	}{
		{"first", "first", t.Context(), func() error { return nil }},
		{"half", "first", t.Context(), func() error { return errors.New("disk full") }},
		{"stuck", "first", cancelled, func() error { cancel(); <-t.Context().Done(); return nil }},
		{"second", "second", t.Context(), func() error { return nil }},
	} {
		err := save.File(c.ctx, path, func(w io.Writer) error {
			_, _ = io.WriteString(w, c.text)
			return c.finish()
		})
		got, _ := os.ReadFile(path)
		files, _ := os.ReadDir(folder)
		if string(got) != c.want || (err == nil) != (c.text == c.want) || len(files) != 1 {
			t.Errorf("writing %q: %v; the file holds %q, among %d files", c.text, err, got, len(files))
		}
	}
}
