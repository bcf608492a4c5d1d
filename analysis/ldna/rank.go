package ldna

import (
	"bytes"
	"math"
)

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
	sample, hits := common[:min(200, len(common))], 0
	for _, spelling := range sample {
		if _, ok := ix.Lookup(spelling); ok {
			hits++
		}
	}
	if 2*hits < len(sample) {
		return
	}
	// One job for each first pair: no two then write to one word, and each stays in the cache.
	var byPair [Base * Base][]uint32
	var key Key
	for i, spelling := range common {
		var flaw Flaw
		if key, flaw = ix.rule.Fold(key[:0], spelling); flaw == Sound {
			pair := int(key[0])*Base + int(key.Digit(1))
			byPair[pair] = append(byPair[pair], uint32(i))
		}
	}
	inParallel(len(byPair), func() func(int) {
		var key Key
		return func(pair int) {
			first, end := ix.Range(Key{byte(pair / Base), byte(pair % Base)})
			for _, i := range byPair[pair] {
				key, _ = ix.rule.Fold(key[:0], common[i])
				for w := ix.search(first, end, key, len(key), 0); w < end && bytes.Equal(ix.Key(w), key); w++ {
					if compareWords(ix.Spelling(w), common[i]) == 0 {
						ix.rank[w] = min(ix.rank[w], commonBand+i)
					}
				}
			}
		}
	})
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
