package words

import (
	"slices"
	"time"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

const maxHistory = 1000

// remember notes the present state for Backspace.
func (v *View) remember() {
	s := v.State()
	if n := len(v.history); n > 0 && v.history[n-1] == s {
		return
	}
	if len(v.history) == maxHistory {
		v.history = slices.Delete(v.history, 0, 1)
	}
	v.history = append(v.history, s)
}

// steer is called before the user moves the camera by hand. Backspace undoes all such moves at once.
func (v *View) steer() {
	if !v.steering {
		v.remember()
	}
	v.steering, v.motion.flight = true, nil
}

func (v *View) flyTo(c camera, prefix ldna.Key, now time.Duration) {
	v.motion.fly(v.camera, c, now)
	v.prefix, v.steering = slices.Clone(prefix), false
	v.cursor.x, v.cursor.y = ldna.Base/2, ldna.Base/2
}

// enter flies into the cell of a prefix.
func (v *View) enter(prefix ldna.Key, now time.Duration) {
	v.remember()
	v.flyTo(facing(prefix[:len(prefix)&^1]), prefix, now)
}

// visit picks a string and flies to it.
func (v *View) visit(spelling string, now time.Duration) {
	v.remember()
	v.pick, v.cursor.shown = pickOf(v.ix, spelling), false
	v.flyTo(v.pick.view(v.ix), nil, now)
}

// outward returns the cell around the one that the breadcrumb shows.
func (v *View) outward() ldna.Key {
	prefix := v.prefixOf(v.resting())
	return prefix[:max(len(prefix)-1, 0)&^1]
}

// back returns to the last place, or with none, goes up a cell.
func (v *View) back(now time.Duration) {
	here := v.State()
	for n := len(v.history) - 1; n >= 0; n-- {
		s := v.history[n]
		v.history = v.history[:n]
		moved := s.Cell != here.Cell || s.X != here.X || s.Y != here.Y || s.Zoom != here.Zoom
		if c, prefix, err := v.cameraOf(s); err == nil && moved {
			v.pick = pickOf(v.ix, s.Picked)
			v.flyTo(c, prefix, now)
			return
		}
	}
	v.flyTo(facing(v.outward()), nil, now)
}

// choose acts on the brush, for a click or Enter: it picks a word that stands
// alone, and flies into the cell unless the word has ended before it.
func (v *View) choose(now time.Duration) {
	b := &v.brush
	if !b.active {
		return
	}
	if !b.onePoint || len(v.ix.Key(b.words[0])) > len(b.cell.Cell)-2 {
		v.enter(b.cell.Cell, now)
	}
	if b.onePoint {
		v.pick = pickOf(v.ix, v.ix.Spelling(b.words[0]))
	}
}

// A cursor is the keyboard's pointer: an inner cell of the camera's cell.
type cursor struct {
	shown bool
	x, y  int
}

func (c *cursor) position(s *sight) scene.Point {
	step := s.cell.side / ldna.Base
	return scene.Point{X: s.cell.x + (float64(c.x)+0.5)*step, Y: s.cell.y + (float64(c.y)+0.5)*step}
}

// moveCursor shows the cursor in the middle of the window, or moves it and keeps it in sight.
func (v *View) moveCursor(dx, dy int, now time.Duration) {
	c, s := &v.cursor, &v.sight
	if !c.shown || v.motion.flight == nil && !s.area.Inset(-2*s.cell.side/ldna.Base).Has(c.position(s)) {
		at := v.resting().at
		*c = cursor{true, int(at.X * ldna.Base), int(at.Y * ldna.Base)}
	}
	c.x, c.y = min(max(c.x+dx, 0), ldna.Base-1), min(max(c.y+dy, 0), ldna.Base-1)
	if v.motion.flight == nil && !s.area.Holds(scene.Around(c.position(s), s.cell.side/ldna.Base/2)) {
		to := facing(v.camera.at.Cell)
		to.at.X, to.at.Y, to.zoom = (float64(c.x)+0.5)/ldna.Base, (float64(c.y)+0.5)/ldna.Base, v.camera.zoom
		v.motion.fly(v.camera, to, now)
	}
}
