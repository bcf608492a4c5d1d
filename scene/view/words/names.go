package words

import (
	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

var pairNames = func() string {
	var all []byte
	for i := range ldna.Base * ldna.Base {
		all = append(all, capitals[i/ldna.Base], capitals[i%ldna.Base])
	}
	return string(all)
}()

func pairName(x, y byte) string { return pairNames[2*(int(x)*ldna.Base+int(y)):][:2] }

// A trail is a prefix as the steps of a breadcrumb.
type trail struct{ prefix ldna.Key }

func (t *trail) Crumbs() int { return 1 + (len(t.prefix)+1)/2 }

func (t *trail) Crumb(i int) string {
	switch {
	case i == 0:
		return "All"
	case 2*i > len(t.prefix):
		return capitals[t.prefix[2*i-2]:][:1]
	}
	return pairName(t.prefix[2*i-2], t.prefix[2*i-1])
}

// cellName returns "BA › NA", with only the last few pairs of a long prefix.
func cellName(f *scene.Frame, prefix ldna.Key) string {
	const most = 4
	t := trail{prefix}
	first, name := max(1, t.Crumbs()-most), ""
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

// spell returns a key in lower case, with only the ends of a very long one.
func spell(f *scene.Frame, k ldna.Key) string {
	var letters [96]byte
	if half := len(letters) / 2; len(k) > len(letters) {
		return f.Join(spell(f, k[:half]), "…", spell(f, k[len(k)-half:]))
	}
	for i, d := range k {
		letters[i] = ldna.Letter(d)
	}
	return f.String(letters[:len(k)])
}

func ordinal(f *scene.Frame, n int) string {
	suffix := "th"
	if last := n % 10; last >= 1 && last <= 3 && n%100/10 != 1 {
		suffix = "stndrd"[2*last-2:][:2]
	}
	return f.Join(f.Number(n), suffix)
}

// A title is kept with what it was made from, so that asking again allocates nothing.
type title struct{ text, prefix, picked string }

// Title names the picked word, the cell and the list.
func (v *View) Title() string {
	prefix, t := v.prefixOf(v.resting()), &v.title
	if t.text != "" && t.prefix == string(prefix) && t.picked == v.pick.spelling {
		return t.text
	}
	*t = title{v.opt.Name, string(prefix), v.pick.spelling}
	if len(prefix) > 0 {
		t.text = cellName(&scene.Frame{}, prefix) + " – " + t.text
	}
	if name := []rune(t.picked); len(name) > 40 {
		t.text = string(name[:16]) + "…" + string(name[len(name)-23:]) + " – " + t.text
	} else if len(name) > 0 {
		t.text = t.picked + " – " + t.text
	}
	return t.text
}
