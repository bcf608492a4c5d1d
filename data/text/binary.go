package text

import (
	"bytes"
	"errors"
	"fmt"
)

var signatures = []struct{ magic, kind, cure string }{
	{"%PDF-", "a PDF", "export its text"},
	{"\xd0\xcf\x11\xe0", "an old or locked office document", "save it as plain text, CSV or .xlsx"},
	{"{\\rtf", "a rich text document", "save it as plain text"},
	{"\x89PNG", "a PNG picture", "name a text file"},
	{"\xff\xd8\xff", "a JPEG picture", "name a text file"},
	{"\x7fELF", "a program", "name a text file"},
	{"SQLite format 3\x00", "an SQLite database", "export a table as CSV"},
	{"\xfd7zXZ", "an xz archive", "unpack it"},
	{"\x28\xb5\x2f\xfd", "a zstd archive", "unpack it"},
}

var (
	errBinary = errors.New("this is a binary file, not text")
	errZipped = errors.New("this is a zip archive or an office document, not plain text; unpack it, or save it as plain text")
)

// refuseBinary judges a file by its first bytes.
func refuseBinary(head []byte, encoding string) error {
	for _, s := range signatures {
		if bytes.HasPrefix(head, []byte(s.magic)) {
			return fmt.Errorf("this is %s, not plain text; %s", s.kind, s.cure)
		}
	}
	if encoding == "" && wideEncoding(head) == nil && isBinary(string(head)) {
		return errBinary
	}
	return nil
}

// isBinary lets a stray control character pass, but not a crowd of them.
func isBinary(s string) bool {
	controls := 0
	for i := range len(s) {
		if b := s[i]; b < ' ' && (b < '\t' || b > '\r') {
			controls++
		}
	}
	return controls > 2 && controls*20 > len(s)
}
