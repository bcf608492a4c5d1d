package table

import (
	"errors"
	"io"
	"strings"
	"testing"
)

func TestTextStaysText(t *testing.T) {
	var b strings.Builder
	w := NewWriter(&b)
	for _, s := range []string{"cat", "=1+1", "-able", " @x", "\tx", "\r=", "a,\"b\"", "a;=1", "bell\a", ""} {
		w.Text(s)
	}
	w.Int(-3)
	w.Number("-0.50")
	w.EndRow()
	w.Text("")
	w.EndRow()
	const want = "cat,'=1+1,'-able,' @x,\"'\tx\",\"'\r=\",\"a,\"\"b\"\"\",\"a;=1\",\"bell\a\",,-3,-0.50\n\"\"\n"
	if err := w.Flush(); err != nil || b.String() != want {
		t.Errorf("got %q, %v", b.String(), err)
	}
}

func TestFlushReportsAnEarlierFailure(t *testing.T) {
	r, closed := io.Pipe()
	_ = r.Close()
	w := NewWriter(closed)
	w.Text(strings.Repeat("a", 10_000))
	if err := w.Flush(); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
