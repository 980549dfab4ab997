//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func built(b *testing.B) func(*exec.Cmd) {
	program := build(b)
	return func(cmd *exec.Cmd) { cmd.Path = program }
}

// BenchmarkFirstScreen times a lesson from the start of the process to its first
// screen on a pty.
func BenchmarkFirstScreen(b *testing.B) {
	program := built(b)
	var times []time.Duration
	for b.Loop() {
		for range 21 {
			start := time.Now()
			s := onTerminal(b, program, "four-constraints")
			s.shows("q quit")
			times = append(times, time.Since(start))
			s.send("q")
			s.endsRestored()
		}
	}
	b.ReportMetric(slices.Sorted(slices.Values(times))[len(times)/2].Seconds()*1e3, "median-ms")
}

// BenchmarkMemory reports the largest resident size while each problem is solved
// on a pty, and then stepped through from a few places.
func BenchmarkMemory(b *testing.B) {
	program, cube := built(b), filepath.Join(b.TempDir(), "klee-minty-16.txt")
	if err := os.WriteFile(cube, []byte(kleeMinty(16)), 0o600); err != nil {
		b.Fatal(err)
	}
	paths := []string{cube}
	for _, name := range peerFiles {
		paths = append(paths, filepath.Join(publicFolder(b), "netlib", name+".mps"))
	}
	for b.Loop() {
		var largest int64
		for _, path := range paths {
			s := onTerminal(b, program, path)
			s.shows("q quit")
			s.send("\x1b[F")
			s.shows("Optimal:")
			s.send(strings.Repeat("[", 40) + "g9\r" + strings.Repeat("]", 40) + "\x1b[H")
			s.shows("The problem")
			megabytes := peakKilobytes(b, s.cmd.Process.Pid) >> 10
			s.send("q")
			s.endsRestored()
			fmt.Printf("%-18s %4d MB\n", filepath.Base(path), megabytes)
			largest = max(largest, megabytes)
		}
		b.ReportMetric(float64(largest), "largest-MB")
	}
}

func peakKilobytes(b *testing.B, pid int) (peak int64) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	if _, err := fmt.Sscan(rest, &peak); err != nil {
		b.Fatal(err)
	}
	return peak
}
