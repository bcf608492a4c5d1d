package ldna

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func ExampleEncode() {
	m := Mapping{Alphabet: Latin()}
	key, _ := m.Letters(nil, "applesauce")
	fmt.Println(Encode(key, 27, 2))
	// Output: [0.0592410279 0.6100586616]
}

func ExampleDecode() {
	key, _ := Decode([]string{"0.1690799"}, 27)
	m := Mapping{Alphabet: Latin()}
	fmt.Println(m.Spell(key))
	// Output: dog
}

func TestPaperValues(t *testing.T) {
	f := func(word string) float64 {
		v, err := strconv.ParseFloat(Encode(keyOf(word), 27, 1)[0], 64)
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
	if got := f("dog"); math.Abs(got-0.16907991667936798) > 1e-10 {
		t.Errorf("f(dog) = %v", got)
	}
	if got := f("abandoning") - f("abandoner"); math.Abs(got-1.3672e-11) > 1e-15 {
		t.Errorf("f(abandoning) - f(abandoner) = %v", got)
	}
	if x, y, _ := paper.Space().Offset(keyOf("applesauce"), 0); math.Abs(x-0.0592410279) > 1e-10 || math.Abs(y-0.6100586616) > 1e-10 {
		t.Errorf("f2(applesauce) = %v, %v", x, y)
	}
}

func TestDecode(t *testing.T) {
	for coords, want := range map[string]string{
		"0.16907991667936798": "dog",
		"1.690799e-1":         "dog",
		"0,1690799":           "dog",
		"0.037037 0":          "a",
		"0 0.037037":          "_a",
		"0.0384088 0":         "a_a", // 1/27 + 1/729
		"0.9999999":           "zzzzz",
		"0 0":                 "",
	} {
		if key, err := Decode(strings.Fields(coords), 27); err != nil || paper.Spell(key) != want {
			t.Errorf("Decode(%s) = %v, %v; want %q", coords, key, err, want)
		}
	}
	for _, bad := range []string{"", ".", "dog", "1", "1.0", "-0.5", "NaN", "0.5e1", "1e-9999999", "1/2"} {
		if key, err := Decode([]string{bad}, 27); err == nil {
			t.Errorf("Decode(%q) = %v, want an error", bad, key)
		}
	}
}

func TestEveryWordComesBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		base := rapid.SampledFrom([]int{2, 5, 27, 40, 3001, 65000}).Draw(t, "base")
		digit := rapid.OneOf(rapid.Uint16Range(1, uint16(base-1)), rapid.Just(uint16(base-1)))
		word := Key(rapid.SliceOfN(digit, 1, rapid.SampledFrom([]int{4, 40, 400}).Draw(t, "length")).Draw(t, "word"))
		coords := Encode(word, base, rapid.IntRange(1, 7).Draw(t, "dims"))
		if key, err := Decode(coords, base); err != nil || !slices.Equal(key, word) {
			t.Fatalf("%v decodes to %v, %v", coords, key, err)
		}
	})
}

func TestShortWordsComeBackFromFloat64(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		word := rapid.StringMatching(`[a-z]{1,9}`).Draw(t, "word")
		n, scale := 0.0, 1.0
		for _, c := range word {
			n, scale = n*27+float64(c-'a'+1), scale*27
		}
		coord := strconv.FormatFloat(n/scale, 'g', 17, 64)
		if key, err := Decode([]string{coord}, 27); err != nil || paper.Spell(key) != word {
			t.Fatalf("%s decodes to %v, %v", coord, key, err)
		}
	})
}

func FuzzDecode(f *testing.F) {
	f.Add("0.1690799", "+,5e-3", uint16(27))
	f.Fuzz(func(t *testing.T, x, y string, base uint16) {
		if base < 2 || strings.Contains(x+y, "e-") && len(x+y) > 16 { // a huge exponent is slow, and within the limit
			return
		}
		key, err := Decode([]string{x, y}, int(base))
		if err != nil {
			return
		}
		if again, err := Decode(Encode(key, int(base), 2), int(base)); err != nil || !slices.Equal(again, key) {
			t.Errorf("%s, %s is %v, and then %v, %v", x, y, key, again, err)
		}
	})
}
