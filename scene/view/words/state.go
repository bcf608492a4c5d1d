package words

import (
	"fmt"
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
)

// A Mode is a way to show the words.
type Mode string

// The modes.
const (
	Points   Mode = "points"
	Density  Mode = "density"
	Inverted Mode = "inverted"
)

var (
	modes     = []Mode{Points, Density, Inverted}
	modeNames = []string{"Points", "Density", "Inverted"}
)

// State is all that decides the picture at rest, besides the words and the window.
type State struct {
	// Cell is the prefix that holds the centre, with _ for a gap. An odd last
	// letter marks that column of the cell before it.
	Cell string `json:"cell"`
	// X and Y are the centre within the cell, from 0 up to 1.
	X float64 `json:"x"`
	Y float64 `json:"y"`
	// Zoom is 1 when the cell just fits the window.
	Zoom   float64 `json:"zoom"`
	Mode   Mode    `json:"mode"`
	Picked string  `json:"picked,omitempty"`
	Labels bool    `json:"labels"`
	Panel  bool    `json:"panel"`
}

// Overview is the state in which the map opens.
func Overview() State { return State{X: 0.5, Y: 0.5, Zoom: 1, Mode: Points, Labels: true, Panel: true} }

// State returns the present state; in a flight, the one at its end.
func (v *View) State() State {
	c := v.resting()
	return State{
		Cell: v.prefixOf(c).String(), X: c.at.X, Y: c.at.Y, Zoom: c.zoom,
		Mode: v.mode, Picked: v.pick.spelling, Labels: v.labelled, Panel: !v.shell.Folded,
	}
}

// SetState jumps to a state. If the state is not valid, nothing changes.
func (v *View) SetState(s State) error {
	c, prefix, err := v.cameraOf(s)
	if err != nil {
		return err
	}
	if !slices.Contains(modes, s.Mode) {
		return fmt.Errorf("unknown mode %q; use points, density or inverted", s.Mode)
	}
	v.camera, v.prefix, v.motion = c, prefix, motion{}
	v.mode, v.pick, v.labelled, v.shell.Folded = s.Mode, pickOf(v.ix, s.Picked), s.Labels, !s.Panel
	v.jumped = true
	return nil
}

func (v *View) cameraOf(s State) (camera, ldna.Key, error) {
	prefix, flaw := v.ix.Rule().Prefix(s.Cell)
	if flaw != ldna.Sound {
		return camera{}, nil, fmt.Errorf("the prefix %.40q has %v; use letters, and _ for a gap", s.Cell, flaw)
	}
	inCell := 0 <= s.X && s.X < 1 && 0 <= s.Y && s.Y < 1
	if !inCell || !(s.Zoom > 0) || math.IsInf(s.Zoom, 0) {
		return camera{}, nil, fmt.Errorf("x and y must be from 0 up to 1, and zoom above 0; they are %v, %v and %v", s.X, s.Y, s.Zoom)
	}
	c := facing(prefix[:len(prefix)&^1])
	c.at.X, c.at.Y, c.zoom = s.X, s.Y, s.Zoom
	if c.zoom < minZoom || c.zoom >= maxZoom {
		c.setLogScale(c.logScale())
	}
	return c, prefix, nil
}

func (v *View) resting() *camera {
	if f := v.motion.flight; f != nil {
		return &f.to
	}
	return &v.camera
}

// prefixOf returns the cell of c, or the column of it that was asked for.
func (v *View) prefixOf(c *camera) ldna.Key {
	if len(v.prefix) == len(c.at.Cell)+1 && v.prefix.In(c.at.Cell) {
		return v.prefix
	}
	return c.at.Cell
}

func (v *View) shownColumn() (digit byte, ok bool) {
	prefix := v.prefixOf(&v.camera)
	return prefix.Digit(len(v.camera.at.Cell)), len(prefix)%2 == 1
}

// Cell returns the prefix that the breadcrumb shows, and how many words begin with it.
func (v *View) Cell() (prefix string, words int) {
	key := v.prefixOf(v.resting())
	lo, hi := v.ix.Range(key)
	return key.String(), int(hi - lo)
}

// StateAt returns the state in which a search for a string ends.
func (v *View) StateAt(spelling string) State {
	s, k := v.State(), pickOf(v.ix, spelling)
	c := k.view(v.ix)
	s.Cell, s.X, s.Y, s.Zoom, s.Picked = c.at.Cell.String(), c.at.X, c.at.Y, c.zoom, k.spelling
	return s
}
