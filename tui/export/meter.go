package export

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
)

// A meter shows the count of pivots on one line, once a run has taken a second.
type meter struct {
	mu     sync.Mutex
	out    io.Writer // nil if there is nowhere to show it, or it has stopped
	pivots int
	width  int // of what is showing
}

func startMeter(out io.Writer) *meter {
	m := &meter{out: out}
	if out != nil {
		time.AfterFunc(time.Second, m.show)
	}
	return m
}

func (m *meter) count(pivots int) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.pivots = pivots
}

func (m *meter) show() {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.out != nil {
		m.width, _ = fmt.Fprintf(m.out, "\rsolving: %d pivots so far (Ctrl+C stops) ", m.pivots)
		time.AfterFunc(200*time.Millisecond, m.show)
	}
}

// stop wipes the line with spaces, which even a dumb terminal obeys.
func (m *meter) stop() {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.out != nil && m.width > 0 {
		fmt.Fprintf(m.out, "\r%s\r", strings.Repeat(" ", m.width))
	}
	m.out = nil
}
