package main

import (
	"math/rand/v2"
	"os"
	"strings"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
)

// writeWords writes distinct words, in the order in which they were drawn.
func writeWords(path string, draw func(*rand.Rand) string) error {
	random := rand.New(rand.NewPCG(1, 2))
	seen := make(map[string]bool, manyWords)
	var list []byte
	for len(seen) < manyWords {
		if word := draw(random); !seen[word] {
			seen[word] = true
			list = append(append(list, word...), '\n')
		}
	}
	return os.WriteFile(path, list, 0o600)
}

func writeUniform(path string) error {
	return writeWords(path, func(random *rand.Rand) string {
		word := make([]byte, 6+random.IntN(7))
		for i := range word {
			word[i] = byte('a' + random.IntN(26))
		}
		return string(word)
	})
}

// writeEnglishLike draws each letter as it follows the two before it in a real list.
func writeEnglishLike(path, model string) error {
	text, err := os.ReadFile(model)
	if err != nil {
		return err
	}
	var next [27][27]ldna.Key
	m := ldna.Mapping{Alphabet: ldna.Latin(), Strict: true}
	for word := range strings.FieldsSeq(string(text)) {
		if key, flaw := m.Letters(nil, word); flaw == ldna.Sound {
			var a, b ldna.Digit
			for _, c := range append(key, 0) {
				next[a][b], a, b = append(next[a][b], c), b, c
			}
		}
	}
	return writeWords(path, func(random *rand.Rand) string {
		var key ldna.Key
		for a, b := ldna.Digit(0), ldna.Digit(0); len(key) < 30; {
			if a, b = b, next[a][b][random.IntN(len(next[a][b]))]; b == 0 {
				break
			}
			key = append(key, b)
		}
		return m.Spell(key)
	})
}
