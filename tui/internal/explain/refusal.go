package explain

import (
	"fmt"

	"pivotlab/lessons"
)

// Refusal words the engine's reason for not starting on a lesson.
func Refusal(l *lessons.Lesson, err error) error { return fmt.Errorf("%s: %w", l.Name, err) }
