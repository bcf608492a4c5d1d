package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestImportsPointOneWay(t *testing.T) {
	const module = "github.com/ldna-gl/ldna-gl/"
	allowed := map[string][]string{
		"data":     {"data"},
		"analysis": {"analysis", "data"},
		"scene":    {"scene", "analysis", "data"},
		"shaders":  {},
		"render":   {"render", "scene", "shaders"},
		"cmd":      {"cmd", "render", "shaders", "scene", "analysis", "data"},
	}
	root, files := os.DirFS("../.."), 0
	err := fs.WalkDir(root, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasPrefix(path, ".") {
			return err
		}
		folder, _, _ := strings.Cut(path, "/")
		if _, known := allowed[folder]; !known {
			t.Errorf("%s lies outside the code folders", path)
		}
		source, err := fs.ReadFile(root, path)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, source, parser.ImportsOnly)
		if err != nil {
			return err
		}
		files++
		for _, spec := range file.Imports {
			name := strings.Trim(spec.Path.Value, `"`)
			inner, ours := strings.CutPrefix(name, module)
			top, _, _ := strings.Cut(inner, "/")
			switch {
			case ours && !slices.Contains(allowed[folder], top),
				ours && strings.HasPrefix(inner, "scene/view/") && folder != "cmd",
				(name == "C" || strings.HasPrefix(name, "github.com/go-gl/")) && folder != "render",
				(name == "os" || name == "image") && folder == "analysis" && !strings.HasSuffix(path, "_test.go"):
				t.Errorf("%s must not import %s", path, name)
			}
		}
		return nil
	})
	if err != nil || files < 50 {
		t.Errorf("read %d files: %v", files, err)
	}
}
