package render

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ldna-gl/ldna-gl/scene"
)

func worstGap(a, b *image.RGBA) (worst int) {
	for i := range a.Pix {
		worst = max(worst, int(max(a.Pix[i], b.Pix[i])-min(a.Pix[i], b.Pix[i])))
	}
	return worst
}

func TestTintsMixInLinearLight(t *testing.T) {
	c := newCanvas(t, 64, 32)
	dots := dotList{{X: 84, Y: 84, Weight: 1, Paint: scene.PaintOf(red.Tint(), 0)}, {X: 84, Y: 84, Weight: 3, Paint: scene.PaintOf(blue.Tint(), 0)}, {X: 324, Y: 84, Weight: 1, Paint: scene.PaintOf(red.Tint(), 3)}}
	for _, instances := range []int{0, math.MaxInt} {
		img := c.cloudOf(dots, scene.Look{Radius: 3}, instances)
		c.expect(img, 10, 10, 137, 0, 225) // a quarter and three quarters of the light
		c.expect(img, 13, 10, 0, 0, 0)
		c.expect(img, 42, 10, 255, 0, 0) // size 3 has the radius 4.44
		c.expect(img, 45, 10, 0, 0, 0)
	}
}

func TestTintsGiveOnePictureInAnyOrderAndOnEitherProcessor(t *testing.T) {
	c := newCanvas(t, 300, 90)
	random := rand.New(rand.NewPCG(7, 8))
	var dots dotList
	for range 900 {
		d := scene.Dot{X: random.Int32N(300 * 8), Y: random.Int32N(90 * 8), Weight: []uint32{1, 1, 1, 2, 30, 900}[random.IntN(6)]}
		d.Paint = scene.PaintOf(c.Theme.Layer(random.IntN(4)).Tint(), uint8(random.IntN(scene.DotSizes)))
		dots = append(dots, d)
	}
	for _, c.Theme = range []*scene.Theme{scene.Dark(), scene.Light()} {
		for _, radius := range []float64{1.2, 1.6, 4, 40} {
			look := scene.Look{Radius: radius, Glow: c.Theme.Mist}
			want := c.cloudOf(dots[:int(900/radius)], look, 0)
			backward := slices.Clone(dots[:int(900/radius)])
			slices.Reverse(backward)
			if gap := worstGap(want, c.cloudOf(backward, look, 0)); gap > 0 {
				t.Errorf("%s, radius %v: the order changes a channel by %d", c.Theme.Name, radius, gap)
			}
			got, differ := c.cloudOf(backward, look, math.MaxInt), 0
			for i := range got.Pix {
				if max(got.Pix[i], want.Pix[i])-min(got.Pix[i], want.Pix[i]) > 3 {
					differ++
				}
			}
			if differ > 30 { // a coverage just on a half step may round either way in float32
				t.Errorf("%s, radius %v: %d channels differ as instances", c.Theme.Name, radius, differ)
			}
		}
	}
}

func TestTheShaderMovesDots(t *testing.T) {
	c := newCanvas(t, 200, 60)
	movers := &scene.Movers{{From: scene.Dot{X: 80, Y: 80, Weight: 1}, To: scene.Dot{X: 1360, Y: 400, Weight: 9}}}
	var cloud scene.Cloud
	for progress, at := range map[float64]scene.Dot{0: (*movers)[0].From, 0.25: {X: 400, Y: 160, Weight: 3}, 1: (*movers)[0].To} {
		cloud.Move(c.Bounds().Inset(3).Pixels(), scene.Look{Radius: 3, Ramp: c.Theme.Points}, movers, progress)
		c.Cloud(&cloud)
		if gap := worstGap(c.picture(), c.cloud(dotList{at}, 3, 0)); gap > 0 {
			t.Errorf("at %v the dot is not at %v: a channel differs by %d", progress, at, gap)
		}
	}
}

func TestDiscsAndSegments(t *testing.T) {
	c := newCanvas(t, 120, 60)
	c.Disc(scene.Point{X: 20.5, Y: 20.5}, 10, blue, 3, white)
	c.Segment(scene.Point{X: 50, Y: 10.5}, scene.Point{X: 1e9, Y: 10.5}, 2, red)
	c.Segment(scene.Point{X: 60, Y: 20}, scene.Point{X: 90, Y: 50}, 1, white)
	img := c.picture()
	for _, p := range [][5]int{
		{20, 20, 0, 0, 255}, {26, 20, 0, 0, 255}, {29, 20, 255, 255, 255}, {30, 20, 128, 128, 128}, {31, 20, 0, 0, 0}, {28, 28, 0, 0, 0},
		{119, 10, 255, 0, 0}, {80, 11, 128, 0, 0}, {80, 12, 0, 0, 0}, {49, 10, 0, 0, 0},
		{70, 30, 255, 255, 255}, {71, 30, 75, 75, 75}, {72, 30, 0, 0, 0}, // 1 - 1/√2 of the light
	} {
		c.expect(img, p[0], p[1], uint8(p[2]), uint8(p[3]), uint8(p[4]))
	}
}
