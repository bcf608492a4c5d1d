package words

import (
	"time"

	"github.com/ldna-gl/ldna-gl/scene"
)

const (
	glideTime = 220 * time.Millisecond
	flickTime = 450 * time.Millisecond
)

// A motion is all that moves the camera by itself. Distances are in windows.
type motion struct {
	flight     *flight
	start      time.Duration
	panX, panY scene.Glide
	zoom       scene.Glide
	anchor     scene.Point // of the zoom, from the centre
}

func (m *motion) fly(from, to camera, now time.Duration) {
	*m = motion{flight: newFlight(from, to), start: now}
}

func (m *motion) pan(by scene.Point, now, over time.Duration) {
	m.flight = nil
	m.panX.Add(by.X, now, over)
	m.panY.Add(by.Y, now, over)
}

func (m *motion) zoomAbout(anchor scene.Point, by float64, now time.Duration) {
	m.flight, m.anchor = nil, anchor
	m.zoom.Add(by, now, glideTime)
}

// advance moves c to where it is now, and reports whether it moves on.
func (m *motion) advance(c *camera, now time.Duration) bool {
	if f := m.flight; f != nil {
		t := float64(now-m.start) / float64(f.duration())
		if f.place(c, scene.Smooth(0, 1, t)); t >= 1 {
			m.flight = nil
		}
	}
	if m.panX.Moving() || m.panY.Moving() {
		c.pan(scene.Point{X: m.panX.Take(now), Y: m.panY.Take(now)})
	}
	if m.zoom.Moving() {
		c.zoomAbout(m.anchor, m.zoom.Take(now))
	}
	return m.flight != nil || m.panX.Moving() || m.panY.Moving() || m.zoom.Moving()
}

// A drag follows a pressed button, to tell a click from a pan and a pan from a flick.
type drag struct {
	pressed, panning bool
	last             scene.Point
	recent           [4]scene.Event // the last moves, the newest first
}

func (d *drag) note(e scene.Event) {
	copy(d.recent[1:], d.recent[:])
	d.recent[0], d.last = e, e.At
}

// flick returns how far the map should slide on after a release, in pixels.
func (d *drag) flick(release time.Duration) scene.Point {
	newest, oldest := d.recent[0], d.recent[len(d.recent)-1]
	span := newest.Time - oldest.Time
	if oldest.Time == 0 || span < 10*time.Millisecond || release-oldest.Time > 90*time.Millisecond {
		return scene.Point{}
	}
	// A glide starts at three times its mean speed.
	return newest.At.Sub(oldest.At).Times(float64(flickTime) / float64(span) / 3)
}
