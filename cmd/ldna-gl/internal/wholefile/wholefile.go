// Package wholefile writes a file whole or not at all.
package wholefile

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Write lets fill write to a file beside path, which then takes path's place.
// After a failure, or if ctx is done by then, whatever was at path is untouched.
func Write(ctx context.Context, path string, fill func(io.Writer) error) error {
	err := write(ctx, path, fill)
	var pathErr *fs.PathError
	var linkErr *os.LinkError
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrNotExist):
		err = errors.New("its folder does not exist")
	case errors.As(err, &pathErr): // these would name the temporary file
		err = pathErr.Err
	case errors.As(err, &linkErr):
		err = linkErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

// WriteNew is [Write] to a path that no file has: the given one, or that with a number. It returns the whole path.
func WriteNew(ctx context.Context, path string, fill func(io.Writer) error) (string, error) {
	extension := filepath.Ext(path)
	stem := strings.TrimSuffix(path, extension)
	for n := 2; exists(path); n++ {
		path = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	return path, Write(ctx, path, fill)
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func write(ctx context.Context, path string, fill func(io.Writer) error) (err error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, statErr := os.Stat(path)
	if statErr == nil && !old.Mode().IsRegular() {
		return errors.New("it is a folder or a device")
	}
	f, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".ldna-gl-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_ = f.Close()
			_ = os.Remove(f.Name())
		}
	}()
	if statErr == nil {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	buffered := bufio.NewWriter(f)
	fillFile := func() error { return fill(buffered) }
	for _, step := range []func() error{fillFile, buffered.Flush, f.Sync, f.Close, ctx.Err} {
		if err := step(); err != nil {
			return err
		}
	}
	return os.Rename(f.Name(), path)
}
