package ldna

import (
	"math"
	"slices"
	"sort"
)

// A Clump stands for words that lie close together: their number, at their mean position.
type Clump struct {
	X, Y  uint16 // in ClumpUnits of the cell
	Words uint32
}

// ClumpUnits is the side of a cell. A power of three, so inner cells start on whole units.
const ClumpUnits = 3 * Base * Base * Base

// ClumpBins is the number of bins along a cell's side in its finest clumps.
const ClumpBins = Base * Base

const childUnits = ClumpUnits / Base

// sheetBins are the bins along the side of an inner cell, from fine to coarse.
// No bin crosses the edge of an inner cell.
var sheetBins = [...]uint32{Base, 9, 4, 2, 1}

// A sheet is a full cell at one resolution.
type sheet struct {
	clumps []Clump
	fill   float32 // the share of bins that hold words
}

// Clumps returns a full cell in as few clumps as the tolerance allows, column by
// column of inner cells. No word moves further along an axis than tolerance,
// in sides of the cell, or 1/[ClumpBins] if that is more. Where nearly every
// bin has words there is no edge or lone word to misplace, and the limit
// rises toward crowded.
func (c Cell) Clumps(tolerance, crowded float64) []Clump {
	for level := len(sheetBins) - 1; level > 0; level-- {
		s := &c.node.sheets[level]
		fullness := min(max(float64(s.fill-0.25)/0.55, 0), 1)
		if 1 <= (tolerance+(crowded-tolerance)*fullness)*float64(Base*sheetBins[level]) {
			return s.clumps
		}
	}
	return c.node.sheets[0].clumps
}

// Columns returns the clumps of those inner cells that reach between x0 and x1, in sides of the cell.
func Columns(clumps []Clump, x0, x1 float64) []Clump {
	from := func(column float64) int {
		x := int(column) * childUnits
		return sort.Search(len(clumps), func(i int) bool { return int(clumps[i].X) >= x })
	}
	if x1 < 1 {
		clumps = clumps[:from(math.Floor(x1*Base)+1)]
	}
	if x0 > 0 {
		clumps = clumps[from(math.Floor(x0*Base)):]
	}
	return clumps
}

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
}

func (m *clumper) sheets(ix *Index, c Cell) (sheets [len(sheetBins)]sheet) {
	m.finest(ix, c)
	for level, bins := range sheetBins {
		if level > 0 {
			// Merge from the last sheet whose bins nest in these.
			from := level - 1
			if sheetBins[from]%bins != 0 {
				from = 0
			}
			m.merge(sheets[from].clumps, bins)
		}
		sheets[level].fill = float32(len(m.out)) / float32(Base*Base*bins*bins)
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
	m.out = m.out[:0]
	var run sum
	var runLetters [4]byte
	for w := c.Lo; w < c.Hi; w++ {
		var d [8]byte
		if k := ix.Key(w); len(k) >= 2*c.Depth+len(d) {
			d = [8]byte(k[2*c.Depth:])
		} else {
			for i := 2 * c.Depth; i < len(k); i++ {
				d[i-2*c.Depth] = k[i]
			}
		}
		if letters := [4]byte(d[:]); letters != runLetters {
			if run.words > 0 {
				m.out = append(m.out, run.mean())
			}
			run, runLetters = sum{}, letters
		}
		run.x += uint64(d[0])*childUnits + uint64(d[2])*81 + uint64(d[4])*3 + uint64(d[6]/9)
		run.y += uint64(d[1])*childUnits + uint64(d[3])*81 + uint64(d[5])*3 + uint64(d[7]/9)
		run.words++
	}
	m.out = append(m.out, run.mean())
}

// merge joins the clumps that fall into one bin, a column of inner cells at a time.
func (m *clumper) merge(fine []Clump, bins uint32) {
	m.out = m.out[:0]
	rows := Base * bins
	if need := int(bins * rows); len(m.bins) < need {
		m.bins = make([]sum, need)
	}
	for len(fine) > 0 {
		left := uint32(fine[0].X) / childUnits * childUnits
		for ; len(fine) > 0 && uint32(fine[0].X) < left+childUnits; fine = fine[1:] {
			x, y, words := uint32(fine[0].X), uint32(fine[0].Y), uint64(fine[0].Words)
			at := (x-left)*bins/childUnits*rows + y*bins/childUnits
			bin := &m.bins[at]
			if bin.words == 0 {
				m.touched = append(m.touched, at)
			}
			bin.x, bin.y, bin.words = bin.x+uint64(x)*words, bin.y+uint64(y)*words, bin.words+words
		}
		for _, at := range m.touched {
			m.out = append(m.out, m.bins[at].mean())
			m.bins[at] = sum{}
		}
		m.touched = m.touched[:0]
	}
}
