package text

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
)

func streamed(ctx context.Context, raw string) (string, error) {
	s, err := newStream(ctx, "f", strings.NewReader(raw), 0, Options{})
	if err != nil {
		return "", err
	}
	all, err := io.ReadAll(s)
	return string(all), err
}

func TestPiecesJoinWithoutASeam(t *testing.T) {
	for raw, clean := range map[string]string{
		"e\u0301\r\n":  "é\n",
		"\r\n":         "\n",
		"か\u3099漢":     "が漢",
		"caf\xe9 \x92": "café ’",
	} {
		n := 2*pieceSize/len(raw) + 1
		for shift := 1; shift <= len(raw); shift++ {
			lead := strings.Repeat("x", shift)
			got, err := streamed(t.Context(), lead+strings.Repeat(raw, n))
			if err != nil || got != lead+strings.Repeat(clean, n) {
				t.Errorf("%q after %d bytes: the text differs (%v)", raw, shift, err)
			}
		}
	}
}

func TestALateByteSettlesTheEncoding(t *testing.T) {
	ascii := strings.Repeat("abc\n", pieceSize/2)
	if got, err := streamed(t.Context(), ascii+"\xe9"); err != nil || got != ascii+"é" {
		t.Errorf("a legacy byte after ASCII: %v", err)
	}
	if _, err := streamed(t.Context(), "é"+ascii+"\xe9\xe9\xe9"); err == nil || !strings.HasPrefix(err.Error(), "f: line 131073 is not UTF-8") {
		t.Errorf("a legacy byte after UTF-8: %v", err)
	}
}

func TestXMLDeclaresItsEncoding(t *testing.T) {
	for _, c := range []struct{ declared, raw, want string }{
		{"ISO-8859-2", "\xb3", "ł"},
		{"koi8-r", "\xd1", "я"},
		{"Shift_JIS", "\x82\xa0", "あ"},
		{"ISO-8859-1", "é", "é"}, // saved again as UTF-8
		{"UTF-16", "é", "é"},
	} {
		head := `<?xml version="1.0" encoding="` + c.declared + `"?>`
		if got, err := streamed(t.Context(), gzipped(t, head+c.raw)); err != nil || got != head+c.want {
			t.Errorf("%s: %q, %v", c.declared, got, err)
		}
	}
	if _, err := streamed(t.Context(), `<?xml version="1.0" encoding="runes"?>`); err == nil || !strings.Contains(err.Error(), "--encoding") {
		t.Errorf("an unknown encoding: %v", err)
	}
}

func TestBelowAccents(t *testing.T) {
	for b := range 256 {
		for at := range 11 {
			s := []byte("\xcb\x7f\xcb\x7f\xcb\xcb\xcb\xcbabc")
			if s[at] = byte(b); belowAccents(s) != (b < int("\u0300"[0])) {
				t.Fatalf("%q is misjudged", s)
			}
		}
	}
}

func TestACancelledStreamStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := streamed(ctx, "a"); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func FuzzStreamedAndWholeAgree(f *testing.F) {
	for _, seed := range []string{"a\r\nb\r", "\xff\xfea\x00", "e\u0301\x1a", "caf\xe9", "\x1f\x8b", `<?xml version="1.0" encoding="gbk"?>` + "\xb4"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		whole, wholeErr := read(t.Context(), strings.NewReader(raw), 0, Options{})
		pieces, err := streamed(t.Context(), raw)
		if (err == nil) != (wholeErr == nil) || err == nil && pieces != whole.Text || strings.ContainsAny(whole.Text, "\r\x00") {
			t.Errorf("whole %q, %v; streamed %q, %v", whole.Text, wholeErr, pieces, err)
		}
	})
}
