package lessons

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pivotlab/lessons/internal/source"
)

// An Entry is a file of a folder: a lesson, or the reason that it is not one.
type Entry struct {
	Name   string
	Lesson *Lesson
	Err    error
}

var exerciseExtensions = []string{".md", ".markdown", ".txt", ".tex", ".lp", ".ltx", ".mps", ".csv", ".tsv"}

// IsFolder reports whether Open would find a folder by this name, and no lesson.
func IsFolder(name string) bool {
	info, err := os.Stat(name)
	_, isBuiltin := builtinPath(name)
	return err == nil && info.IsDir() && !isBuiltin
}

// OpenFolder reads the lessons and exercises in a folder, in order of name with
// numbers by value. It is an error if none can be read.
func OpenFolder(path string) ([]Entry, error) {
	files, err := os.ReadDir(path)
	if err != nil {
		return nil, fileError(path, err)
	}
	var entries []Entry
	for _, file := range files {
		name := strings.ToLower(file.Name())
		if file.IsDir() || name[0] == '.' || strings.HasPrefix(name, "readme.") || !slices.Contains(exerciseExtensions, filepath.Ext(name)) {
			continue
		}
		l, err := Open(filepath.Join(path, file.Name()))
		entries = append(entries, Entry{source.Clean(file.Name()), l, err})
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(sortKey(a.Name), sortKey(b.Name)) })
	switch {
	case len(entries) == 0:
		return nil, &source.Error{File: path, Cause: "this directory holds no lesson or exercise", Fix: "they end in " + strings.Join(exerciseExtensions, " ")}
	case !slices.ContainsFunc(entries, func(e Entry) bool { return e.Err == nil }):
		return nil, entries[0].Err
	}
	return entries, nil
}

// sortKey pads each number in a name, so that week2 comes before week10.
func sortKey(name string) string {
	const digits, padded = "0123456789", 12
	start := strings.IndexAny(name, digits)
	if start < 0 {
		return strings.ToLower(name)
	}
	rest := strings.TrimLeft(name[start:], digits)
	number := name[start : len(name)-len(rest)]
	return strings.ToLower(name[:start]) + strings.Repeat("0", max(padded-len(number), 0)) + number + sortKey(rest)
}
