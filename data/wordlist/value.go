package wordlist

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/ldna-gl/ldna-gl/data/internal/number"
)

// A value is a cell or an element that should hold a number.
type value struct {
	written string
	number  float64
	ok      bool
}

func parseValue(s string) value {
	v := value{written: strings.TrimSpace(s)}
	if v.number, v.ok = number.Parse(v.written, number.Point); !v.ok {
		v.number, v.ok = parseYear(v.written)
	}
	return v
}

var yearForm = sync.OnceValue(func() *regexp.Regexp {
	const (
		hedge   = `(?:(?:circa|ca|c|ante|a|post|p|about|before|after|by|um|vor|nach|vers|avant|hacia|ad|a\.d)\.?|[?~<>*\[( ])*`
		month   = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?`
		day     = `\d\d?(?:st|nd|rd|th|\.)?`
		dayTo   = `(?:\d\d?[./-]\d\d?[./-]|(?:` + day + `[ -])?` + month + `[ -](?:` + day + `,? )?)`
		onwards = `(?:[./-]\d\d?[./-]\d\d?(?:[t ]\d\d?:[\d:.+z -]*)?| ?[/–—-] ?(?:[ac?]?\d{1,4})?|'?s)?`
		era     = `(bce?|b\.c\.(?:e\.)?|v\. ?chr\.)?(?:ad|a\.d\.|ce)?`
	)
	return regexp.MustCompile(`^` + hedge + `(?:` + dayTo + `(\d{4})(?: \d\d?:[\d:]*(?: [ap]m)?)?|(-?\d{3,4})` + onwards + `|(\d\d?))[?+\]) ]*` + era + `[?\]). ]*(?:\(.*\))?$`)
})

// parseYear reads c1390, a1400, ?1500, 1590-95, 1611-05-02, 2 May 1611 and 44 BC. Of a range it takes the start.
func parseYear(s string) (float64, bool) {
	if s == "" || len(s) > 60 {
		return 0, false
	}
	if digits := strings.TrimLeft(s, "?ac"); len(digits) == 4 && number.Digits(digits) { // the usual form, without the slow pattern
		return number.Parse(digits, number.Point)
	}
	m := yearForm().FindStringSubmatch(strings.ToLower(strings.Join(strings.Fields(strings.ReplaceAll(s, "−", "-")), " ")))
	if m == nil || m[3] != "" && m[4] == "" { // without an era, c14 and 14.. are centuries
		return 0, false
	}
	year, err := strconv.Atoi(m[1] + m[2] + m[3])
	if m[4] != "" {
		year = -year
	}
	return float64(year), err == nil
}
