package ldna

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"sort"
	"strconv"
	"strings"
)

const (
	minDecimals = 10
	maxDecimals = 1 << 20
)

// Encode returns the coordinates of a key as decimal fractions. Axis j holds
// letters j, j+dims, j+2·dims ... and has as many digits as [Decode] needs.
func Encode(k Key, base, dims int) []string {
	coords := make([]string, dims)
	for axis := range coords {
		var digits Key
		for i := axis; i < len(k); i += dims {
			digits = append(digits, k[i])
		}
		letters := len(digits)
		// Two spare digits keep the rounding far below one step of the last letter.
		decimals := max(minDecimals, int(math.Ceil(float64(letters)*math.Log10(float64(base))))+2)
		n := number(digits, base)
		s := roundedQuotient(n.Mul(n, power(10, decimals)), power(base, letters)).String()
		coords[axis] = "0." + strings.Repeat("0", decimals-len(s)) + s
	}
	return coords
}

// Decode returns the key at the given coordinates. A decimal fraction stands for
// all numbers that round to it; of those, each axis takes the one of fewest letters.
func Decode(coords []string, base int) (Key, error) {
	var key Key
	for axis, s := range coords {
		n, decimals, err := parseFraction(s)
		if err != nil {
			return nil, err
		}
		for i, d := range shortestDigits(n, decimals, base) {
			at := i*len(coords) + axis
			key = append(key, make(Key, max(0, at+1-len(key)))...)
			key[at] = d
		}
	}
	return key.Trim(), nil
}

var fraction = regexp.MustCompile(`^\+?(\d*)(?:[.,](\d*))?(?:[eE]([-+]?\d{1,6}))?$`)

// parseFraction reads s as n·10^-decimals.
func parseFraction(s string) (n *big.Int, decimals int, err error) {
	m := fraction.FindStringSubmatch(s)
	if m == nil || m[1]+m[2] == "" {
		return nil, 0, fmt.Errorf("%.40q is not a coordinate; write a decimal fraction such as 0.1690799", s)
	}
	exponent, _ := strconv.Atoi(m[3]) // absent means 0
	decimals = len(m[2]) - exponent
	if max(decimals, len(s)) > maxDecimals {
		return nil, 0, fmt.Errorf("a coordinate has more than %d digits, which is the limit", maxDecimals)
	}
	n, _ = new(big.Int).SetString(m[1]+m[2], 10)
	decimals = max(0, decimals)
	if n.Cmp(power(10, decimals)) >= 0 {
		return nil, 0, fmt.Errorf("%.40s is off the map; a coordinate is at least 0 and less than 1", s)
	}
	return n, decimals, nil
}

func shortestDigits(n *big.Int, decimals, base int) Key {
	// The slack is in halves of the last decimal. A number that has been a
	// float64 may be off by more than its rounding, by up to 2^-52 of itself.
	slack := big.NewInt(1)
	if n.Cmp(power(10, 17)) < 0 {
		slack.Add(slack, new(big.Int).Rsh(n, 51))
	}
	denominator := power(10, decimals)
	nearest := func(letters int) (m *big.Int, fits bool) {
		scale := power(base, letters)
		exact := new(big.Int).Mul(n, scale)
		if m = roundedQuotient(exact, denominator); m.Cmp(scale) >= 0 {
			m.Sub(scale, big.NewInt(1))
		}
		miss := new(big.Int).Mul(m, denominator)
		miss.Lsh(miss.Abs(miss.Sub(miss, exact)), 1)
		return m, miss.Cmp(scale.Mul(scale, slack)) <= 0
	}
	letters := sort.Search(int(float64(decimals)/math.Log10(float64(base)))+2, func(letters int) bool {
		_, fits := nearest(letters)
		return fits
	})
	if letters == 0 {
		return nil
	}
	m, _ := nearest(letters)
	key := make(Key, letters)
	setDigits(key, m, base)
	return key
}

// number reads digits as a whole number. It goes by halves, as a word may have very many.
func number(digits Key, base int) *big.Int {
	if len(digits) <= 1 {
		return big.NewInt(int64(digits.Digit(0)))
	}
	half := len(digits) / 2
	n := number(digits[:half], base)
	return n.Add(n.Mul(n, power(base, len(digits)-half)), number(digits[half:], base))
}

// setDigits undoes number.
func setDigits(digits Key, n *big.Int, base int) {
	if len(digits) == 1 {
		digits[0] = Digit(n.Uint64())
		return
	}
	half := len(digits) / 2
	high, low := new(big.Int).QuoRem(n, power(base, len(digits)-half), new(big.Int))
	setDigits(digits[:half], high, base)
	setDigits(digits[half:], low, base)
}

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

func roundedQuotient(a, b *big.Int) *big.Int {
	q := new(big.Int).Rsh(b, 1)
	return q.Quo(q.Add(q, a), b)
}
