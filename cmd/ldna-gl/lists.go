package main

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/data/text"
	"github.com/ldna-gl/ldna-gl/data/wordlist"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A layer is what one list gave.
type layer struct {
	Name    string `json:"name"`
	Words   int    `json:"words"`
	Skipped int    `json:"skipped"`
}

// together names all layers as one list.
func together(layers []layer) (name string, skipped int) {
	var names []string
	for _, l := range layers {
		names, skipped = append(names, l.Name), skipped+l.Skipped
	}
	return strings.Join(names, " + "), skipped
}

// A listReader turns files into an index, and notes what it made of them.
type listReader struct {
	rule     ldna.Rule
	encoding string
	status   func(string)
	remarks  []string
}

// read returns the index of all files together, or of the default list if there are none.
func (r *listReader) read(ctx context.Context, paths []string) (ix *ldna.Index, layers []layer, err error) {
	go wordlist.CommonEnglish() // on the core that reading leaves idle
	lists, names, err := r.open(ctx, paths)
	if err != nil {
		return nil, nil, err
	}
	for i, list := range lists {
		r.status("Placing the words of " + list.Name)
		if ix, err = ldna.Build(ctx, list, r.rule, wordlist.CommonEnglish()); err != nil {
			return nil, nil, err
		}
		skipped, why := skippedLines(ix, list)
		if ix.Len() == 0 {
			return nil, nil, fmt.Errorf("%s: no line is a word that can be placed: %s; a list has one word a line, in Latin letters", names[i], why)
		}
		remark := names[i] + ": " + count(ix.Len(), "word")
		if repeats := list.Len() - skipped - ix.Len(); repeats > 0 {
			remark += "; " + count(repeats, "repeat") + " merged"
		}
		if skipped > 0 {
			remark += "; " + count(skipped, "line") + " skipped: " + why
		}
		if list.Guessed != "" {
			remark += "; not UTF-8, so read as " + list.Guessed + " (--encoding overrides)"
		}
		layers, r.remarks = append(layers, layer{list.Name, ix.Len(), skipped}), append(r.remarks, remark)
	}
	if len(lists) > 1 {
		all, err := wordlist.Join(lists)
		if err != nil {
			return nil, nil, err
		}
		if ix, err = ldna.Build(ctx, all, r.rule, wordlist.CommonEnglish()); err != nil {
			return nil, nil, err
		}
	}
	return ix, layers, nil
}

func (r *listReader) open(ctx context.Context, paths []string) (lists []*wordlist.List, names []string, err error) {
	about := ""
	if len(paths) == 0 {
		path, ok := wordlist.LargestEnglish()
		if !ok {
			list, err := wordlist.Embedded()
			return []*wordlist.List{list}, []string{"the embedded English list (the system has none; see ldna-gl doctor)"}, err
		}
		paths, about = []string{path}, " (the largest English list on the system)"
	}
	for _, path := range paths {
		r.status("Reading " + filepath.Base(path))
		progress := func(bytes int) { r.status(fmt.Sprintf("Reading %s: %d MB", filepath.Base(path), bytes>>20)) }
		list, err := wordlist.Open(ctx, path, wordlist.Options{Options: text.Options{Encoding: r.encoding, Progress: progress}})
		if err != nil {
			return nil, nil, err
		}
		if path == "-" {
			path = list.Name
		}
		lists, names = append(lists, list), append(names, path+about)
	}
	return lists, names, nil
}

func skippedLines(ix *ldna.Index, list *wordlist.List) (lines int, why string) {
	var reasons []string
	for _, s := range ix.Skipped() {
		lines += s.Entries
		reasons = append(reasons, fmt.Sprintf("%s with %v (line %d, %.24q)", scene.AppendNumber(nil, s.Entries), s.Flaw, list.Line(s.First), list.Word(s.First)))
	}
	return lines, strings.Join(reasons, ", ")
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return string(scene.AppendNumber(nil, n)) + " " + noun
}
