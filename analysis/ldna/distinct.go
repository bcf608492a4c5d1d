package ldna

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strings"
)

// A part is the words of one bucket, and where in the index they lie.
type part struct {
	items         []item
	firstWord     Word
	firstDigit    int
	words, digits int
}

// A distinguisher is one worker's scratch space for the items that share a head.
type distinguisher struct {
	*sorting
	keys Key
	ties []tie
}

type tie struct {
	item
	key      Key
	spelling string
	count    float32
}

// distinct makes words of the items of a part, which are sorted by head.
func (d *distinguisher) distinct(p part) part {
	for items, last := p.items, uint64(0); len(items) > 0; {
		it, run := items[0], 1
		for run < len(items) && items[run].head == it.head {
			run++
		}
		shared := int(d.sharedBits[bits.LeadingZeros64(last^it.head)])
		if run == 1 && int(it.size) <= d.headDigits {
			items[0].head = uint64(p.words)
			d.spellHead(d.ix.digits[p.firstDigit+p.digits:][:it.size], it.head)
			d.add(&p, it, d.count(it), shared)
		} else {
			d.untie(&p, items[:run], shared)
		}
		items, last = items[run:], it.head
	}
	return p
}

func (d *distinguisher) count(it item) float32 {
	layer, i := d.ix.origin(it.entry)
	return d.ix.layers[layer].List.Count(i)
}

// untie orders items by their whole keys and keeps one spelling of each word.
func (d *distinguisher) untie(p *part, items []item, shared int) {
	m := &d.ix.mapping
	d.keys, d.ties = d.keys[:0], d.ties[:0]
	for _, it := range items {
		layer, i := d.ix.origin(it.entry)
		start, spelling := len(d.keys), d.ix.layers[layer].List.Word(i)
		if int(it.size) <= d.headDigits {
			d.keys = slices.Grow(d.keys, int(it.size))[:start+int(it.size)]
			d.spellHead(d.keys[start:], it.head)
		} else {
			d.keys, _ = m.Key(d.keys, spelling)
		}
		d.ties = append(d.ties, tie{it, d.keys[start:], spelling, d.ix.layers[layer].List.Count(i)})
	}
	slices.SortFunc(d.ties, func(a, b tie) int {
		if c := slices.Compare(a.key, b.key); c != 0 {
			return c
		}
		if c := m.Casing.compare(a.spelling, b.spelling); c != 0 {
			return c
		}
		if (a.count > 0) != (b.count > 0) { // a spelling that was counted, as in a text, comes first
			return cmp.Compare(b.count, a.count)
		}
		// The reverse order of bytes puts lower case first.
		return cmp.Or(cmp.Compare(a.rank, b.rank), strings.Compare(b.spelling, a.spelling))
	})
	for at := 0; at < len(d.ties); {
		first, count := d.ties[at], float32(0)
		if at > 0 {
			shared = sharedDigits(d.ties[at-1].key, first.key)
		}
		for ; at < len(d.ties) && slices.Equal(first.key, d.ties[at].key) && m.Casing.compare(first.spelling, d.ties[at].spelling) == 0; at++ {
			count += d.ties[at].count
			items[at] = item{head: uint64(p.words), entry: d.ties[at].entry}
		}
		copy(d.ix.digits[p.firstDigit+p.digits:], first.key)
		d.add(p, first.item, count, shared)
	}
}

// add ends a word whose digits are in place. Until the parts are joined, it ends counted from its part.
func (d *distinguisher) add(p *part, it item, count float32, shared int) {
	ix, w := d.ix, int(p.firstWord)+p.words
	p.words, p.digits = p.words+1, p.digits+int(it.size)
	ix.start[w+1], ix.shared[w] = uint32(p.digits), uint16(min(shared, math.MaxUint16))
	ix.entry[w], ix.rank[w] = it.entry, rankOf(count, it.rank)
}
