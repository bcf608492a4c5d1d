package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// The camera keeps to the cell that is between minZoom and maxZoom times the window.
// That cell is the one that the breadcrumb names and the axes divide.
const (
	minZoom = 0.5
	maxZoom = minZoom * ldna.Base
)

var logBase = math.Log(ldna.Base)

// A camera looks at a place. At zoom 1 the place's cell just fits the window.
type camera struct {
	at   ldna.Place
	zoom float64
}

// facing returns the camera that shows a cell whole.
func facing(cell ldna.Key) camera {
	at := ldna.PlaceOf(cell)
	at.X, at.Y = 0.5, 0.5
	return camera{at, 1}
}

func (c *camera) set(d camera) {
	c.at.Set(d.at)
	c.zoom = d.zoom
}

// logScale is the logarithm of the magnification of the whole map, which itself would overflow.
func (c *camera) logScale() float64 { return float64(c.at.Depth())*logBase + math.Log(c.zoom) }

// setLogScale zooms about the centre.
func (c *camera) setLogScale(s float64) {
	s = max(s, math.Log(minZoom))
	c.at.Rebase(int((s - math.Log(minZoom)) / logBase))
	c.zoom = math.Exp(s - float64(c.at.Depth())*logBase)
}

// pan moves the camera by a distance in windows.
func (c *camera) pan(by scene.Point) { c.at.Move(by.X/c.zoom, by.Y/c.zoom) }

// zoomAbout magnifies by exp(by), and keeps still the point that lies anchor windows from the centre.
func (c *camera) zoomAbout(anchor scene.Point, by float64) {
	before := c.logScale()
	after := max(before+by, math.Log(minZoom))
	c.pan(anchor.Times(1 - math.Exp(before-after)))
	c.setLogScale(after)
}
