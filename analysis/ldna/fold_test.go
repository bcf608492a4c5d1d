package ldna

import "testing"

func TestFold(t *testing.T) {
	for _, c := range []struct {
		rule          Rule
		spelling, key string
		flaw          Flaw
	}{
		{Folded, "Banana", "banana", Sound},
		{Folded, "RÉSUMÉ", "resume", Sound},
		{Folded, "re\u0301sume\u0301", "resume", Sound},
		{Folded, "can’t", "cant", Sound},
		{Folded, "jack-o'-lantern", "jackolantern", Sound},
		{Folded, "Straße", "strasse", Sound},
		{Folded, "Œuvre", "oeuvre", Sound},
		{Folded, "ﬁłø", "filo", Sound},
		{Folded, "İzmir", "izmir", Sound},
		{Folded, "--", "", hasNoLetter},
		{Folded, "ice cream", "", hasSpace},
		{Folded, "b2b", "", hasDigit},
		{Folded, "a.m.", "", hasPunctuation},
		{Folded, "a[b", "", hasPunctuation},
		{Folded, "слово", "", hasOtherLetter},
		{Strict, "DOG", "dog", Sound},
		{Strict, "can't", "", hasPunctuation},
		{Strict, "café", "", hasOtherLetter},
		{Strict, "İzmir", "", hasOtherLetter},
	} {
		if key, flaw := c.rule.Fold(nil, c.spelling); key.String() != c.key || flaw != c.flaw {
			t.Errorf("rule %d, %q: got %q with %v, want %q with %v", c.rule, c.spelling, key, flaw, c.key, c.flaw)
		}
	}
}

func TestSpells(t *testing.T) {
	for s, want := range map[string]bool{"ba": true, "b___": true, "b_a": false, "_a": false, "__": false, "": false} {
		if got := keyOf(s).Spells(); got != want {
			t.Errorf("%q spells = %v", s, got)
		}
	}
}
