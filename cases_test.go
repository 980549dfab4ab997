package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pivotlab/engine"
	"pivotlab/lessons"
	"pivotlab/tui/export"
)

// expectations reads a folder's expected.tsv as a map for each row.
func expectations(t testing.TB, folder string) []map[string]string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimSpace(string(data)), "\n")
	var rows []map[string]string
	for _, line := range lines[1:] {
		row := map[string]string{}
		for k, name := range strings.Split(lines[0], "\t") {
			row[name] = strings.Split(line, "\t")[k]
		}
		rows = append(rows, row)
	}
	return rows
}

// A report is what a script sees of "steps --format json".
type report struct {
	Events []struct {
		Kind, Entering, Leaving string
		Fallback                *struct{}
		Tableau                 struct{ Columns []string }
	}
	Result struct {
		Status, Objective string
		Pivots            int
	}
}

func stepsOf(t *testing.T, l *lessons.Lesson, o engine.Options) (r report) {
	t.Helper()
	var out bytes.Buffer
	if err := export.Steps(&out, l, export.Options{Format: export.JSON, Settings: lessons.Settings{Options: o}}); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(out.Bytes(), &r); err != nil {
		t.Fatal(err)
	}
	return r
}

// path writes the events in the notation of testdata/cases/expected.tsv.
func (r report) path() string {
	number := func(name string) int { return slices.Index(r.Events[0].Tableau.Columns, name) + 1 }
	var marks []string
	for _, e := range r.Events[1:] {
		exchange := fmt.Sprintf("%d>%d", number(e.Entering), number(e.Leaving))
		if e.Fallback != nil {
			exchange = "B" + exchange
		}
		marks = append(marks, map[string]string{
			"pivot": exchange, "drive-out": "D" + exchange, "drop-row": fmt.Sprint("R", number(e.Leaving)), "phase-switch": "|",
		}[e.Kind])
	}
	if r.Result.Status == "cycling" {
		marks = append(marks, "cycle")
	}
	if marks == nil {
		return "none"
	}
	return strings.Join(marks, " ")
}

func TestCases(t *testing.T) {
	for _, want := range expectations(t, "testdata/cases") {
		for variant, options := range map[string]engine.Options{
			"default": {}, "artificials=all": {Artificials: engine.InAllRows}, "rule=dantzig": {Rule: engine.Dantzig},
		} {
			t.Run(want["file"]+"/"+variant, func(t *testing.T) {
				l, err := lessons.Open(filepath.Join("testdata/cases", want["file"]))
				if err != nil {
					t.Fatal(err)
				}
				got, path := stepsOf(t, l, options), want[variant]
				if path != "-" && path != got.path() && path != fmt.Sprintf("(%d pivots)", got.Result.Pivots) {
					t.Errorf("path %s, want %s", got.path(), path)
				}
				if !strings.HasSuffix(path, "cycle") && (got.Result.Status != want["status"] || got.Result.Objective != strings.TrimSuffix(want["objective"], "-")) {
					t.Errorf("got %+v, want %s %s", got.Result, want["status"], want["objective"])
				}
			})
		}
	}
}
