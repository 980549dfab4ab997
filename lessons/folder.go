package lessons

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pivotlab/lessons/internal/draft"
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
	files, _, err := FilesIn(path)
	if err != nil {
		return nil, err
	}
	var entries []Entry
	for _, file := range files {
		l, err := Open(file)
		entries = append(entries, Entry{source.Clean(filepath.Base(file)), l, err})
	}
	if !slices.ContainsFunc(entries, func(e Entry) bool { return e.Err == nil }) {
		return nil, entries[0].Err
	}
	return entries, nil
}

// FilesIn returns the path of each file that OpenFolder would read, in its order. It is an error if
// there is none. The others are what else the folder holds, but for a README and what is hidden.
func FilesIn(folder string) (paths, others []string, err error) {
	files, err := os.ReadDir(folder)
	if err != nil {
		return nil, nil, fileError(folder, err)
	}
	slices.SortStableFunc(files, func(a, b os.DirEntry) int { return compareFiles(a.Name(), b.Name()) })
	for _, file := range files {
		switch name, path := strings.ToLower(file.Name()), filepath.Join(folder, file.Name()); {
		case strings.HasPrefix(name, ".") || strings.HasPrefix(name, "readme."):
		case !file.IsDir() && slices.Contains(exerciseExtensions, filepath.Ext(name)):
			paths = append(paths, path)
		default:
			others = append(others, path)
		}
	}
	if paths == nil {
		fix := "they end in " + strings.Join(exerciseExtensions, " ")
		return nil, nil, &source.Error{File: folder, Cause: "this directory holds no lesson or exercise", Fix: fix}
	}
	return paths, others, nil
}

// compareFiles is the order of variables, with numbered files kept together at
// the top: that order alone would put "extra" between "9" and "10".
func compareFiles(a, b string) int {
	switch aIsNumbered, bIsNumbered := run(a, "0123456789") != "", run(b, "0123456789") != ""; {
	case aIsNumbered == bIsNumbered:
		return draft.CompareNames(a, b)
	case aIsNumbered:
		return -1
	}
	return 1
}
