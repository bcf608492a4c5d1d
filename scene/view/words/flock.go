package words

import (
	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A flock is a set of words, ready to be drawn.
type flock struct {
	*ldna.Set
	inks    []ldna.Ink // by word; nil if all are alike
	summary *ldna.Summary
	bare    *flock
}

func newFlock(ix *ldna.Index, set *ldna.Set, inks []ldna.Ink) *flock {
	k := &flock{Set: set, inks: inks, summary: ix.Summarise(set, inks)}
	if inks != nil {
		k.bare = newFlock(ix, set, nil)
	}
	return k
}

func (k *flock) ink(w ldna.Word) ldna.Ink {
	if k.inks == nil {
		return ldna.Ink{Weight: 1}
	}
	return k.inks[w]
}

// A blend is the mean of some inks.
type blend struct{ r, g, b, weight uint32 }

func (b *blend) add(ink ldna.Ink) {
	k := uint32(ink.Weight)
	b.r, b.g, b.b, b.weight = b.r+k*uint32(ink.Mix[0]), b.g+k*uint32(ink.Mix[1]), b.b+k*uint32(ink.Mix[2]), b.weight+k
}

func (b *blend) tint() scene.Tint {
	half := b.weight / 2
	return scene.Tint{uint8((b.r + half) / b.weight), uint8((b.g + half) / b.weight), uint8((b.b + half) / b.weight)}
}

// together returns the words from lo up to hi as one. There must be some.
func (k *flock) together(lo, hi ldna.Word) (weight uint32, tint scene.Tint) {
	const sample = 1 << 15 // enough for a mean, and few enough for 32 bits
	if k.inks == nil {
		return uint32(k.Count(lo, hi)), tint
	}
	var b blend
	for w := k.Next(lo, hi); w < hi && b.weight < sample*maxLayers; w = k.Next(w+1, hi) {
		b.add(k.inks[w])
	}
	return b.weight, b.tint()
}

// plain returns the same words without their inks.
func (k *flock) plain() *flock {
	if k.bare == nil {
		return k
	}
	return k.bare
}
