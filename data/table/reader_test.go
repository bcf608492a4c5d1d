package table

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ldna-gl/ldna-gl/data/text"
)

func openBytes(t *testing.T, raw string, names ...string) (*Reader, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "f")
	if err := os.WriteFile(path, []byte(raw), 0o600); err != nil {
		t.Fatal(err)
	}
	r, err := Open(t.Context(), path, text.Options{}, names...)
	if err == nil {
		t.Cleanup(r.Close)
	}
	return r, err
}

// show gives the header, then each row after its line.
func show(r *Reader, err error) string {
	if err != nil {
		return err.Error()
	}
	s := strings.Join(r.Header(), "|")
	for r.Next() {
		s += fmt.Sprintf(" / %d:%s", r.Line(), strings.Join(r.row.cells, "|"))
	}
	if r.Err() != nil {
		return r.Err().Error()
	}
	return s
}

func TestLayouts(t *testing.T) {
	for raw, want := range map[string]string{
		"w,n\ncat,1\ndog,2":                                  "w|n / 2:cat|1 / 3:dog|2",
		"w;n\ncat;1,5\ndog;2,5\n":                            "w|n / 2:cat|1,5 / 3:dog|2,5",
		"cat;1,5\ndog;2,5\n":                                 " / 1:cat|1,5 / 2:dog|2,5",
		"w\tn\na, b\t1\nc, d\t2\n":                           "w|n / 2:a, b|1 / 3:c, d|2",
		"id,gloss\na,x; y\nb,z; w\n":                         "id|gloss / 2:a|x; y / 3:b|z; w",
		"sep=|\nw|n\na,b|1\n":                                "w|n / 3:a,b|1",
		"My words,,\n,,\n\nw,p,n\ncat,x,1\n":                 "w|p|n / 5:cat|x|1",
		"Saved by A, B\n\nw,n\ncat,1\ndog,2\n":               "w|n / 4:cat|1 / 5:dog|2",
		"w,n\n\"a\nb \"\"c\"\"\",1\n d , \"2\"\n":            "w|n / 2:a\nb \"c\"|1 / 4:d|2",
		"w,n,p\na,1\nb\nc,3,x,y\n":                           "w|n|p / 2:a|1 / 3:b / 4:c|3|x|y",
		"id,name\nnan,null\nx,11.40\n":                       "id|name / 2:nan|null / 3:x|11.40",
		"cat,noun\nrun,verb\n":                               " / 1:cat|noun / 2:run|verb",
		"cat,n/a\ndog,2\nant,3\n":                            " / 1:cat|n/a / 2:dog|2 / 3:ant|3",
		"cat,c1390\ndog,1400\nant,1500\n":                    " / 1:cat|c1390 / 2:dog|1400 / 3:ant|1500",
		"cat\ndog,2\nant,3\n":                                " / 1:cat / 2:dog|2 / 3:ant|3",
		",Pisa,Lucca\nbee,ape,apa\n":                         "|Pisa|Lucca / 2:bee|ape|apa",
		"w,n\na,1\nw,n\nb,2\n":                               "w|n / 2:a|1 / 4:b|2",
		"\"\t9\nthe\t8\n\"\t7\n\"Go,\" he said\t6\n":         " / 1:\"|9 / 2:the|8 / 3:\"|7 / 4:\"Go,\" he said|6",
		"w,n\na,1\n\"b,2\nc,3\n":                             `f: line 3: a quote opens a cell and does not close it; close it, and write a quote inside a cell as ""`,
		",,\n,,\n":                                           "f: the table is empty",
		"a,b\nc,d\n" + strings.Repeat(",", maxColumns) + "x": "f: line 3: the row has more than 100,000 cells, which is the limit; export fewer columns",
	} {
		if got := show(Parse("f", raw)); got != want {
			t.Errorf("%.60q:\n got %q\nwant %q", raw, got, want)
		}
	}
}

func TestHopedNamesFindTheHeader(t *testing.T) {
	for raw, want := range map[string]string{
		"WORD,Sippe\ncat,x\n":       "WORD|Sippe / 2:cat|x",
		"word,1900,1950\ncat,4,2\n": "word|1900|1950 / 2:cat|4|2",
		"word,12\ncat,4\n":          " / 1:word|12 / 2:cat|4",
		"cat\nword\n":               " / 1:cat / 2:word",
		"My own list\n\nword\ncat":  "word / 4:cat",
	} {
		if got := show(Parse("f", raw, "word")); got != want {
			t.Errorf("%q:\n got %q\nwant %q", raw, got, want)
		}
	}
}

func TestColumnsAndNumbers(t *testing.T) {
	r, err := Parse("f", "Word;First use;x;y\ncat;1,500;1,500;1,501\ndog;2.5;2,5;\n")
	if err != nil || !r.Next() {
		t.Fatal(err)
	}
	for name, want := range map[string]float64{"first_use": 1500, "3": 1.5, "Y": 1.501} {
		column, err := r.Column(name)
		if got, _ := r.Number(column); err != nil || got != want {
			t.Errorf("%s: %v, %v", name, got, err)
		}
	}
	if notes := r.Notes(); len(notes) != 1 || !strings.Contains(notes[0], `1 ambiguous number read with a decimal comma`) {
		t.Errorf("notes: %q", notes)
	}
	const want = `f: there is no column "5"; the columns are 1 "Word", 2 "First use", 3 "x", 4 "y"`
	if _, err := r.Column("5"); err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
}

func TestLongFieldsStream(t *testing.T) {
	field := strings.Repeat("ab,\"\n", 28_000) + "z"
	rows := [][]string{{"id", "text"}}
	for i := range 12 {
		rows = append(rows, []string{fmt.Sprint(i), field})
	}
	var b bytes.Buffer
	if err := csv.NewWriter(&b).WriteAll(rows); err != nil {
		t.Fatal(err)
	}
	r, err := openBytes(t, b.String())
	if err != nil {
		t.Fatal(err)
	}
	n := 0
	for ; r.Next(); n++ {
		if r.Cell(1) != field || r.Line() != 2+n*28_001 {
			t.Errorf("row %d is on line %d with %d bytes", n, r.Line(), len(r.Cell(1)))
		}
	}
	if n != 12 || r.Err() != nil {
		t.Errorf("%d rows, %v", n, r.Err())
	}
	if got := show(openBytes(t, "a,b\n\""+strings.Repeat("x,y\n", maxRow/4+1))); !strings.Contains(got, "line 2: ") {
		t.Errorf("an endless cell: %.200s", got)
	}
}

// The counts are those of the data's own description.
func TestRealTables(t *testing.T) {
	dir := os.Getenv("LDNA_GL_TESTDATA")
	if dir == "" {
		t.Skip("set LDNA_GL_TESTDATA to the folder of real test data")
	}
	for path, want := range map[string]int{
		"colexification/wold/forms.csv":                   64_289,
		"typology/wals/values.csv":                        76_475,
		"dialects/alt-tuscany/ALT-standardized_forms.csv": 444,
		"dialects/tppsr/tppsr-db-v20-ipa-narrow.txt":      29_760,
	} {
		r, err := Open(t.Context(), filepath.Join(dir, path), text.Options{})
		if err != nil {
			t.Fatal(err)
		}
		rows := 0
		for r.Next() {
			rows++
		}
		if r.Close(); rows != want || r.Err() != nil {
			t.Errorf("%s: %d rows, want %d; %v", path, rows, want, r.Err())
		}
	}
}

func FuzzWellFormedCSVReadsAsInPackageCSV(f *testing.F) {
	for _, seed := range []string{"a,b\n1,2", "\"a\n\"\"\",b\n\n,\nc", "a;\"b\"\t|", "sep=;\n\"", "t\n\nw,n\na,1.5"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		if r, err := Parse("f", s, "w"); err == nil {
			for line := 0; r.Next(); line = r.Line() {
				if _, _ = r.Number(1); r.Line() <= line {
					t.Fatalf("line %d comes after %d", r.Line(), line)
				}
			}
		}
		reference := csv.NewReader(strings.NewReader(s))
		reference.FieldsPerRecord = -1
		records, err := reference.ReadAll()
		if err != nil || strings.Contains(s, "\r") {
			return
		}
		ours := splitter{rest: s, delimiter: ','}
		for _, record := range records {
			if want, ok := newRow(0, record); ok {
				if got, err := ours.next(); err != nil || !slices.Equal(got.cells, want.cells) {
					t.Fatalf("got %q, %v; want %q", got.cells, err, want.cells)
				}
			}
		}
	})
}
