package number

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for s, want := range map[string]float64{
		"12": 12, " -1.5 ": -1.5, "−3": -3, "1,5": 1.5, "0,125": 0.125, "1 500,25": 1500.25, "1.234.567": 1234567,
		"1,234.5": 1234.5, "1.234,5": 1234.5, "1'500": 1500, "1,00,000": 100000, "2e3": 2000, "1,5E+03": 1500, "１２": 12,
	} {
		for _, mark := range []Mark{Unknown, Point, Comma} {
			if got, ok := Parse(s, mark); !ok || got != want {
				t.Errorf("%q with mark %q: %v, %v", s, mark, got, ok)
			}
		}
	}
	for _, s := range []string{"", "nan", "-Inf", "+infinity", "0x10", "1_0", "1e999", "1.2.3", "1590 1595", "1590-95", "-", ","} {
		if got, ok := Parse(s, Unknown); ok {
			t.Errorf("%q read as %v", s, got)
		}
	}
}

func TestAColumnSettlesItsMark(t *testing.T) {
	for cells, want := range map[string]float64{"1,500 2,5": 1.5, "1,500 2.5": 1500, "1.500 17": 1500, "1,500 17": 1500, "1.501 17": 1.501, "1.500 2.000": 1.5} {
		column := strings.Fields(cells)
		if got, _ := Parse(column[0], Infer(column)); got != want {
			t.Errorf("%s: the first is %v, want %v", cells, got, want)
		}
	}
}

func FuzzParseAgreesWithStrconv(f *testing.F) {
	for _, seed := range []string{"1.5", "-1,500", "1e5", ".5", "1 000.", "'"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		got, ok := Parse(s, Point)
		want, err := strconv.ParseFloat(s, 64)
		if ok && (math.IsNaN(got) || math.IsInf(got, 0) || err == nil && got != want) {
			t.Errorf("%q: got %v, want %v", s, got, want)
		}
	})
}
