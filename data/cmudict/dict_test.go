package cmudict

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ldna-gl/ldna-gl/data/text"
)

func file(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "f")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func say(d *Dict, word string) string {
	var all []string
	phones := d.Phones()
	for _, p := range d.Lookup(word) {
		s := ""
		for _, id := range p {
			s += " " + phones[id]
		}
		all = append(all, s[1:])
	}
	return strings.Join(all, " / ")
}

const sample = ";;; a comment\nREAD(2)  R IY1 D\nREAD  R EH1 D # past\nread(3) r eh2 d\nDON’T  D OW1 N T\n#SIGN  S AY1 N\nlonely\n"

func TestLookup(t *testing.T) {
	d, err := Open(t.Context(), file(t, sample), text.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for word, want := range map[string]string{"read": "R EH D / R IY D", "don't": "D OW N T", "#sign": "S AY N", "lonely": ""} {
		if got := say(d, word); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
	if got := strings.Join(d.Phones(), " "); got != "AY D EH IY N OW R S T" {
		t.Errorf("phones: %s", got)
	}
	if want := []string{`1 line without phones skipped (line 7, "lonely")`}; !slices.Equal(d.Notes, want) {
		t.Errorf("notes: %q", d.Notes)
	}
	if n := testing.AllocsPerRun(10, func() { d.Lookup("read") }); n > 0 {
		t.Errorf("a lookup allocates %v times", n)
	}
}

func TestOtherPhones(t *testing.T) {
	d, err := Open(t.Context(), file(t, "word\tipa\nChair\t0.99\tˈt͡ʃ ɛ ə\nice age\t/aɪ s . eɪ d͡ʒ/\npeu\tp 2\nshe\tS i:\n"), text.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for word, want := range map[string]string{"chair": "t͡ʃ ɛ ə", "ice age": "aɪ s eɪ d͡ʒ", "peu": "p 2", "she": "S i:", "word": ""} {
		if got := say(d, word); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}

func TestDetect(t *testing.T) {
	for content, want := range map[string]bool{
		sample:                                  true,
		"chat\tʃ a\nchien\tʃ j ɛ̃\n":            true,
		"cat\ndog\n":                            false,
		"cat 12\ndog 7\n":                       false,
		"cat N\nrun V\n":                        false,
		"chat n m\ntable n f\nchien n m\n":      false,
		"word,n\ncat,1\n":                       false,
		"I am here now\nand so are you today\n": false,
		"我 是 人\n你 好 吗\n":                        false,
	} {
		if got := Detect(t.Context(), file(t, content)); got != want {
			t.Errorf("%q: got %v", content, got)
		}
	}
	if Detect(t.Context(), "-") || Detect(t.Context(), filepath.Join(t.TempDir(), "none")) {
		t.Error("detected a dictionary where there is no file")
	}
}

func TestOtherFilesAreRefused(t *testing.T) {
	for _, content := range []string{"cat\ndog\n", "cat\t12\n", "It was late and the shop was shut\n"} {
		if _, err := Open(t.Context(), file(t, content), text.Options{}); err == nil || !strings.Contains(err.Error(), "no pronouncing dictionary") {
			t.Errorf("%q: %v", content, err)
		}
	}
}

func TestSystemObeysTheEnvironment(t *testing.T) {
	t.Setenv("LDNA_GL_CMUDICT", "mine.dict")
	if path, ok := System(); !ok || path != "mine.dict" {
		t.Errorf("got %q, %v", path, ok)
	}
}

// CMUdict's own description gives 39 phones.
func TestRealDictionary(t *testing.T) {
	dir := os.Getenv("LDNA_GL_TESTDATA")
	if dir == "" {
		t.Skip("set LDNA_GL_TESTDATA to the folder of real test data")
	}
	d, err := Open(t.Context(), filepath.Join(dir, "pronunciation/cmudict.dict"), text.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(d.Phones()) != 39 || say(d, "aalborg") != "AO L B AO R G / AA L B AO R G" || len(d.Notes) > 0 {
		t.Errorf("%q; %s; %q", d.Phones(), say(d, "aalborg"), d.Notes)
	}
}

func FuzzPhonesAreInRange(f *testing.F) {
	f.Add(sample)
	f.Add("a\t0.5 0.1\tˈ x y\nb(70000) . q r")
	f.Fuzz(func(t *testing.T, s string) {
		d, err := parse(t.Context(), s)
		if err != nil {
			return
		}
		for word, variants := range d.words {
			for _, p := range variants {
				if word == "" || len(p) == 0 || int(slices.Max(p)) >= len(d.phones) || slices.Contains(d.phones, "") {
					t.Fatalf("%q is %v of %q", word, p, d.phones)
				}
			}
		}
	})
}
