package ldna

import "slices"

// A sum is a clump in the making.
type sum struct {
	weight, x, y uint64
	r, g, b      uint64
}

func (s *sum) add(c *Clump) {
	k := uint64(c.Weight)
	s.weight, s.x, s.y = s.weight+k, s.x+k*uint64(c.X), s.y+k*uint64(c.Y)
	if c.Mix != (Mix{}) {
		s.r, s.g, s.b = s.r+k*uint64(c.Mix[0]), s.g+k*uint64(c.Mix[1]), s.b+k*uint64(c.Mix[2])
	}
}

// take sets c to the mean, and empties the sum.
func (s *sum) take(c *Clump) {
	share := 1 / float64(int64(s.weight))
	mean := func(v uint64) int32 { return int32(float64(int64(v))*share + 0.5) }
	c.X, c.Y, c.Weight = uint16(mean(s.x)), uint16(mean(s.y)), uint32(s.weight)
	if s.r|s.g|s.b != 0 {
		c.Mix[0], c.Mix[1], c.Mix[2] = uint8(mean(s.r)), uint8(mean(s.g)), uint8(mean(s.b))
	}
	*s = sum{}
}

func (m *clumper) emit(s *sum) {
	m.out = append(m.out, Clump{})
	s.take(&m.out[len(m.out)-1])
}

// A clumper is scratch space for making sheets.
type clumper struct {
	base, childUnits uint32
	out              []Clump
	bins             []sum
	touched          []uint32
	filled           []bool // the inner cells that have words, in a frame of empty ones
}

// maxCrowdedBase is the base above which no cell has words in nearly all its inner cells.
const maxCrowdedBase = 128

func (m *clumper) sheets(s *Summary, c Cell) (sheets [len(sheetBins)]sheet) {
	m.base, m.childUnits = uint32(s.ix.space.Base), s.childUnits()
	m.finest(s, c)
	sheets[0] = sheet{slices.Clone(m.out), float32(len(m.out)) / float32(m.base*m.base) / float32(m.base*m.base)}
	for level := 1; level < len(sheetBins); level++ {
		// Merge from the last sheet whose bins nest in these.
		bins, from := sheetBins[level], level-1
		if sheetBins[from]%bins != 0 {
			from = 0
		}
		// Only a sheet that may pass for crowded needs finer edges.
		filled := m.merge(sheets[from].clumps, bins, bins <= 2 && 4*sheets[from].fill > sparseFill && m.base <= maxCrowdedBase)
		sheets[level] = sheet{sheets[level-1].clumps, filled / float32(m.base*m.base) / float32(bins*bins)}
		if 8*len(m.out) <= 7*len(sheets[level-1].clumps) { // else too little gain to be worth the memory
			sheets[level].clumps = slices.Clone(m.out)
		}
	}
	return sheets
}

// finest makes one clump of each run of words that share two more pairs.
func (m *clumper) finest(s *Summary, c Cell) {
	ix, units := s.ix, float64(m.childUnits)/float64(m.base)
	values := [...]uint32{m.childUnits << 16, uint32(units * (1 << 16)), uint32(units * (1 << 16) / float64(m.base)), uint32(units * (1 << 16) / float64(m.base) / float64(m.base))}
	m.out = m.out[:0]
	run, word := sum{}, Clump{Weight: 1}
	for w := s.set.Next(c.Lo, c.Hi); w < c.Hi; {
		for end := ix.Run(w, c.Hi, 2*(c.Depth+2)); w < end; w = s.set.Next(w+1, c.Hi) {
			k := ix.Key(w)
			k = k[min(len(k), 2*c.Depth):]
			var d [2 * len(values)]Digit
			copy(d[:], k)
			word.X = uint16((uint32(d[0])*values[0] + uint32(d[2])*values[1] + uint32(d[4])*values[2] + uint32(d[6])*values[3]) >> 16)
			word.Y = uint16((uint32(d[1])*values[0] + uint32(d[3])*values[1] + uint32(d[5])*values[2] + uint32(d[7])*values[3]) >> 16)
			if s.inks != nil {
				word.Weight, word.Mix = uint32(s.inks[w].Weight), s.inks[w].Mix
			}
			run.add(&word)
		}
		m.emit(&run)
	}
}

func (m *clumper) markFilled(clumps []Clump) {
	side := m.base + 2
	m.filled = slices.Grow(m.filled[:0], int(side*side))[:side*side]
	clear(m.filled)
	for _, c := range clumps {
		m.filled[(uint32(c.X)/m.childUnits+1)*side+uint32(c.Y)/m.childUnits+1] = true
	}
}

func (m *clumper) onEdge(x, y uint32) bool {
	side := m.base + 2
	at := (x+1)*side + y + 1
	return !m.filled[at-side] || !m.filled[at+side] || !m.filled[at-1] || !m.filled[at+1]
}

// merge joins the clumps that fall into one bin, a column of inner cells at a
// time, and returns how many bins have words. With fineEdges, an inner cell
// beside an empty one has bins of half the size, so that the edge keeps its place.
func (m *clumper) merge(fine []Clump, bins uint32, fineEdges bool) (filled float32) {
	m.out = m.out[:0]
	if fineEdges {
		m.markFilled(fine)
		bins *= 2
	}
	if need := int(bins * bins * m.base); len(m.bins) < need {
		m.bins = make([]sum, need)
	}
	perUnit := uint64(bins)<<32/uint64(m.childUnits) + 1 // spares two divisions a clump
	for len(fine) > 0 {
		column := uint32(fine[0].X) / m.childUnits
		left := column * m.childUnits
		for ; len(fine) > 0 && uint32(fine[0].X)-left < m.childUnits; fine = fine[1:] {
			c := &fine[0]
			i, j, share := uint32(uint64(uint32(c.X)-left)*perUnit>>32), uint32(uint64(c.Y)*perUnit>>32), float32(1)
			if fineEdges && m.onEdge(column, j/bins) {
				share = 0.25
			} else if fineEdges {
				i, j = i&^1, j&^1
			}
			at := i*bins*m.base + j
			if m.bins[at].weight == 0 {
				m.touched, filled = append(m.touched, at), filled+share
			}
			m.bins[at].add(c)
		}
		for _, at := range m.touched {
			m.emit(&m.bins[at])
		}
		m.touched = m.touched[:0]
	}
	return filled
}
