package main

import (
	"context"
	"fmt"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/cmd/ldna-gl/internal/host"
	"github.com/ldna-gl/ldna-gl/data/text"
	"github.com/ldna-gl/ldna-gl/scene/view/words"
)

type wordsCommand struct {
	Files    []string `arg:"" optional:"" name:"file" help:"Lists of one word a line; - is standard input. With none, the largest English list on the system."`
	At       string   `placeholder:"PREFIX" help:"Start in this cell, such as bana."`
	Find     string   `placeholder:"WORD" help:"Start at this word, picked; or at its empty place."`
	Mode     string   `enum:"points,density,inverted" default:"points" help:"points, density or inverted."`
	ruleFlag `embed:""`
	Encoding string `placeholder:"NAME" help:"Encoding of the files, such as latin1. Detected unless told."`
	NoLabels bool   `help:"Start with labels off."`
	NoPanel  bool   `help:"Start with the panel folded."`
	NoLOD    bool   `name:"no-lod" help:"Turn level of detail off: draw every word as an instance of its own."`

	viewFlags `embed:""`
}

type ruleFlag struct {
	Strict bool `help:"The paper's rule: only words of a to z, in any case."`
}

func (f ruleFlag) rule() ldna.Rule {
	if f.Strict {
		return ldna.Strict
	}
	return ldna.Folded
}

// Help is the end of the command's help text.
func (*wordsCommand) Help() string {
	return `Examples:

	ldna-gl
	ldna-gl words --strict --at bana -o bana.png
	ldna-gl words my-words.txt --mode inverted --theme light`
}

// Validate finds mistakes in the flags before any file is read.
func (w *wordsCommand) Validate() error {
	if _, flaw := w.rule().Prefix(w.At); flaw != ldna.Sound {
		return fmt.Errorf("--at %.40q has %v; use letters, and _ for a gap", w.At, flaw)
	}
	if w.Find != "" {
		if _, flaw := w.rule().Fold(nil, w.Find); flaw != ldna.Sound {
			return fmt.Errorf("--find %.40q has no place on the map, as it has %v", w.Find, flaw)
		}
		if w.At != "" {
			return fmt.Errorf("--at does not go with --find")
		}
	}
	if err := text.CheckEncoding(w.Encoding); err != nil {
		return fmt.Errorf("--encoding: %w", err)
	}
	return w.validate()
}

type wordsNumbers struct {
	Layers []layer `json:"layers"`
	Cell   struct {
		Prefix string `json:"prefix"`
		Words  int    `json:"words"`
	} `json:"cell"`
}

// Run shows the map.
func (w *wordsCommand) Run(c console) error {
	var numbers wordsNumbers
	load := func(ctx context.Context, status func(string)) (host.Loaded, error) {
		reader := listReader{rule: w.rule(), encoding: w.Encoding, status: status}
		ix, layers, err := reader.read(ctx, w.Files)
		if err != nil {
			return host.Loaded{}, err
		}
		name, skipped := together(layers)
		view := words.New(ix, words.Options{Name: name, Skipped: skipped, EveryWord: w.NoLOD})
		state := words.Overview()
		if w.Find != "" {
			state = view.StateAt(w.Find)
		} else {
			state.Cell = w.At
		}
		state.Mode, state.Labels, state.Panel = words.Mode(w.Mode), !w.NoLabels, !w.NoPanel
		if err := view.SetState(state); err != nil {
			return host.Loaded{}, err
		}
		numbers.Layers = layers
		numbers.Cell.Prefix, numbers.Cell.Words = view.Cell()
		return host.Loaded{View: view, Course: view.Course(), Title: view.Title, Remarks: reader.remarks}, nil
	}
	return show(c, &w.viewFlags, load, func() wordsNumbers { return numbers })
}
