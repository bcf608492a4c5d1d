// Package text turns a file, however it was saved, into clean text: UTF-8, in
// normal form C, with LF line ends and no byte order mark. Every reader of a
// text format starts here, so that all of them accept the same files.
package text

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
)

const (
	maxBytes = 256 << 20 // of one file, after decompression
	// Text packs about 5 to 1. Past the first few megabytes, far more than that is a bomb.
	maxExpansion, freeExpansion = 100, 16 << 20
	chunkSize                   = 1 << 20
	sniffSize                   = 4 << 10
)

// Options say how to read a file.
type Options struct {
	// Encoding is a name such as "latin1" or "utf-16le". Empty means detect it.
	Encoding string
	// MaxLine is the longest line allowed, in bytes. Zero means no limit.
	MaxLine int
	// Progress, if set, is called with the number of bytes read so far.
	Progress func(bytes int)
}

// A File is decoded text.
type File struct {
	Name string // as shown in messages
	Text string
	// Guessed names the legacy encoding that was assumed, if one was.
	Guessed string
}

// Open reads the file at path, or standard input if path is "-".
// An error is one line that starts with the file's name.
func Open(ctx context.Context, path string, opt Options) (File, error) {
	s, err := OpenStream(ctx, path, opt)
	if err != nil {
		return File{}, err
	}
	defer s.Close()
	return s.All(opt.MaxLine)
}

// All reads the whole of a stream, in place of Read. It refuses a line of more
// than maxLine bytes, unless that is zero.
func (s *Stream) All(maxLine int) (File, error) {
	if s.zipped {
		return File{}, s.fail(errZipped)
	}
	raw, err := s.readRaw(maxLine)
	if err != nil {
		return File{}, s.fail(err)
	}
	all, err := s.decoder.decode(raw, true)
	if err != nil {
		return File{}, s.fail(err)
	}
	if strings.TrimSpace(all) == "" {
		return File{}, s.fail(errEmpty)
	}
	if maxLine > 0 {
		if at := findLongLine(all, maxLine); at >= 0 {
			return File{}, s.fail(longLine(1+strings.Count(all[:at], "\n"), maxLine))
		}
	}
	return File{Name: s.Name, Text: all, Guessed: s.Guessed()}, nil
}

var (
	errEmpty    = errors.New("the file is empty")
	errTooLarge = fmt.Errorf("the file holds more than %d MB, which is the limit; split it", maxBytes>>20)
)

// readRaw checks the limits while it reads, so that a bad file is refused early.
func (s *Stream) readRaw(maxLine int) ([]byte, error) {
	if s.size > maxBytes {
		return nil, errTooLarge
	}
	raw := make([]byte, 0, s.size+1)
	lineStart := 0
	for {
		if len(raw) == cap(raw) {
			raw = slices.Grow(raw, max(chunkSize, len(raw)))
		}
		old := len(raw)
		n, err := s.fill(raw[old:min(cap(raw), old+chunkSize)], maxExpansion)
		raw = raw[:old+n]
		if i := bytes.LastIndexAny(raw[old:], "\r\n"); i >= 0 {
			lineStart = old + i + 1
		}
		switch {
		case len(raw) > maxBytes:
			return nil, errTooLarge
		case maxLine > 0 && len(raw)-lineStart > 4*maxLine: // cleaning shrinks no line that much
			return nil, longLine(1+bytes.Count(raw[:lineStart], []byte{'\n'}), maxLine)
		case errors.Is(err, io.EOF):
			return raw, nil
		case err != nil:
			return nil, err
		}
	}
}

// findLongLine returns where the first line of more than limit bytes starts, or -1.
func findLongLine(s string, limit int) int {
	for at := 0; len(s)-at > limit; {
		i := strings.LastIndexByte(s[at:at+limit+1], '\n')
		if i < 0 {
			return at
		}
		at += i + 1
	}
	return -1
}

func longLine(line, limit int) error {
	return fmt.Errorf("line %d is longer than %d bytes, which is the limit; break it up", line, limit)
}

// cause words a system error for a person, without repeating the path.
func cause(err error) error {
	var pathErr *fs.PathError
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return errors.New("no such file")
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, gzip.ErrChecksum), errors.Is(err, gzip.ErrHeader):
		return errors.New("the gzip file is damaged or cut short")
	case errors.As(err, &pathErr):
		return pathErr.Err
	}
	return err
}
