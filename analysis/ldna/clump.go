package ldna

import (
	"math"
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

// Between these shares of filled bins, a sheet goes from sparse to crowded.
const sparseFill, crowdedFill = 0.25, 0.8

// Clumps returns a full cell, other than the whole map, in as few clumps as the
// tolerance allows, column by column of inner cells. No word moves further along an
// axis than tolerance, in sides of the cell, or 1/[ClumpBins] if that is more. Where
// nearly every bin has words there is no lone word to misplace, and the limit rises
// toward crowded, or half of that beside an empty inner cell.
func (c Cell) Clumps(tolerance, crowded float64) []Clump {
	for level := len(sheetBins) - 1; level > 0; level-- {
		s := &c.node.sheets[level]
		fullness := min(max(float64(s.fill-sparseFill)/(crowdedFill-sparseFill), 0), 1)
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
