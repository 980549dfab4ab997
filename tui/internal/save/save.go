// Package save writes a file whole or not at all.
package save

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// File gives write a new file beside path, and puts it in place only once it is
// complete. If ctx ends first, File returns at once and leaves nothing behind.
func File(ctx context.Context, path string, write func(io.Writer) error) error {
	err := replace(ctx, path, write)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("%s: cannot be written: %w", path, pathError.Err)
	}
	return err
}

func replace(ctx context.Context, path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() { // a device or a pipe cannot be replaced
		return fill(ctx, path, os.O_WRONLY, write)
	}
	draft := filepath.Join(filepath.Dir(path), fmt.Sprintf(".pivotlab-%x", rand.Uint64()))
	defer os.Remove(draft)
	if err := fill(ctx, draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, write); err != nil {
		return err
	}
	if old != nil {
		_ = os.Chmod(draft, old.Mode().Perm()) // not every file system keeps modes
	}
	return os.Rename(draft, path)
}

func fill(ctx context.Context, path string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	done := make(chan error, 1)
	go func() { done <- write(file) }()
	select {
	case err = <-done:
	case <-ctx.Done():
		err = ctx.Err()
	}
	if err == nil && flags&os.O_CREATE != 0 {
		err = file.Sync()
	}
	return cmp.Or(err, file.Close())
}

// Exists reports whether something is at path already.
func Exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// Same reports whether two paths lead to one file.
func Same(a, b string) bool {
	x, errA := os.Stat(a)
	y, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(x, y)
}

// IsOpenAs reports whether path leads to the regular file that is open as f.
func IsOpenAs(path string, f *os.File) bool {
	x, errA := os.Stat(path)
	y, errB := f.Stat()
	return errA == nil && errB == nil && x.Mode().IsRegular() && os.SameFile(x, y)
}
