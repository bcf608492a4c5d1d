package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/data/text"
)

const (
	maxDims     = 1000
	maxWordSize = 1 << 19 // bytes; its coordinates stay within the limit of decode
)

type encodeCommand struct {
	Words    []string `arg:"" name:"word" help:"Words; - reads one a line from standard input."`
	Dims     int      `default:"2" placeholder:"N" help:"Number of axes (2, as on the map)."`
	ruleFlag `embed:""`
}

// Help is the end of the command's help text.
func (*encodeCommand) Help() string {
	return "Examples:\n\n\tldna-gl encode applesauce\n\tldna-gl encode --dims 1 dog cat"
}

// Validate checks the flags.
func (e *encodeCommand) Validate() error {
	if e.Dims < 1 || e.Dims > maxDims {
		return fmt.Errorf("--dims must be from 1 to %d", maxDims)
	}
	return nil
}

// Run prints all words or, if one has no place, none.
func (e *encodeCommand) Run(c console) error {
	words := e.Words
	if i := slices.Index(words, "-"); i >= 0 {
		lines, err := inputLines(c, maxWordSize)
		if err != nil {
			return err
		}
		words = slices.Replace(words, i, i+1, lines...)
	}
	var out strings.Builder
	for _, word := range words {
		key, flaw := e.rule().Fold(nil, word)
		if flaw != ldna.Sound {
			return fmt.Errorf("%.40q has no place on the map, as it has %v", word, flaw)
		}
		out.WriteString(word + "\t" + strings.Join(ldna.Encode(key, e.Dims), "\t") + "\n")
	}
	_, err := io.WriteString(c.out, out.String())
	return err
}

type decodeCommand struct {
	Coordinates []string `arg:"" name:"x" help:"One decimal fraction an axis; - reads one point a line from standard input, as encode prints them."`
}

// Help is the end of the command's help text.
func (*decodeCommand) Help() string {
	return "Where a letter follows an axis that has ended, _ marks the gap.\n\nExamples:\n\n\tldna-gl decode 0.1690799\n\tldna-gl decode 0.0592410279 0.6100586616"
}

// Run prints the word at each point.
func (d *decodeCommand) Run(c console) error {
	points := [][]string{d.Coordinates}
	if slices.Equal(d.Coordinates, []string{"-"}) {
		lines, err := inputLines(c, 4*maxWordSize)
		if err != nil {
			return err
		}
		points = nil
		for _, line := range lines {
			fields := strings.Fields(line)
			if len(fields) > 1 && !strings.ContainsAny(fields[0], "0123456789") {
				fields = fields[1:] // the word, as encode prints it
			}
			points = append(points, fields)
		}
	}
	var out strings.Builder
	for _, coordinates := range points {
		if len(coordinates) > maxDims {
			return fmt.Errorf("a point has more than %d coordinates, which is the limit", maxDims)
		}
		key, err := ldna.Decode(coordinates)
		if err != nil {
			return err
		}
		if len(key) == 0 {
			key = ldna.Key{0}
		}
		out.WriteString(key.String() + "\n")
	}
	_, err := io.WriteString(c.out, out.String())
	return err
}

// inputLines returns the lines of standard input that are not blank.
func inputLines(c console, maxLine int) ([]string, error) {
	f, err := text.Open(c.ctx, "-", text.Options{MaxLine: maxLine})
	if f.Guessed != "" {
		c.say(f.Name + ": not UTF-8, so read as " + f.Guessed)
	}
	var lines []string
	for line := range strings.Lines(f.Text) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines, err
}
