package words

import (
	"context"
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A Course is the fixed path of the benchmark. On a line or a square it has equal thirds: round
// the overview, down to BANANA, and back. A cube is turned once round. It is the same for every list.
type Course struct {
	view *View
	dive *flight
}

// Course returns the benchmark's path for this view.
func (v *View) Course() Course {
	space := v.ix.Space()
	key, flaw := v.ix.Mapping().Key(nil, "banana")
	if flaw != ldna.Sound {
		key = v.ix.Key(ldna.Word(v.ix.Len() / 2))
	}
	at := space.PlaceOf(key)
	at.Rebase(4 / space.Dims)
	return Course{v, newFlight(facing(space, nil), camera{at, 1})}
}

// Go puts the camera at share t of the path, and reports whether that is in the overview.
func (c Course) Go(t float64) (overview bool) {
	cam, space := &c.view.camera, c.view.ix.Space()
	at := space.Each(0.5)
	switch angle := 2 * math.Pi * t; {
	case space.Dims == 3:
		c.view.orbit = homeOrbit
		c.view.orbit.turn(360*t, 12*math.Sin(2*angle))
	case t >= 1.0/3:
		c.dive.place(cam, 1-math.Abs(3*t-2))
		return false
	default: // mostly sideways, where the window has room, so that nearly all words stay in sight
		at[0], at[1] = at[0]+0.25*math.Sin(3*angle), at[1]*(1+0.04*math.Sin(6*angle))
	}
	cam.set(camera{ldna.Place{Space: space, At: at}, 1})
	return true
}

// Rest makes the next frame one at rest, in full detail.
func (c Course) Rest() { c.view.jumped = true }

// Hover brushes the map as last drawn, at shares x and y of the part that is in sight.
func (c Course) Hover(x, y float64) {
	s := &c.view.panes[0].sight
	shown := s.extent().Intersect(s.area)
	c.view.touch(scene.Point{X: shown.X0 + x*shown.W(), Y: shown.Y0 + y*shown.H()}, true)
}

// Ask finds the highlighted words anew, and reports whether any are asked for.
func (c Course) Ask(ctx context.Context) bool {
	c.view.match()
	return c.view.Wait(ctx) == nil && c.view.matched != nil
}
