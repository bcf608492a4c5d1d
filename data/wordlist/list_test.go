package wordlist

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func entries(l *List) []string {
	var all []string
	for i := range l.Len() {
		all = append(all, fmt.Sprintf("%s=%v", l.Word(i), l.Count(i)))
	}
	return all
}

func TestParse(t *testing.T) {
	l, err := Parse("f", "plain\n\n  padded\u00a0\ntab\t12\nspace 7\ncomma,1,500\nsemi;2,5\n\"quoted\"\t3\ngloss\tnoun\t4\nice cream\nlast")
	want := []string{"plain=0", "padded=0", "tab=12", "space=7", "comma=1500", "semi=2.5", "quoted=3", "gloss=0", "ice cream=0", "last=0"}
	if err != nil || !slices.Equal(entries(l), want) {
		t.Fatalf("got %q, %v", entries(l), err)
	}
	if got := l.Line(1); got != 3 {
		t.Errorf("the second entry is on line %d, want 3", got)
	}
}

func TestLargestEnglishGoesByName(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("LDNA_GL_DICT_DIR", dir)
	if path, ok := LargestEnglish(); ok {
		t.Errorf("found %s in an empty folder", path)
	}
	for name, size := range map[string]int{"words": 90, "french": 80, "british-english-huge": 50, "american-english": 10} {
		if err := os.WriteFile(filepath.Join(dir, name), make([]byte, size), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if path, _ := LargestEnglish(); filepath.Base(path) != "british-english-huge" {
		t.Errorf("chose %s", path)
	}
}

func TestEmbeddedHasLemmasAndForms(t *testing.T) {
	l, err := Embedded()
	if err != nil {
		t.Fatal(err)
	}
	if all := entries(l); !slices.Contains(all, "listen=0") || !slices.Contains(all, "listened=0") {
		t.Errorf("%d entries, without listen or listened", len(all))
	}
}

// The file's own description gives 3,506 types and 9,339 tokens.
func TestRealListWithCounts(t *testing.T) {
	dir := os.Getenv("LDNA_GL_TESTDATA")
	if dir == "" {
		t.Skip("set LDNA_GL_TESTDATA to the folder of real test data")
	}
	l, err := Open(t.Context(), filepath.Join(dir, "bibles/types/tur-mark-types.tsv"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	var tokens float32
	for i := range l.Len() {
		tokens += l.Count(i)
	}
	if l.Len() != 3506 || tokens != 9339 {
		t.Errorf("%d types and %v tokens", l.Len(), tokens)
	}
}
