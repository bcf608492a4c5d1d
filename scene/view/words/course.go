package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A Course is the fixed path of the benchmark, in equal thirds: round the
// overview, down to BANANA, and back. It is the same for every list.
type Course struct {
	view *View
	dive *flight
}

// Course returns the benchmark's path for this view.
func (v *View) Course() Course {
	key, _ := ldna.Strict.Fold(nil, "banana")
	at := ldna.PlaceOf(key)
	at.Rebase(2)
	return Course{v, newFlight(facing(nil), camera{at, 1})}
}

// Go puts the camera at share t of the path, and reports whether that is in the overview.
func (c Course) Go(t float64) (overview bool) {
	cam := &c.view.camera
	if t >= 1.0/3 {
		c.dive.place(cam, 1-math.Abs(3*t-2))
		return false
	}
	// Mostly sideways, where the window has room, so that nearly all words stay in sight.
	angle := 6 * math.Pi * t
	cam.set(camera{ldna.Place{X: 0.5 + 0.25*math.Sin(angle), Y: 0.5 + 0.02*math.Sin(2*angle)}, 1})
	return true
}

// Hover brushes the map as last drawn, at shares x and y of the part that is in sight.
func (c Course) Hover(x, y float64) {
	shown := c.view.sight.extent.Intersect(c.view.sight.area)
	c.view.touch(scene.Point{X: shown.X0 + x*shown.W(), Y: shown.Y0 + y*shown.H()}, true)
}
