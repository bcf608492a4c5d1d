package ldna

import (
	"math"
	"math/bits"
	"slices"
)

// An item is a list entry on its way into the index.
type item struct {
	// head holds the first letters, packed from the top, so that nearly all of the sorting
	// compares integers. Once the item is sorted, it holds its word's position in the bucket.
	head  uint64
	entry uint32
	size  uint16 // digits in the whole key, or flawed
	rank  uint16
}

const (
	headBits   = 60
	bucketBits = 10 // in a to z, the first two letters
	radixBits  = 5
	jobSize    = 1 << 15
	flawed     = math.MaxUint16
)

func bucketOf(head uint64) int { return int(head >> (64 - bucketBits)) }

// A sorting fills an index with the distinct words of its layers, in order.
type sorting struct {
	ix                    *Index
	digitBits, headDigits int
	items                 []item
	parts                 [1 << bucketBits]part
}

func newSorting(ix *Index, entries int) *sorting {
	digitBits := bits.Len(uint(ix.space.Base - 1))
	return &sorting{ix: ix, digitBits: digitBits, headDigits: headBits / digitBits, items: make([]item, entries)}
}

func (s *sorting) headOf(k Key) (head uint64) {
	shift := 64
	for _, d := range k[:min(len(k), s.headDigits)] {
		shift -= s.digitBits
		head |= uint64(d) << (shift & 63)
	}
	return head
}

func (s *sorting) appendHead(dst Key, head uint64) Key {
	for ; head != 0; head <<= s.digitBits & 63 {
		dst = append(dst, Digit(head>>((64-s.digitBits)&63)))
	}
	return dst
}

func (s *sorting) fold() {
	for i := range s.ix.layers {
		l := &s.ix.layers[i]
		items := s.items[l.first:][:l.List.Len()]
		skipped := make([][flawCount]Skipped, (len(items)+jobSize-1)/jobSize)
		inParallel(len(skipped), func() func(int) {
			var key Key
			return func(job int) {
				for e := job * jobSize; e < min(len(items), (job+1)*jobSize); e++ {
					spelling := l.List.Word(e)
					var flaw Flaw
					if key, flaw = s.ix.mapping.Key(key[:0], spelling); flaw != Sound {
						skipped[job][flaw].add(Skipped{flaw, 1, e})
						items[e].size = flawed
						continue
					}
					items[e] = item{s.headOf(key), uint32(l.first + e), uint16(min(len(key), flawed-1)), plainness(spelling)}
				}
			}
		})
		for _, job := range skipped {
			for flaw, entries := range job {
				l.skipped[flaw].add(entries)
			}
		}
	}
}

func (s *sorting) sort() {
	var bounds [len(s.parts) + 1]int
	for _, it := range s.items {
		if it.size != flawed {
			bounds[bucketOf(it.head)+1]++
		}
	}
	for b := range s.parts {
		bounds[b+1] += bounds[b]
	}
	sorted, next := make([]item, bounds[len(s.parts)]), bounds
	for _, it := range s.items {
		if b := bucketOf(it.head); it.size != flawed {
			sorted[next[b]] = it
			next[b]++
		}
	}
	inParallel(len(s.parts), func() func(int) {
		d := distinguisher{sorting: s}
		return func(b int) {
			lo, hi := bounds[b], bounds[b+1]
			radixSort(sorted[lo:hi], s.items[lo:hi])
			s.parts[b] = d.distinct(sorted[lo:hi])
		}
	})
}

// radixSort orders items by head.
func radixSort(items, spare []item) {
	const radix = 1 << radixBits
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
	shift := uint(64-radixBits-bits.LeadingZeros64(differ)/radixBits*radixBits) & 63
	var bounds [radix + 1]int
	for _, it := range items {
		bounds[it.head>>shift%radix+1]++
	}
	for d := range radix {
		bounds[d+1] += bounds[d]
	}
	next := bounds
	for _, it := range items {
		d := it.head >> shift % radix
		spare[next[d]] = it
		next[d]++
	}
	copy(items, spare)
	for d := range radix {
		if lo, hi := bounds[d], bounds[d+1]; hi-lo > 1 {
			radixSort(items[lo:hi], spare[lo:hi])
		}
	}
}

// join lays the parts end to end, and tells each layer its words.
func (s *sorting) join() {
	ix, words, digits := s.ix, 0, 0
	for b := range s.parts {
		p := &s.parts[b]
		p.firstWord, p.firstDigit = Word(words), uint32(digits)
		words, digits = words+len(p.entry), digits+len(p.digits)
	}
	ix.digits, ix.start, ix.shared = make(Key, digits), make([]uint32, words+1), make([]uint16, words)
	ix.entry, ix.rank = make([]uint32, words), make([]uint32, words)
	wordOf := slices.Repeat([]Word{Nowhere}, len(s.items))
	inParallel(len(s.parts), func() func(int) {
		return func(b int) {
			p := &s.parts[b]
			copy(ix.digits[p.firstDigit:], p.digits)
			copy(ix.entry[p.firstWord:], p.entry)
			copy(ix.rank[p.firstWord:], p.rank)
			copy(ix.shared[p.firstWord:], p.shared)
			for i, end := range p.end {
				ix.start[int(p.firstWord)+i+1] = p.firstDigit + end
			}
			for _, it := range p.items {
				wordOf[it.entry] = p.firstWord + Word(it.head)
			}
		}
	})
	for _, p := range s.parts {
		if w := p.firstWord; w > 0 && len(p.entry) > 0 {
			ix.shared[w] = uint16(sharedDigits(ix.Key(w-1), ix.Key(w)))
		}
	}
	for i := range ix.layers {
		l := &ix.layers[i]
		l.WordOf, l.Words = wordOf[l.first:][:l.List.Len()], newSet(words)
		for _, w := range l.WordOf {
			if w != Nowhere {
				l.Words.add(w)
			}
		}
		l.Words.counted()
	}
}
