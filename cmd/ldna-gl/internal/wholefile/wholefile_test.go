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
