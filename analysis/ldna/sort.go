package ldna

import (
	"bytes"
	"cmp"
	"math/bits"
	"slices"
	"strings"
)

// An item is a list entry on its way into the index.
type item struct {
	// head holds the first headLetters letters, five bits each from the top,
	// so that nearly all of the sorting compares integers.
	head  uint64
	entry uint32
	size  uint16 // letters in the whole key, if there are no more than headLetters+1
	rank  uint16
}

const (
	headLetters = 12
	bucketBits  = 10 // the first two letters
	jobSize     = 1 << 15
)

func (it item) bucket() int { return int(it.head >> (64 - bucketBits)) }

// foldEntries returns an item for every entry. Those with a flaw have no head.
func (ix *Index) foldEntries() []item {
	items := make([]item, ix.list.Len())
	skipped := make([][flawCount]Skipped, (len(items)+jobSize-1)/jobSize)
	inParallel(len(skipped), func() func(int) {
		var key Key
		return func(job int) {
			for e := job * jobSize; e < min(len(items), (job+1)*jobSize); e++ {
				spelling := ix.list.Word(e)
				var flaw Flaw
				if key, flaw = ix.rule.Fold(key[:0], spelling); flaw != Sound {
					skipped[job][flaw].add(Skipped{flaw, 1, e})
					continue
				}
				var head uint64
				for i, d := range key[:min(len(key), headLetters)] {
					head |= uint64(d) << (59 - 5*i)
				}
				items[e] = item{head, uint32(e), uint16(min(len(key), headLetters+1)), plainness(spelling, key)}
			}
		}
	})
	for _, job := range skipped {
		for flaw, s := range job {
			ix.skipped[flaw].add(s)
		}
	}
	return items
}

func (s *Skipped) add(later Skipped) {
	if s.Entries == 0 {
		*s = later
	} else {
		s.Entries += later.Entries
	}
}

// sortWords fills the index with the distinct words, in order.
func (ix *Index) sortWords(items []item) {
	var bounds [1<<bucketBits + 1]int
	for _, it := range items {
		bounds[it.bucket()+1]++
	}
	for b := range 1 << bucketBits {
		bounds[b+1] += bounds[b]
	}
	sorted, next := make([]item, len(items)), bounds
	for _, it := range items {
		sorted[next[it.bucket()]] = it
		next[it.bucket()]++
	}
	parts := make([]part, 1<<bucketBits)
	inParallel(len(parts), func() func(int) {
		s := sorter{ix: ix}
		return func(b int) {
			if lo, hi := bounds[b], bounds[b+1]; b > 0 { // bucket 0 holds the flawed entries
				radixSort(sorted[lo:hi], items[lo:hi])
				parts[b] = s.distinct(sorted[lo:hi])
			}
		}
	})
	ix.join(parts)
}

// radixSort orders items by head, one letter at a time.
func radixSort(items, spare []item) {
	if len(items) <= 24 {
		for i := 1; i < len(items); i++ {
			it, j := items[i], i
			for ; j > 0 && items[j-1].head > it.head; j-- {
				items[j] = items[j-1]
			}
			items[j] = it
		}
		return
	}
	var differ uint64
	for _, it := range items {
		differ |= it.head ^ items[0].head
	}
	if differ == 0 {
		return
	}
	shift := uint(59-bits.LeadingZeros64(differ)/5*5) & 63
	var bounds [33]int
	for _, it := range items {
		bounds[it.head>>shift&31+1]++
	}
	for d := range 32 {
		bounds[d+1] += bounds[d]
	}
	next := bounds
	for _, it := range items {
		d := it.head >> shift & 31
		spare[next[d]] = it
		next[d]++
	}
	copy(items, spare)
	for d := range Base {
		if lo, hi := bounds[d], bounds[d+1]; hi-lo > 1 {
			radixSort(items[lo:hi], spare[lo:hi])
		}
	}
}

// A part is the finished words of one bucket.
type part struct {
	digits           []byte
	end, entry, rank []uint32
}

// A sorter is one worker's scratch space for the items that share a head.
type sorter struct {
	ix   *Index
	keys Key
	ties []tie
}

type tie struct {
	item
	key Key
}

func (s *sorter) distinct(items []item) part {
	n, letters := len(items), 0
	for _, it := range items {
		letters += int(it.size)
	}
	p := part{make([]byte, 0, letters+letters/8), make([]uint32, 0, n), make([]uint32, 0, n), make([]uint32, 0, n)}
	for len(items) > 0 {
		it, run := items[0], 1
		for run < len(items) && items[run].head == it.head {
			run++
		}
		if run == 1 && it.size <= headLetters {
			p.digits = it.appendHead(p.digits)
			p.add(it, s.ix.list.Count(int(it.entry)))
		} else {
			s.untie(&p, items[:run])
		}
		items = items[run:]
	}
	return p
}

func (it item) appendHead(dst Key) Key {
	for head := it.head; head != 0; head <<= 5 {
		dst = append(dst, byte(head>>59))
	}
	return dst
}

// untie orders items by their whole keys and keeps one spelling of each word.
func (s *sorter) untie(p *part, items []item) {
	list := s.ix.list
	word := func(t tie) string { return list.Word(int(t.entry)) }
	s.keys, s.ties = s.keys[:0], s.ties[:0]
	for _, it := range items {
		start := len(s.keys)
		if it.size <= headLetters {
			s.keys = it.appendHead(s.keys)
		} else {
			s.keys, _ = s.ix.rule.Fold(s.keys, list.Word(int(it.entry)))
		}
		s.ties = append(s.ties, tie{it, s.keys[start:]})
	}
	slices.SortFunc(s.ties, func(a, b tie) int {
		if c := bytes.Compare(a.key, b.key); c != 0 {
			return c
		}
		if c := compareWords(word(a), word(b)); c != 0 {
			return c
		}
		// The reverse order of bytes puts lower case first.
		return cmp.Or(cmp.Compare(a.rank, b.rank), strings.Compare(word(b), word(a)))
	})
	for ties := s.ties; len(ties) > 0; {
		first, count, run := ties[0], list.Count(int(ties[0].entry)), 1
		for ; run < len(ties) && bytes.Equal(first.key, ties[run].key) && compareWords(word(first), word(ties[run])) == 0; run++ {
			count += list.Count(int(ties[run].entry))
		}
		p.digits = append(p.digits, first.key...)
		p.add(first.item, count)
		ties = ties[run:]
	}
}

func (p *part) add(it item, count float32) {
	p.end = append(p.end, uint32(len(p.digits)))
	p.entry = append(p.entry, it.entry)
	p.rank = append(p.rank, rankOf(count, it.rank))
}

func (ix *Index) join(parts []part) {
	words, letters := 0, 0
	for _, p := range parts {
		words, letters = words+len(p.entry), letters+len(p.digits)
	}
	ix.digits, ix.start = make([]byte, 0, letters+8), make([]uint32, 1, words+1)
	ix.entry, ix.rank = make([]uint32, 0, words), make([]uint32, 0, words)
	for _, p := range parts {
		base := uint32(len(ix.digits))
		for _, end := range p.end {
			ix.start = append(ix.start, base+end)
		}
		ix.digits = append(ix.digits, p.digits...)
		ix.entry = append(ix.entry, p.entry...)
		ix.rank = append(ix.rank, p.rank...)
	}
}
