package wordlist

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/aaaton/golem/v4/dicts/en"
	"github.com/trustelem/zxcvbn/frequency"
)

// An Installed list is a file in the system's dictionary folder.
type Installed struct {
	Path    string
	Bytes   int64
	English bool
}

// Folder is where the system keeps word lists; LDNA_GL_DICT_DIR overrides it.
func Folder() string {
	return cmp.Or(os.Getenv("LDNA_GL_DICT_DIR"), "/usr/share/dict")
}

// System returns the installed lists, the largest first.
func System() []Installed {
	dir := Folder()
	files, _ := os.ReadDir(dir) // no folder means no lists
	var found []Installed
	for _, f := range files {
		name := f.Name()
		// "words" is a link that may point to any language.
		if name == "words" || strings.HasPrefix(name, "README") {
			continue
		}
		path := filepath.Join(dir, name)
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
			// web2 is the English list of macOS and the BSDs, linux.words that of Fedora.
			english := strings.Contains(name, "-english") || name == "web2" || name == "linux.words"
			found = append(found, Installed{path, info.Size(), english})
		}
	}
	slices.SortStableFunc(found, func(a, b Installed) int { return cmp.Compare(b.Bytes, a.Bytes) })
	return found
}

// LargestEnglish returns the path of the largest English list installed.
func LargestEnglish() (path string, ok bool) {
	for _, l := range System() {
		if l.English {
			return l.Path, true
		}
	}
	return "", false
}

// embeddedText has a lemma and its forms on each line, between tabs.
var embeddedText = sync.OnceValues(func() (string, error) {
	forms, err := en.New().GetResource()
	return string(forms), err
})

// Embedded returns the English list that is built into the program.
func Embedded() (*List, error) {
	forms, err := embeddedText()
	if err != nil {
		return nil, fmt.Errorf("the embedded English list: %w", err)
	}
	return parseEmbedded("English", forms)
}

// CommonEnglish returns frequent words of the English Wikipedia, the commonest
// first, and then the short lemmas of the embedded list, the shortest first.
func CommonEnglish() []string { return commonEnglish() }

var commonEnglish = sync.OnceValue(func() []string {
	forms, _ := embeddedText() // Embedded reports a failure; here it only costs some ranks
	var byLength [10][]string
	for line := range strings.Lines(forms) {
		if lemma, _, _ := strings.Cut(line, "\t"); len(lemma) < len(byLength) {
			byLength[len(lemma)] = append(byLength[len(lemma)], lemma)
		}
	}
	return slices.Concat(frequency.FrequencyLists["english_wikipedia"][:15_000], slices.Concat(byLength[:]...))
})
