package cmudict

import (
	"os"
	"path/filepath"
)

// System returns the path in LDNA_GL_CMUDICT if that is set, whether or not the
// file exists, and otherwise the first CMUdict found where packages put it.
func System() (path string, ok bool) {
	if path := os.Getenv("LDNA_GL_CMUDICT"); path != "" {
		return path, true
	}
	for _, share := range []string{"/usr/share", "/usr/local/share", "/opt/homebrew/share"} {
		for _, name := range []string{"pocketsphinx/model/en-us/cmudict-en-us.dict", "cmudict/cmudict.dict"} {
			if path := filepath.Join(share, name); regular(path) {
				return path, true
			}
		}
	}
	return "", false
}
