package pattern

import (
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestQueries(t *testing.T) {
	words := strings.Fields("sing Singing résumé can’t ЖИЗНЬ queue a.b")
	for q, want := range map[Query]string{
		{}:                             "sing Singing résumé can’t ЖИЗНЬ queue a.b",
		{Suffix: "-ING"}:               "sing Singing",
		{Suffix: "n't"}:                "can’t",
		{Suffix: "me\u0301"}:           "résumé",
		{Suffix: ".b"}:                 "a.b",
		{Regex: "^s.*g$", Length: "4"}: "sing",
		{Regex: "[aeiou]{4}"}:          "queue",
		{Regex: "знь"}:                 "ЖИЗНЬ",
		{Length: "4"}:                  "sing can’t",
		{Length: "6-"}:                 "Singing résumé",
		{Length: "-2"}:                 "a.b",
		{Length: "5 - 6"}:              "résumé ЖИЗНЬ queue",
	} {
		p, err := Compile(q)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for matches, i := p.NewMatcher(), 0; i < len(words); i++ {
			if matches(words[i]) {
				got = append(got, words[i])
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%+v matches %q, want %s", q, got, want)
		}
	}
	for _, q := range []Query{{Regex: "(a"}, {Regex: `(a)\1`}, {Regex: strings.Repeat(".{1000}", 30)}, {Length: "x"}, {Length: "8-5"}, {Length: "-"}, {Length: "1--2"}} {
		if _, err := Compile(q); err == nil || strings.Contains(err.Error(), "\n") {
			t.Errorf("%+v: error %v", q, err)
		}
	}
}

func agree(t *testing.T, expression string, words ...string) {
	t.Helper()
	want, err := regexp.Compile("(?i)" + expression)
	p, ours := Compile(Query{Regex: expression})
	if err != nil || ours != nil {
		return
	}
	matches := p.NewMatcher()
	for _, word := range words {
		if got := matches(word); got != want.MatchString(word) {
			t.Fatalf("%q on %q gives %v", expression, word, got)
		}
	}
}

func TestAutomatonAgreesWithRegexp(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(n int, from ...string) (s string) {
		for range random.IntN(n) {
			s += from[random.IntN(len(from))]
		}
		return s
	}
	words := make([]string, 60)
	for i := range words {
		words[i] = pick(8, "a", "b", "B", "é", "-", "\n")
	}
	for range 3000 {
		agree(t, pick(8, "a", "b", "É", ".", "[^a]", "^", "$", `\b`, `\B`, "(?m:^)", "|", "(a|b-)", "*", "+", "?", "{2}", "(?s:.)"), words...)
	}
	// This one has more states than the machine keeps.
	for i := range words {
		words[i] = pick(2000, "a", "b")
	}
	agree(t, "a[ab]{15}$", words...)
}

func FuzzAutomaton(f *testing.F) {
	f.Add(`^(un|re).*\bing$`, "re-ing")
	f.Fuzz(func(t *testing.T, expression, word string) {
		if len(expression) == len([]rune(expression)) { // others may be normalised
			agree(t, expression, word)
		}
	})
}

func BenchmarkBesideRegexp(b *testing.B) {
	list, err := os.ReadFile("/usr/share/dict/american-english-insane")
	if err != nil {
		b.Skip("needs Debian's wamerican-insane")
	}
	const expression = "[aeiou]{3}.*ness$"
	words := strings.Fields(string(list))
	p, _ := Compile(Query{Regex: expression})
	for name, matches := range map[string]func(string) bool{"automaton": p.NewMatcher(), "regexp": regexp.MustCompile("(?i)" + expression).MatchString} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for _, word := range words {
					matches(word)
				}
			}
		})
	}
}
