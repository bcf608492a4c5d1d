package words

import (
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/data/wordlist"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/text"
)

// A user drives a view with events and reads its frames.
type user struct {
	*testing.T
	*View
	frame *scene.Frame
	now   time.Duration
}

func newUser(t *testing.T, words ...string) *user {
	t.Helper()
	list, err := wordlist.Parse("test", strings.Join(words, "\n"))
	if err != nil {
		t.Fatal(err)
	}
	ix, err := ldna.Build(t.Context(), list, ldna.Folded, nil)
	if err != nil {
		t.Fatal(err)
	}
	fonts, err := text.NewFonts()
	if err != nil {
		t.Fatal(err)
	}
	frame := &scene.Frame{Size: image.Pt(1280, 720), Scale: 1, Theme: scene.Dark(), Fonts: fonts, Instances: 1 << 30}
	u := &user{T: t, View: New(ix, Options{Name: "test"}), frame: frame, now: time.Second}
	u.step()
	return u
}

// babble makes words that crowd some cells and leave others empty.
func babble(n int) []string {
	random := rand.New(rand.NewPCG(3, 4))
	words := []string{"banana"}
	for range n {
		word := ""
		for range 1 + random.IntN(5) {
			word += string("bbbnnndklmrst"[random.IntN(13)]) + string("aaaeiou"[random.IntN(7)])
		}
		words = append(words, word[:len(word)-random.IntN(2)])
	}
	return words
}

func (u *user) step() (moving bool) {
	u.now += time.Second / 60
	u.frame.Reset()
	return u.Draw(u.frame, u.now)
}

// settle draws until nothing moves, which must be soon.
func (u *user) settle() {
	u.Helper()
	for frames := 0; u.step(); frames++ {
		if frames > 60 {
			u.Fatal("still moving after a second")
		}
	}
}

func (u *user) send(e scene.Event) scene.Reply {
	e.Time = u.now
	return u.Handle(e)
}

func (u *user) hover(at scene.Point) {
	u.send(scene.Event{Kind: scene.PointerMove, At: at})
	u.settle()
}

func (u *user) press(at scene.Point) {
	for _, kind := range []scene.EventKind{scene.PointerMove, scene.PointerDown, scene.PointerUp} {
		u.send(scene.Event{Kind: kind, At: at})
	}
}

func (u *user) clickAt(at scene.Point) {
	u.press(at)
	u.settle()
}

func (u *user) key(keys ...scene.Key) {
	for _, k := range keys {
		u.send(scene.Event{Kind: scene.KeyPress, Key: k})
		u.settle()
	}
}

func (u *user) write(s string) {
	for _, r := range s {
		u.send(scene.Event{Kind: scene.Typed, Text: string(r)})
	}
	u.settle()
}

func (u *user) goTo(change func(*State)) {
	u.Helper()
	s := u.State()
	change(&s)
	if err := u.SetState(s); err != nil {
		u.Fatal(err)
	}
	u.settle()
}

// inCell returns a pixel by its shares of an inner cell, worked out for a camera
// that fits a cell: at 1280x720 that is the square of 600 pixels at 210, 82.
func inCell(pair string, x, y float64) scene.Point {
	key, _ := ldna.Strict.Prefix(pair)
	return scene.Point{X: 210 + (float64(key[0])+x)*600/27, Y: 82 + (float64(key[1])+y)*600/27}
}

func (u *user) texts() []string {
	var all []string
	for _, m := range u.frame.Marks {
		if m.Kind == scene.TextMark {
			all = append(all, strings.Clone(m.Text))
		}
	}
	return all
}

// sees checks that the frame has these lines, one after another.
func (u *user) sees(lines ...string) {
	u.Helper()
	all := u.texts()
	for i := range len(all) - len(lines) + 1 {
		if slices.Equal(all[i:i+len(lines)], lines) {
			return
		}
	}
	u.Errorf("no %q in %q", lines, all)
}

// find returns a pixel on the first text that reads s.
func (u *user) find(s string) scene.Point {
	u.Helper()
	for _, m := range u.frame.Marks {
		if m.Kind == scene.TextMark && m.Text == s {
			return scene.Point{X: m.Rect.X0 + 2, Y: m.Rect.Y0 - 4}
		}
	}
	u.Fatalf("no %q in %q", s, u.texts())
	return scene.Point{}
}

func (u *user) isAt(cell, picked string) {
	u.Helper()
	if s := u.State(); s.Cell != cell || s.Picked != picked {
		u.Fatalf("at %q with %q picked, want %q with %q", s.Cell, s.Picked, cell, picked)
	}
}

// dots returns the distinct places that have a dot.
func (u *user) dots() []scene.Point {
	var all []scene.Point
	for i := range u.points.cloud.Patches {
		for _, d := range u.points.cloud.Patches[i].Dots {
			if at := (scene.Point{X: float64(d.X) / 8, Y: float64(d.Y) / 8}); !slices.Contains(all, at) {
				all = append(all, at)
			}
		}
	}
	return all
}
