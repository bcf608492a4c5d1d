package words

import (
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
)

// The camera keeps to the cell that is from minZoom times the window up to the base times that.
// That cell is the one that the breadcrumb names and the axes divide.
const minZoom = 0.5

// A camera looks at a place. At zoom 1 the place's cell just fits the window.
type camera struct {
	at   ldna.Place
	zoom float64
}

// facing returns the camera that shows a cell whole.
func facing(space *ldna.Space, prefix ldna.Key) camera {
	at := space.PlaceOf(space.Whole(prefix))
	at.At = space.Each(0.5)
	return camera{at, 1}
}

func (c *camera) set(d camera) {
	c.at.Set(d.at)
	c.zoom = d.zoom
}

func (c *camera) equal(d *camera) bool {
	return c.zoom == d.zoom && c.at.At == d.at.At && c.at.Space == d.at.Space && slices.Equal(c.at.Cell, d.at.Cell)
}

func (c *camera) maxZoom() float64 { return minZoom * float64(c.at.Space.Base) }

func (c *camera) logBase() float64 { return math.Log(float64(c.at.Space.Base)) }

// logScale is the logarithm of the magnification of the whole map, which itself would overflow.
func (c *camera) logScale() float64 { return float64(c.at.Depth())*c.logBase() + math.Log(c.zoom) }

// setLogScale zooms about the centre.
func (c *camera) setLogScale(s float64) {
	s = max(s, math.Log(minZoom))
	c.at.Rebase(int((s - math.Log(minZoom)) / c.logBase()))
	c.zoom = math.Exp(s - float64(c.at.Depth())*c.logBase())
}

// pan moves the camera by a distance in windows.
func (c *camera) pan(by ldna.Vec) { c.at.Move(by.Times(1 / c.zoom)) }

// zoomAbout magnifies by exp(by), and keeps still the point that lies anchor windows from the centre.
func (c *camera) zoomAbout(anchor ldna.Vec, by float64) {
	before := c.logScale()
	after := max(before+by, math.Log(minZoom))
	c.pan(anchor.Times(1 - math.Exp(before-after)))
	c.setLogScale(after)
}
