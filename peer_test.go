package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pivotlab/lessons"
	"pivotlab/tui/export"
)

var peerFiles = strings.Fields("afiro sc50a sc105 adlittle blend kb2 share2b stocfor1 scagr7 recipe sc205 israel share1b boeing2 lotfi")

func elapsed(b *testing.B, args ...string) time.Duration {
	start := time.Now()
	if err := exec.Command(args[0], args[1:]...).Run(); err != nil {
		b.Fatalf("%v: %v", args, err)
	}
	return time.Since(start)
}

// build compiles the program as .ci/dist does, unless CGO_ENABLED is set.
func build(b *testing.B) string {
	program := filepath.Join(b.TempDir(), "pivotlab")
	b.Setenv("CGO_ENABLED", cmp.Or(os.Getenv("CGO_ENABLED"), "0"))
	elapsed(b, "go", "build", "-trimpath", "-ldflags=-s -w", "-o", program, ".")
	return program
}

// BenchmarkBesideGLPK times "pivotlab solve" and "glpsol --exact" as whole
// processes, turn about, and reports the geometric mean of the ratios of their medians.
func BenchmarkBesideGLPK(b *testing.B) {
	const rounds = 9
	folder, program := publicFolder(b), build(b)
	if _, err := exec.LookPath("glpsol"); err != nil {
		b.Skip(err)
	}
	for b.Loop() {
		logs := 0.0
		for _, name := range peerFiles {
			path := filepath.Join(folder, "netlib", name+".mps")
			var ours, theirs []time.Duration
			for range rounds {
				ours = append(ours, elapsed(b, program, "solve", path))
				theirs = append(theirs, elapsed(b, "glpsol", "--exact", "--mps", path))
			}
			us, them := slices.Sorted(slices.Values(ours))[rounds/2], slices.Sorted(slices.Values(theirs))[rounds/2]
			fmt.Printf("%-9s %7.1f ms %7.1f ms %5.2f\n", name, us.Seconds()*1e3, them.Seconds()*1e3, float64(us)/float64(them))
			logs += math.Log(float64(us) / float64(them))
		}
		b.ReportMetric(math.Exp(logs/float64(len(peerFiles))), "×glpsol")
	}
}

func BenchmarkSolve(b *testing.B) {
	folder := publicFolder(b)
	for _, name := range peerFiles {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				l, err := lessons.Open(filepath.Join(folder, "netlib", name+".mps"))
				if err != nil {
					b.Fatal(err)
				}
				if err := export.Verdict(io.Discard, l, export.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
