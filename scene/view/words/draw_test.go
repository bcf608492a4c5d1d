package words

import (
	"slices"
	"strings"
	"testing"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

func TestDensityAgainstBruteForce(t *testing.T) {
	words := slices.Compact(slices.Sorted(slices.Values(babble(4000))))
	u := newUser(t, words...)
	for _, c := range []struct {
		cell string
		zoom float64
	}{{"", 1}, {"", 6}, {"ba", 0.7}, {"ba", 9}, {"bana", 1}, {"b_", 1}} {
		u.goTo(func(s *State) { s.Mode, s.Cell, s.Zoom, s.X, s.Y = Density, c.cell, c.zoom, 0.1, 0.07 })
		tally, want := u.panes[0].density.shown(u.sight()), map[string]int32{}
		depth := len(c.cell)/2 + u.sight().below()
		for _, w := range words {
			want[(w + strings.Repeat("_", 8))[:2*depth]]++
		}
		var place ldna.Place
		filled := 0
		for i, got := range tally.counts {
			u.sight().place(&place, ldna.Vec{tally.x + (float64(i%tally.columns)+0.5)*tally.width, tally.y + (float64(i/tally.columns)+0.5)*tally.height})
			place.Rebase(depth)
			name := u.ix.Mapping().Spell(place.Cell)
			if max(got.first, 0) != want[name] || (got == impossible) == place.Cell.Spells() {
				t.Fatalf("%+v: cell %s has %d words, want %d", c, name, got.first, want[name])
			}
			filled += int(min(want[name], 1))
		}
		if filled == 0 {
			t.Errorf("%+v shows no word", c)
		}
		u.sees(u.frame.Join("Words in each ", u.frame.Number(2*depth), "-letter cell"))
		u.sees("0", "1", u.frame.Number(int(max(tally.most, leastTop))))
	}
}

func (u *user) labelBoxes() (boxes []scene.Rect, names []string) {
	for _, m := range u.frame.Marks {
		if m.Kind == scene.TextMark && m.Border.A > 0 {
			boxes = append(boxes, scene.Sized(m.Rect.X0, m.Rect.Y0-0.76*m.Font.Size, u.frame.Width(m.Text, m.Font), m.Font.Size))
			names = append(names, strings.Clone(m.Text))
		}
	}
	return boxes, names
}

func TestLabelsNeverOverlapEvenInMotion(t *testing.T) {
	u := newUser(t, babble(30000)...)
	u.frame.Instances = 64
	course, most := u.Course(), 0
	for i := range 240 {
		course.Go(float64(i) / 240)
		u.step()
		boxes, names := u.labelBoxes()
		for j, a := range boxes {
			if k := slices.IndexFunc(boxes[:j], a.Overlaps); k >= 0 {
				t.Fatalf("frame %d: %s overlaps %s", i, names[j], names[k])
			}
		}
		most = max(most, len(boxes))
	}
	if most < 50 {
		t.Errorf("never more than %d labels", most)
	}
}

func TestLabelsComeAsRoomAppearsAndFadeIn(t *testing.T) {
	u := newUser(t, "banana", "bananas", "zoo")
	if _, names := u.labelBoxes(); !slices.Equal(names, []string{"zoo", "banana"}) {
		t.Errorf("the overview names %q", names)
	}
	u.camera = facing(u.ix.Space(), ldna.Key{2, 1, 14, 1, 14, 1})
	u.step()
	for _, l := range u.panes[0].labels.shown {
		if name := u.ix.Spelling(l.word); name == "bananas" && l.alpha > 0.2 {
			t.Errorf("bananas came at once, with opacity %v", l.alpha)
		}
	}
	u.settle()
	if _, names := u.labelBoxes(); !slices.Equal(names, []string{"banana", "bananas"}) {
		t.Errorf("the cell names %q", names)
	}
}

func TestLabelsHoldStillInAPan(t *testing.T) {
	u := newUser(t, babble(30000)...)
	u.frame.Instances = 64
	u.goTo(func(s *State) { s.Cell, s.Y = "ba", 0.3 })
	inner := func() (names []string) {
		for _, l := range u.panes[0].labels.shown {
			if u.sight().bounds(&u.sight().cell).Has(l.at) {
				names = append(names, u.ix.Spelling(l.word))
			}
		}
		return names
	}
	want := inner()
	for range 40 {
		u.camera.pan(u.sight().windows(scene.Point{X: 0.7}))
		if u.step(); len(want) < 10 || !slices.Equal(inner(), want) {
			t.Fatalf("labels %q became %q", want, inner())
		}
	}
}

func TestEveryWordIsAnInstanceWithoutLevelOfDetail(t *testing.T) {
	u := newUser(t, babble(50000)...)
	count := func() (instances, weight int) {
		u.step()
		return u.weight()
	}
	if instances, weight := count(); weight != u.ix.Len() || instances > weight/2 {
		t.Errorf("with level of detail: %d instances weigh %d, for %d words", instances, weight, u.ix.Len())
	}
	u.panes[0] = newPane(true)
	if instances, weight := count(); instances != u.ix.Len() || weight != instances {
		t.Errorf("without: %d instances weigh %d, for %d words", instances, weight, u.ix.Len())
	}
}
