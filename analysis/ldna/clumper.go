package ldna

import (
	"encoding/binary"
	"slices"
)

// A sum is a clump in the making.
type sum struct{ x, y, words uint64 }

func (s sum) mean() Clump {
	if s.words == 1 {
		return Clump{uint16(s.x), uint16(s.y), 1}
	}
	n := float64(s.words)
	return Clump{uint16(float64(s.x)/n + 0.5), uint16(float64(s.y)/n + 0.5), uint32(s.words)}
}

// A clumper is scratch space for making sheets.
type clumper struct {
	out     []Clump
	bins    []sum
	touched []uint32
	filled  [Base + 2][Base + 2]bool // the inner cells that have words, in a frame of empty ones
}

func (m *clumper) sheets(ix *Index, c Cell) (sheets [len(sheetBins)]sheet) {
	m.finest(ix, c)
	for level, bins := range sheetBins {
		filled := float32(len(m.out))
		if level > 0 {
			// Merge from the last sheet whose bins nest in these.
			from := level - 1
			if sheetBins[from]%bins != 0 {
				from = 0
			}
			// Only a sheet that may pass for crowded needs finer edges.
			filled = m.merge(sheets[from].clumps, bins, bins <= 2 && 4*sheets[from].fill > sparseFill)
		}
		sheets[level].fill = filled / float32(Base*Base*bins*bins)
		if level > 0 && 8*len(m.out) > 7*len(sheets[level-1].clumps) {
			sheets[level].clumps = sheets[level-1].clumps // too little gain to be worth the memory
		} else {
			sheets[level].clumps = slices.Clone(m.out)
		}
	}
	return sheets
}

// finest makes one clump of each run of words that share two more pairs.
func (m *clumper) finest(ix *Index, c Cell) {
	m.out, m.filled = m.out[:0], [Base + 2][Base + 2]bool{}
	var run sum
	var runLetters uint32
	for w := c.Lo; w < c.Hi; w++ {
		next := ix.eightDigits(w, 2*c.Depth)
		d := func(i int) uint64 { return next >> (8 * i) & 0xff }
		if letters := uint32(next); letters != runLetters {
			if run.words > 0 {
				m.out = append(m.out, run.mean())
			}
			run, runLetters = sum{}, letters
		}
		run.x += d(0)*childUnits + d(2)*81 + d(4)*3 + d(6)/9
		run.y += d(1)*childUnits + d(3)*81 + d(5)*3 + d(7)/9
		run.words++
		m.filled[d(0)+1][d(1)+1] = true
	}
	m.out = append(m.out, run.mean())
}

// eightDigits returns the digits of w from a position on, the first in the lowest byte.
func (ix *Index) eightDigits(w Word, from int) uint64 {
	end := int(ix.start[w+1])
	at := min(int(ix.start[w])+from, end)
	return binary.LittleEndian.Uint64(ix.digits[at:at+8]) & (1<<(8*uint(end-at)) - 1)
}

func (m *clumper) onEdge(x, y uint32) bool {
	f := &m.filled
	return !f[x][y+1] || !f[x+2][y+1] || !f[x+1][y] || !f[x+1][y+2]
}

// merge joins the clumps that fall into one bin, a column of inner cells at a
// time, and returns how many bins have words. With fineEdges, an inner cell
// beside an empty one has bins of half the size, so that the edge keeps its place.
func (m *clumper) merge(fine []Clump, bins uint32, fineEdges bool) (filled float32) {
	m.out = m.out[:0]
	halves := 2 * bins
	if need := int(halves * halves * Base); len(m.bins) < need {
		m.bins = make([]sum, need)
	}
	for len(fine) > 0 {
		column := uint32(fine[0].X) / childUnits
		for ; len(fine) > 0 && uint32(fine[0].X)/childUnits == column; fine = fine[1:] {
			x, y, words := uint32(fine[0].X), uint32(fine[0].Y), uint64(fine[0].Words)
			i, j, share := x%childUnits*halves/childUnits, y*halves/childUnits, float32(0.25)
			if !fineEdges || !m.onEdge(column, y/childUnits) {
				i, j, share = i&^1, j&^1, 1
			}
			at := i*halves*Base + j
			bin := &m.bins[at]
			if bin.words == 0 {
				m.touched, filled = append(m.touched, at), filled+share
			}
			bin.x, bin.y, bin.words = bin.x+uint64(x)*words, bin.y+uint64(y)*words, bin.words+words
		}
		for _, at := range m.touched {
			m.out = append(m.out, m.bins[at].mean())
			m.bins[at] = sum{}
		}
		m.touched = m.touched[:0]
	}
	return filled
}
