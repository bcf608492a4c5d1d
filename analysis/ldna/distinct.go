package ldna

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"
)

// A part is the finished words of one bucket.
type part struct {
	items            []item
	digits           Key
	end, entry, rank []uint32
	shared           []uint16
	firstWord        Word
	firstDigit       uint32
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

// distinct makes words of items that are sorted by head.
func (d *distinguisher) distinct(items []item) part {
	n, digits := len(items), 0
	for _, it := range items {
		digits += int(it.size)
	}
	p := part{
		items: items, digits: make(Key, 0, digits), shared: make([]uint16, 0, n),
		end: make([]uint32, 0, n), entry: make([]uint32, 0, n), rank: make([]uint32, 0, n),
	}
	for last := uint64(0); len(items) > 0; {
		it, run := items[0], 1
		for run < len(items) && items[run].head == it.head {
			run++
		}
		shared := bits.LeadingZeros64(last^it.head) / d.digitBits
		if run == 1 && int(it.size) <= d.headDigits {
			items[0].head, p.digits = uint64(len(p.entry)), d.appendHead(p.digits, it.head)
			p.add(it, d.count(it), shared)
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
			d.keys = d.appendHead(d.keys, it.head)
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
			items[at] = item{head: uint64(len(p.entry)), entry: d.ties[at].entry}
		}
		p.digits = append(p.digits, first.key...)
		p.add(first.item, count, shared)
	}
}

func (p *part) add(it item, count float32, shared int) {
	p.end, p.shared = append(p.end, uint32(len(p.digits))), append(p.shared, uint16(min(shared, sameKey)))
	p.entry, p.rank = append(p.entry, it.entry), append(p.rank, rankOf(count, it.rank))
}
