package wholefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestWholeOrNotAtAll(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "file")
	for _, c := range []struct {
		content string
		failure error
		want    string
	}{{"first", nil, "first"}, {strings.Repeat("half", 9999), errors.New("disk full"), "first"}, {"second", nil, "second"}} {
		err := Write(t.Context(), path, func(w io.Writer) error {
			_, err := io.WriteString(w, c.content)
			return errors.Join(err, c.failure)
		})
		got, _ := os.ReadFile(path)
		if files, _ := os.ReadDir(dir); string(got) != c.want || len(files) != 1 || !errors.Is(err, c.failure) {
			t.Errorf("%.9q in %d files, %v; want %q", got, len(files), err, c.want)
		}
	}
}

func TestWriteNewReplacesNothing(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"words.csv", "words-2.csv", "words-3.csv"} {
		path, err := WriteNew(t.Context(), filepath.Join(dir, "words.csv"), func(w io.Writer) error {
			_, err := io.WriteString(w, name)
			return err
		})
		if first, _ := os.ReadFile(filepath.Join(dir, "words.csv")); err != nil || path != filepath.Join(dir, name) || string(first) != "words.csv" {
			t.Errorf("wrote %s, %v; the first file holds %q", path, err, first)
		}
	}
}
