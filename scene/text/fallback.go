package text

import (
	"io"
	"log"
	"os"
	"path/filepath"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/language"
)

var quiet = log.New(io.Discard, "", 0)

func indexFolder() string {
	dir, err := os.UserCacheDir()
	if err != nil {
		dir = os.TempDir()
	}
	return filepath.Join(dir, "ldna-gl")
}

// systemFonts takes about a second the first time on a machine; then its index is on disk.
var systemFonts = sync.OnceValue(func() []fontscan.Footprint {
	found, _ := fontscan.SystemFonts(quiet, indexFolder()) // without them, the embedded font still works
	return found
})

// Prepare reads the system's fonts in the background, so that no frame waits for them later.
var Prepare = sync.OnceFunc(func() { go systemFonts() })

// SystemFonts is the number of fonts installed.
func SystemFonts() int { return len(systemFonts()) }

// Covers reports whether some font has a glyph for r.
func (f *Fonts) Covers(r rune) bool {
	_, ok := f.regular.shaper.fallback.ResolveFace(r).NominalGlyph(r)
	return ok
}

// A fallback picks the face for each character.
type fallback struct {
	first  *font.Face
	system *fontscan.FontMap
}

func (f *fallback) ResolveFace(r rune) *font.Face {
	if _, ok := f.first.NominalGlyph(r); ok || len(systemFonts()) == 0 {
		return f.first
	}
	if f.system == nil {
		f.system = fontscan.NewFontMap(quiet)
		if f.system.UseSystemFonts(indexFolder()) == nil {
			f.system.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}})
		}
	}
	f.system.SetScript(language.LookupScript(r))
	if face := f.system.ResolveFace(r); face != nil {
		if _, ok := face.NominalGlyph(r); ok {
			return face
		}
	}
	return f.first
}
