package words

import (
	"slices"
	"strings"
	"testing"

	"github.com/ldna-gl/ldna-gl/scene"
)

func TestDogOnTheNumberLine(t *testing.T) {
	u := userOf(t, Overview(), listOf(t, "one", "dog", "doge", "zoo"), listOf(t, "two", "zoo"))
	u.use("1D")
	strokes := func(pane int) (x []float64) {
		for _, m := range u.frame.Marks {
			if band := u.panes[pane].sight.band; m.Kind == scene.FillMark && m.Color.A == 255 && band.Holds(m.Rect) && m.Rect.Centre().Y == band.Centre().Y {
				x = append(x, m.Rect.X0)
			}
		}
		return x
	}
	// The line is 952 pixels long and starts at 20. f(dog) is 0.169080, and f(zoo) 0.984301.
	if one, two := strokes(0), strokes(1); !slices.Equal(one, []float64{180, 957}) || !slices.Equal(two, []float64{957}) {
		t.Errorf("strokes at %v and %v", one, two)
	}
	if u.panes[0].area.Y1 > u.panes[1].area.Y0 {
		t.Errorf("the lines are not stacked: %v, %v", u.panes[0].area, u.panes[1].area)
	}
	u.sees("0.0", "0.1", "0.2")
	u.hover(scene.Point{X: 181, Y: u.sight().band.Centre().Y})
	u.sees("one", "dog", "one", "doge", "D · 2 words")
	u.clickAt(scene.Point{X: 181, Y: u.sight().band.Centre().Y})
	u.isAt("d", "")
}

func cubeUser(t *testing.T, words ...string) *user {
	t.Helper()
	s := Overview()
	s.Dims = 3
	return userOf(t, s, listOf(t, "test", words...))
}

func TestTheCubeFromTheFront(t *testing.T) {
	u := cubeUser(t, "ba", "baz")
	u.goTo(func(s *State) { s.Yaw, s.Pitch = 0, 0 })
	side, centre := u.sight().fit, u.sight().eye.centre
	for i, depth := range []float64{-0.5, 26.0/27 - 0.5} {
		want := centre.Add(scene.Point{X: 2.0/27 - 0.5, Y: 1.0/27 - 0.5}.Times(side * eyeDistance / (eyeDistance + depth)))
		if !slices.ContainsFunc(u.dots(), func(at scene.Point) bool { return at.Sub(want).Length() < 0.1 }) {
			t.Errorf("word %d is not at %v: %v", i, want, u.dots())
		}
	}
	var near, far scene.Dot
	for i := range u.panes[0].ground.cloud.Patches {
		for _, d := range u.panes[0].ground.cloud.Patches[i].Dots {
			if far = d; near.Weight == 0 {
				near = d
			}
		}
	}
	if near.Paint>>24 <= far.Paint>>24 || near.Paint>>8&0xff <= far.Paint>>8&0xff {
		t.Errorf("the near dot %+v is no larger and brighter than the far one %+v", near, far)
	}
	u.sees("1st letter")
	u.sees("2nd letter")
}

func TestPickingAndFlyingInTheCube(t *testing.T) {
	u := cubeUser(t, fruit...)
	u.sees("3rd letter")
	u.dragOver(scene.Event{At: scene.Point{X: 100, Y: 300}}, scene.Point{X: 200, Y: 350})
	if s := u.State(); s.Yaw >= homeOrbit.yaw || s.Pitch <= homeOrbit.pitch || s.X != 0.5 {
		t.Errorf("a drag left %+v", s.Camera)
	}
	u.clickAt(u.pixelOf("cherry"))
	u.isAt("che", "cherry")
	u.key(scene.KeyHome)
	if u.orbit.pitch-homeOrbit.pitch > 1e-9 {
		t.Errorf("Home left %v", u.orbit)
	}
	u.clickAt(u.pixelOf("band"))
	u.sees("BAN", "4 words")
	u.sees("6th letter")
	u.hover(u.pixelOf("banal"))
	u.sees("banal", "BAN › AL_ · 1 word")
}

func TestTheCubeZoomsWithoutEnd(t *testing.T) {
	stem := strings.Repeat("zyxwvutsrq", 60)[:599]
	u := cubeUser(t, append(babble(300), stem+"a", stem+"b")...)
	u.write("/" + stem + "a")
	u.key(scene.KeyEnter)
	u.isAt(stem[:597], stem+"a")
	if dots := u.dots(); len(dots) != 2 || dots[0].Sub(dots[1]).Length() < 5 {
		t.Fatalf("dots at %v", dots)
	}
	at := u.pixelOf(stem + "b")
	u.send(scene.Event{Kind: scene.Wheel, At: at, Wheel: 10})
	u.settle()
	if dots := u.dots(); len(dots) != 1 || dots[0].Sub(at).Length() > 0.13 || u.camera.at.Depth() != 200 {
		t.Errorf("the wheel left dots at %v, not %v, at depth %d", dots, at, u.camera.at.Depth())
	}
}

// weight adds up the dots of the first pane, each once.
func (u *user) weight() (instances, weight int) {
	for i := range u.panes[0].ground.cloud.Patches {
		p := &u.panes[0].ground.cloud.Patches[i]
		for _, d := range p.Dots {
			if x := int(d.X / 8); p.Area.Min.X <= x && x < p.Area.Max.X {
				instances, weight = instances+1, weight+int(d.Weight)
			}
		}
	}
	return instances, weight
}

func TestTheCubeIsRoughInMotionAndWholeAtRest(t *testing.T) {
	u := cubeUser(t, babble(50000)...)
	u.Course().Go(0.3)
	if moving := u.step(); !moving {
		t.Error("a rough frame asks for no other")
	}
	if instances, weight := u.weight(); weight != u.ix.Len() || instances > weight*4/5 {
		t.Errorf("in motion %d dots weigh %d, for %d words", instances, weight, u.ix.Len())
	}
	u.settle()
	if instances, weight := u.weight(); instances != u.ix.Len() || weight != instances {
		t.Errorf("at rest %d dots weigh %d, for %d words", instances, weight, u.ix.Len())
	}
}

func TestSlicesAndDensityOfTheCube(t *testing.T) {
	u := cubeUser(t, fruit...)
	u.use("y")
	u.has("A on the second axis", u.showing.words, "banal banana bananas band")
	u.write("]]]]")
	u.has("E on the second axis", u.showing.words, "resume résumé")
	u.use("Off", "Density")
	beads := u.panes[0].beads.list
	fullest := slices.MaxFunc(beads, func(a, b bead) int { return int(a.count.first - b.count.first) })
	if len(beads) != 5 || fullest.count.first != 4 {
		t.Fatalf("beads %v", beads)
	}
	u.clickAt(fullest.at)
	u.isAt("ban", "")
	u.key(scene.KeyHome)
	u.use("Inverted")
	if got, want := len(u.panes[0].beads.list), 26*26*26+26*26+26; got != want {
		t.Errorf("%d cells could have words, want %d", got, want)
	}
}

func TestAxesAreChosenInThePanel(t *testing.T) {
	u := newUser(t, "abcde")
	u.use("More", "+", "x: 1", "y: 2")
	if s := u.State(); s.Dims != 5 || s.Axes != "3,4" {
		t.Fatalf("the layout is %+v", s.Layout)
	}
	if at := u.dots()[0]; at.Sub(inCell("cd", 0, 0)).Length() > 0.1 {
		t.Errorf("the word is at %v", at)
	}
	u.sees("→ 3rd letter     ↓ 4th letter     _ no letter")
	u.use("z: –")
	if u.State().Axes != "3,4,1" || u.ix.Space().Dims != 3 {
		t.Errorf("the axes are %s", u.State().Axes)
	}
}

func TestAChangeOfDimensionsMorphsEachWordToItsNewPlace(t *testing.T) {
	u := newUser(t, "cherry", "zoo")
	from := u.pixelOf("zoo")
	u.press(u.find("3D"))
	if err := u.Wait(t.Context()); err != nil || !u.step() || u.morph.movers == nil {
		t.Fatalf("nothing morphs: %v", err)
	}
	movers, last := u.morph.movers, -1.0
	for u.morph.movers != nil {
		if u.morph.movers != movers || u.morph.cloud.Movers != movers || u.morph.cloud.Progress <= last {
			t.Fatalf("the movers changed, or stood still at %v", last)
		}
		last = u.morph.cloud.Progress
		u.step()
	}
	pixel := func(d scene.Dot) scene.Point { return scene.Point{X: float64(d.X) / 8, Y: float64(d.Y) / 8} }
	if zoo := (*movers)[1]; pixel(zoo.From).Sub(from).Length() > 0.1 || pixel(zoo.To).Sub(u.pixelOf("zoo")).Length() > 0.1 {
		t.Errorf("zoo went %+v, not from %v to %v", zoo, from, u.pixelOf("zoo"))
	}
}

func TestAMorphThatHadNoRoomIsDroppedWhenALayerComes(t *testing.T) {
	u := newUser(t, "cherry", "zoo")
	size := u.frame.Size
	u.frame.Size = size.Div(40)
	u.change(func(r *recipe) { r.Reverse = true })
	u.settle()
	u.send(scene.Event{Kind: scene.Dropped, Text: writeFile(t, "more", "ale\n")})
	u.settle()
	u.frame.Size = size
	if u.step(); len(u.world.layers) != 2 || u.morph.movers != nil {
		t.Errorf("%d layers, and the movers %v", len(u.world.layers), u.morph.movers)
	}
}
