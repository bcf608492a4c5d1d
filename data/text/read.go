// Package text turns a file, however it was saved, into clean text: UTF-8, in
// normal form C, with LF line ends and no byte order mark. Every reader of a
// text format starts here, so that all of them accept the same files.
package text

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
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
	if path == "-" {
		return readStandardInput(ctx, opt)
	}
	f, err := os.Open(path)
	if err != nil {
		return File{}, fmt.Errorf("%s: %w", path, cause(err))
	}
	defer func() { _ = f.Close() }()
	info, err := f.Stat()
	if err != nil {
		return File{}, fmt.Errorf("%s: %w", path, cause(err))
	}
	if info.IsDir() {
		return File{}, fmt.Errorf("%s: this is a folder; name a file in it", path)
	}
	return read(ctx, path, f, info.Size(), opt)
}

// readStandardInput gives up when ctx is done, though a read from a terminal cannot be stopped.
func readStandardInput(ctx context.Context, opt Options) (File, error) {
	var f File
	done := make(chan error, 1)
	go func() {
		var err error
		f, err = read(ctx, "standard input", os.Stdin, 0, opt)
		done <- err
	}()
	select {
	case err := <-done:
		return f, err
	case <-ctx.Done():
		return File{}, ctx.Err()
	}
}

func read(ctx context.Context, name string, r io.Reader, size int64, opt Options) (File, error) {
	raw, err := readRaw(ctx, r, size, opt)
	if err != nil {
		return File{}, fmt.Errorf("%s: %w", name, cause(err))
	}
	s, guessed, err := decode(raw, opt.Encoding)
	if err != nil {
		return File{}, fmt.Errorf("%s: %w", name, err)
	}
	if strings.TrimSpace(s) == "" {
		return File{}, fmt.Errorf("%s: the file is empty", name)
	}
	if opt.MaxLine > 0 {
		if at := findLongLine(s, opt.MaxLine); at >= 0 {
			return File{}, fmt.Errorf("%s: %w", name, longLine(1+strings.Count(s[:at], "\n"), opt.MaxLine))
		}
	}
	return File{Name: name, Text: s, Guessed: guessed}, nil
}

var errTooLarge = fmt.Errorf("the file holds more than %d MB, which is the limit; split it", maxBytes>>20)

// readRaw checks the limits while it reads, so that a bad file is refused early.
func readRaw(ctx context.Context, r io.Reader, size int64, opt Options) ([]byte, error) {
	source := &countingReader{Reader: r}
	in := bufio.NewReaderSize(source, sniffSize)
	head, _ := in.Peek(sniffSize) // a short file is no error, and a real one comes again below
	if bytes.HasPrefix(head, []byte{0x1f, 0x8b}) {
		z, err := gzip.NewReader(in)
		if err != nil {
			return nil, err
		}
		in = bufio.NewReaderSize(z, sniffSize)
		if head, err = in.Peek(sniffSize); err != nil && !errors.Is(err, io.EOF) {
			return nil, err
		}
	}
	if err := refuseBinary(head, opt.Encoding); err != nil {
		return nil, err
	}
	if size > maxBytes {
		return nil, errTooLarge
	}
	raw := make([]byte, 0, size+1)
	lineStart := 0
	for ctx.Err() == nil {
		if len(raw) == cap(raw) {
			raw = slices.Grow(raw, max(chunkSize, len(raw)))
		}
		old := len(raw)
		n, err := in.Read(raw[old:min(cap(raw), old+chunkSize)])
		raw = raw[:old+n]
		if i := bytes.LastIndexAny(raw[old:], "\r\n"); i >= 0 {
			lineStart = old + i + 1
		}
		switch {
		case len(raw) > maxBytes:
			return nil, errTooLarge
		case len(raw) > freeExpansion && len(raw) > maxExpansion*source.bytes:
			return nil, fmt.Errorf("the gzip file expands more than %d times, which is the limit; unpack it if it is genuine", maxExpansion)
		case opt.MaxLine > 0 && len(raw)-lineStart > 4*opt.MaxLine: // no encoding spends more than 4 bytes a character
			return nil, longLine(1+bytes.Count(raw[:lineStart], []byte{'\n'}), opt.MaxLine)
		case errors.Is(err, io.EOF):
			return raw, nil
		case err != nil:
			return nil, err
		}
		if opt.Progress != nil {
			opt.Progress(len(raw))
		}
	}
	return nil, ctx.Err()
}

type countingReader struct {
	io.Reader
	bytes int
}

func (c *countingReader) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	c.bytes += n
	return n, err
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
