package words

import (
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// join writes digits as their labels or their symbols, with spaces between sounds.
func join(f *scene.Frame, a *ldna.Alphabet, digits ldna.Key, name func(*ldna.Alphabet, ldna.Digit) string) string {
	var room [256]byte
	text := room[:0]
	for i, d := range digits {
		if i > 0 && a.Spoken() {
			text = append(text, ' ')
		}
		text = append(text, name(a, d)...)
	}
	return f.String(text)
}

// stepName names an inner cell by its digits.
func stepName(f *scene.Frame, m *ldna.Mapping, digits ldna.Key) string {
	return join(f, m.Alphabet, digits, (*ldna.Alphabet).Label)
}

// A trail is a prefix as the steps of a breadcrumb.
type trail struct {
	frame   *scene.Frame
	mapping *ldna.Mapping
	prefix  ldna.Key
}

func (t *trail) Crumbs() int { return 1 + (len(t.prefix)+len(t.mapping.Axes)-1)/len(t.mapping.Axes) }

func (t *trail) Crumb(i int) string {
	if i == 0 {
		return "All"
	}
	dims := len(t.mapping.Axes)
	return stepName(t.frame, t.mapping, t.prefix[dims*(i-1):min(dims*i, len(t.prefix))])
}

// cellName returns "BA › NA", with only the last few steps of a long prefix.
func cellName(f *scene.Frame, m *ldna.Mapping, prefix ldna.Key) string {
	t := trail{f, m, prefix}
	first, name := max(1, t.Crumbs()-max(8/len(m.Axes), 3)), ""
	if first > 1 {
		name = "… › "
	}
	for i := first; i < t.Crumbs(); i++ {
		if name = f.Join(name, t.Crumb(i)); i+1 < t.Crumbs() {
			name = f.Join(name, " › ")
		}
	}
	return name
}

// spell returns a key as a word is written, with only the ends of a very long one.
func spell(f *scene.Frame, m *ldna.Mapping, k ldna.Key) string {
	var room [48]ldna.Digit
	if half := len(room) / 2; len(k) > len(room) {
		head, tail := k[:half], k[len(k)-half:]
		if m.Reverse {
			head, tail = tail, head
		}
		return f.Join(spell(f, m, head), "…", spell(f, m, tail))
	}
	digits := append(room[:0], k...)
	if m.Reverse {
		slices.Reverse(digits)
	}
	return join(f, m.Alphabet, digits, (*ldna.Alphabet).Symbol)
}

func symbolNoun(a *ldna.Alphabet) string {
	if a.Spoken() {
		return "sound"
	}
	return "letter"
}

// positionName says which symbol of a word digit i of a key is: "3rd letter", "last sound".
func positionName(f *scene.Frame, m *ldna.Mapping, i int) string {
	n, noun := m.Position(i)+1, symbolNoun(m.Alphabet)
	switch {
	case m.Reverse && n == 1:
		return f.Join("last ", noun)
	case m.Reverse:
		return f.Join(ordinal(f, n), " last ", noun)
	}
	return f.Join(ordinal(f, n), " ", noun)
}

func ordinal(f *scene.Frame, n int) string {
	suffix := "th"
	if last := n % 10; last >= 1 && last <= 3 && n%100/10 != 1 {
		suffix = "stndrd"[2*last-2:][:2]
	}
	return f.Join(f.Number(n), suffix)
}

// A title is kept with what it was made from, so that asking again allocates nothing.
type title struct {
	text, picked string
	prefix       ldna.Key
	world        *world
}

// Title names the picked word, the cell and the layers.
func (v *View) Title() string {
	prefix, t := v.prefixOf(v.resting()), &v.title
	if t.world == v.world && slices.Equal(t.prefix, prefix) && t.picked == v.pick.spelling {
		return t.text
	}
	*t = title{v.world.name(), v.pick.spelling, slices.Clone(prefix), v.world}
	if len(prefix) > 0 {
		t.text = cellName(&scene.Frame{}, v.ix.Mapping(), prefix) + " – " + t.text
	}
	if name := []rune(t.picked); len(name) > 40 {
		t.text = string(name[:16]) + "…" + string(name[len(name)-23:]) + " – " + t.text
	} else if len(name) > 0 {
		t.text = t.picked + " – " + t.text
	}
	return t.text
}
