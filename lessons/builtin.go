package lessons

import (
	"embed"
	"io/fs"
	"slices"
	"strings"
)

// course holds the built-in lessons as NN-name.md, in teaching order.
//
//go:embed course/*.md
var course embed.FS

// Builtin returns the built-in lessons in teaching order.
func Builtin() []Entry {
	var entries []Entry
	for _, path := range builtinPaths() {
		l, err := openBuiltin(path)
		entries = append(entries, Entry{builtinName(path), l, err})
	}
	return entries
}

func builtinPaths() []string {
	paths, _ := fs.Glob(course, "course/*.md") // only a bad pattern can fail
	return paths
}

func builtinName(path string) string {
	_, name, _ := strings.Cut(strings.TrimSuffix(path, ".md"), "-")
	return name
}

func builtinNames() []string {
	names := builtinPaths()
	for i, path := range names {
		names[i] = builtinName(path)
	}
	return names
}

func builtinPath(name string) (path string, ok bool) {
	if i := slices.Index(builtinNames(), name); i >= 0 {
		return builtinPaths()[i], true
	}
	return "", false
}

func openBuiltin(path string) (*Lesson, error) {
	data, err := course.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Parse(builtinName(path), data)
}
