package ldna

import "math"

// Ranks fall into three bands: words with a count, common words, and the rest.
const (
	commonBand = 1 << 31
	plainBand  = commonBand + 1<<24
)

// plainness ranks a word that has no frequency: short ones come first, and
// names and spellings with marks come after plain words of about their length.
func plainness(spelling string, key Key) uint16 {
	rank := 2 * len(key)
	if len(spelling) != len(key) {
		rank += 9
	}
	if 'A' <= spelling[0] && spelling[0] <= 'Z' {
		rank += 7
	}
	return uint16(min(rank, math.MaxUint16))
}

func rankOf(count float32, plainness uint16) uint32 {
	if count > 0 {
		return commonBand - math.Float32bits(count) // the bits of positive floats sort as the floats do
	}
	return plainBand + uint32(plainness)
}

// promote ranks the common words first, unless the list is in another language.
func (ix *Index) promote(common []string) {
	const sample = 200
	found := make([]Word, len(common))
	const missing = math.MaxUint32
	find := func(key Key, spelling string) Word {
		lo, hi := Word(0), Word(ix.Len())
		for lo < hi {
			if mid := lo + (hi-lo)/2; string(ix.Key(mid)) < string(key) {
				lo = mid + 1
			} else {
				hi = mid
			}
		}
		for ; int(lo) < ix.Len() && string(ix.Key(lo)) == string(key); lo++ {
			if compareWords(ix.Spelling(lo), spelling) == 0 {
				return lo
			}
		}
		return missing
	}
	inParallel((len(common)+sample-1)/sample, func() func(int) {
		var key Key
		return func(job int) {
			for i := job * sample; i < min(len(common), (job+1)*sample); i++ {
				key, _ = ix.rule.Fold(key[:0], common[i])
				found[i] = find(key, common[i])
			}
		}
	})
	hits := 0
	for _, w := range found[:min(sample, len(found))] {
		if w != missing {
			hits++
		}
	}
	if 2*hits < min(sample, len(found)) {
		return
	}
	for i, w := range found {
		if w != missing {
			ix.rank[w] = min(ix.rank[w], commonBand+uint32(i))
		}
	}
}

// Order sorts words by rank, and by key where ranks are equal.
func (ix *Index) Order(w Word) uint64 { return uint64(ix.rank[w])<<32 | uint64(w) }

func (ix *Index) better(a, b Word) Word {
	if ix.Order(b) < ix.Order(a) {
		return b
	}
	return a
}

// Best fills top, up to its capacity, with the best-ranked words that begin with prefix.
func (ix *Index) Best(top []Word, prefix Key) []Word {
	lo, hi := ix.Range(prefix)
	return ix.best(top[:0], ix.Find(prefix[:len(prefix)&^1]), lo, hi)
}

// best adds to top the words of c between lo and hi that rank high enough.
func (ix *Index) best(top []Word, c Cell, lo, hi Word) []Word {
	if c.node == nil {
		for w := max(lo, c.Lo); w < min(hi, c.Hi); w++ {
			top = ix.admit(top, w)
		}
		return top
	}
	for i := range c.node.children {
		child := c.child(i)
		if child.Lo < hi && child.Hi > lo && ix.admits(top, c.node.children[i].best) {
			top = ix.best(top, child, lo, hi)
		}
	}
	return top
}

func (ix *Index) admits(top []Word, w Word) bool {
	return len(top) < cap(top) || len(top) > 0 && ix.Order(w) < ix.Order(top[len(top)-1])
}

func (ix *Index) admit(top []Word, w Word) []Word {
	if !ix.admits(top, w) {
		return top
	}
	top = top[:min(len(top)+1, cap(top))]
	i := len(top) - 1
	for ; i > 0 && ix.Order(w) < ix.Order(top[i-1]); i-- {
		top[i] = top[i-1]
	}
	top[i] = w
	return top
}
