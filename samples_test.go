package main

import (
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pivotlab/engine"
	"pivotlab/lessons"
)

func solveFile(t testing.TB, path string) (*lessons.Lesson, engine.Result) {
	t.Helper()
	l, err := lessons.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	result, err := engine.Solve(l.Problem, engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return l, result
}

func TestTypedExercises(t *testing.T) {
	for _, want := range expectations(t, "testdata/typed") {
		t.Run(want["file"], func(t *testing.T) {
			path, mention := filepath.Join("testdata/typed", want["file"]), strings.TrimPrefix(want["message or note names"], "-")
			if want["status"] == "error" {
				if _, err := lessons.Open(path); err == nil || !strings.Contains(err.Error(), mention) {
					t.Errorf("got %v, want an error with %q", err, mention)
				}
				return
			}
			l, got := solveFile(t, path)
			if got.Status.String() != want["status"] || got.Objective.String() != want["objective"] || !strings.Contains(fmt.Sprint(l.Assumptions), mention) {
				t.Errorf("got %s %s with notes %q, want %v", got.Status, got.Objective, l.Assumptions, want)
			}
		})
	}
}

// publicFolder holds files that belong to others and are not part of the project.
func publicFolder(t testing.TB) string {
	folder := os.Getenv("PIVOTLAB_PUBLIC")
	if folder == "" {
		t.Skip("PIVOTLAB_PUBLIC is not set")
	}
	return folder
}

// near reports whether got is within the share of want, or of 1 if want is smaller.
func near(got *big.Rat, want string, share *big.Rat) bool {
	w, ok := new(big.Rat).SetString(want)
	if !ok {
		return false
	}
	scale := slices.MaxFunc([]*big.Rat{big.NewRat(1, 1), new(big.Rat).Abs(w)}, (*big.Rat).Cmp)
	return w.Abs(w.Sub(w, got)).Cmp(scale.Mul(scale, share)) <= 0
}

func TestPublicFiles(t *testing.T) {
	folder := publicFolder(t)
	for _, want := range expectations(t, folder) {
		t.Run(want["file"], func(t *testing.T) {
			slow := slices.Contains([]string{"brandy.mps", "e226.mps", "bore3d.mps"}, filepath.Base(want["file"]))
			if slow && os.Getenv("PIVOTLAB_SLOW") == "" {
				t.Skip("PIVOTLAB_SLOW is not set")
			}
			t.Parallel()
			_, got := solveFile(t, filepath.Join(folder, want["file"]))
			if got.Status.String() != want["status"] || got.Status == engine.Optimal && !near(got.Objective.Rat(), want["objective"], big.NewRat(1, 1e8)) {
				t.Errorf("got %s %s, want %v", got.Status, got.Objective.Rat().FloatString(9), want)
			}
		})
	}
}
