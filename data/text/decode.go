package text

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

const byteOrderMark = "\ufeff"

// CheckEncoding reports whether name can stand in [Options].Encoding.
func CheckEncoding(name string) error {
	_, err := namedEncoding(name)
	return err
}

func namedEncoding(name string) (encoding.Encoding, error) {
	if name == "" {
		return nil, nil
	}
	if strings.EqualFold(name, "latin-1") { // a common spelling that neither registry has
		name = "latin1"
	}
	if enc, err := htmlindex.Get(name); err == nil {
		return enc, nil
	}
	if enc, err := ianaindex.IANA.Encoding(name); err == nil && enc != nil {
		return enc, nil
	}
	return nil, fmt.Errorf("unknown encoding %q; try utf-8, utf-16le, windows-1252 or iso-8859-2", name)
}

// wideEncoding recognises UTF-16 and UTF-32 by a byte order mark, and UTF-16
// without one by the zeros that Latin letters leave in every other byte.
func wideEncoding(head []byte) encoding.Encoding {
	head = head[:min(len(head), sniffSize)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i&1]++
		}
	}
	mostly := func(side int) bool { return zeros[side]*4 > len(head) && zeros[1-side]*50 <= zeros[side] }
	switch {
	case bytes.HasPrefix(head, []byte{0xff, 0xfe, 0, 0}), bytes.HasPrefix(head, []byte{0, 0, 0xfe, 0xff}):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(head, []byte{0xff, 0xfe}), mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(head, []byte{0xfe, 0xff}), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

func decode(raw []byte, name string) (s, guessed string, err error) {
	enc, err := namedEncoding(name)
	if err != nil {
		return "", "", err
	}
	if wide := wideEncoding(raw); wide != nil && (enc == nil || strings.EqualFold(name, "utf-16")) {
		enc = wide
	}
	if enc == nil && !utf8.Valid(raw) {
		if line := damagedLine(raw); line > 0 {
			return "", "", fmt.Errorf("line %d is not UTF-8 though others are; mend it, or choose with --encoding", line)
		}
		enc, guessed = charmap.Windows1252, "Windows-1252"
	}
	if enc != nil {
		if raw, err = enc.NewDecoder().Bytes(raw); err != nil {
			return "", "", fmt.Errorf("cannot decode the file; check --encoding: %w", err)
		}
	}
	s = unsafe.String(unsafe.SliceData(raw), len(raw)) // raw is ours, and may be hundreds of megabytes
	if strings.IndexByte(s, 0) >= 0 || isBinary(s[:min(len(s), sniffSize)]) {
		return "", "", errBinary
	}
	s = strings.ReplaceAll(s, byteOrderMark, "") // joined files have one at each seam
	s = strings.TrimSuffix(s, "\x1a")            // the end mark of DOS
	s = strings.ReplaceAll(s, "\r\n", "\n")
	s = strings.ReplaceAll(s, "\r", "\n")
	return norm.NFC.String(s), guessed, nil
}

// damagedLine returns the first bad line of a file that is mostly UTF-8, where
// a legacy guess would garble every good accent. It returns 0 for other files.
func damagedLine(raw []byte) int {
	good, bad, first := 0, 0, 0
	for i := 0; i < len(raw); {
		r, n := utf8.DecodeRune(raw[i:])
		if n > 1 {
			good++
		} else if r == utf8.RuneError {
			if bad++; bad == 1 {
				first = i
			}
		}
		i += n
	}
	if good < bad {
		return 0
	}
	return 1 + bytes.Count(raw[:first], []byte{'\n'})
}
