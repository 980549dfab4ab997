package algebra

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"pivotlab/lessons/internal/source"
)

// The objective alone outlasts the first part that Read tries.
func TestRefusalDoesNotPayForTheTextAfterTheLimit(t *testing.T) {
	var objective strings.Builder
	for k := range 40_000 {
		fmt.Fprintf(&objective, " + x%d", k)
	}
	allocated := func(rows int) uint64 {
		f := &source.File{Name: "f", Text: "max" + objective.String() + "\n" + strings.Repeat("x1 + x2 <= 9\n", rows)}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := Read(f)
		runtime.ReadMemStats(&after)
		if !source.IsPastLimit(err) {
			t.Fatalf("%d rows: got %v, want the limit on cells", rows, err)
		}
		return after.TotalAlloc - before.TotalAlloc
	}
	if short, long := allocated(200_000), allocated(1_000_000); long > short*3/2 {
		t.Errorf("five times the rows took %d bytes, against %d", long, short)
	}
}
