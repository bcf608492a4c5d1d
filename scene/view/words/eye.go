package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// An orbit is the side from which the cube is seen, in degrees. With both at zero the
// first axis runs right, the second down and the third away, so the front is the flat map.
type orbit struct{ yaw, pitch float64 }

var homeOrbit = orbit{34, 21}

const (
	eyeDistance = 3.2  // from the centre, in sides of the cube
	cubeReach   = 0.87 // from the centre to a corner
)

func (o *orbit) turn(yaw, pitch float64) {
	o.yaw, o.pitch = math.Remainder(o.yaw+yaw, 360), min(max(o.pitch+pitch, -90), 90)
}

// An eye projects a cube around the origin on the window, in perspective.
type eye struct {
	right, down, away ldna.Vec
	distance          float64
	centre            scene.Point
}

func newEye(o orbit, side float64, centre scene.Point) eye {
	sinYaw, cosYaw := math.Sincos(o.yaw * math.Pi / 180)
	sinPitch, cosPitch := math.Sincos(o.pitch * math.Pi / 180)
	// The near corner hangs low or stands high; this keeps the picture about centred.
	centre.Y -= 0.09 * side * math.Sin(4*o.pitch*math.Pi/180)
	return eye{
		right:    ldna.Vec{cosYaw, 0, sinYaw},
		down:     ldna.Vec{sinPitch * sinYaw, cosPitch, -sinPitch * cosYaw},
		away:     ldna.Vec{-cosPitch * sinYaw, sinPitch, cosPitch * cosYaw},
		distance: eyeDistance * side, centre: centre,
	}
}

// magnify is how much larger a thing at v looks than one at the centre.
func (e *eye) magnify(v ldna.Vec) float64 { return e.distance / (e.distance + e.away.Dot(v)) }

func (e *eye) project(v ldna.Vec) scene.Point {
	return e.centre.Add(scene.Point{X: e.right.Dot(v), Y: e.down.Dot(v)}.Times(e.magnify(v)))
}

// nearness goes from 0 at the furthest that a point of the cube can be to 1 at the nearest.
func (e *eye) nearness(v ldna.Vec) float64 {
	return min(max(0.5-e.away.Dot(v)*eyeDistance/e.distance/(2*cubeReach), 0), 1)
}

// across turns pixels into a way through the centre, parallel to the window.
func (e *eye) across(p scene.Point) ldna.Vec { return e.right.Times(p.X).Plus(e.down, p.Y) }

// bounds returns a rectangle that holds the picture of a box.
func (e *eye) bounds(lo, hi ldna.Vec) scene.Rect {
	middle, half := lo.Plus(hi, 1).Times(0.5), hi.Plus(lo, -1).Times(0.5)
	span := func(along *ldna.Vec) (from, to float64) {
		at, reach := along.Dot(middle), math.Abs(along[0])*half[0]+math.Abs(along[1])*half[1]+math.Abs(along[2])*half[2]
		return at - reach, at + reach
	}
	x0, x1 := span(&e.right)
	y0, y1 := span(&e.down)
	near, far := span(&e.away)
	near, far = e.distance/(e.distance+near), e.distance/(e.distance+far)
	return scene.Rect{
		X0: e.centre.X + min(x0*near, x0*far), Y0: e.centre.Y + min(y0*near, y0*far),
		X1: e.centre.X + max(x1*near, x1*far), Y1: e.centre.Y + max(y1*near, y1*far),
	}
}
