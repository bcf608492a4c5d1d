package wordlist

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const book = `The Project Gutenberg eBook of Rain

*** START OF THE PROJECT GUTENBERG EBOOK RAIN, A ***
LONG TITLE ***

Produced by a
program

It _un_did   5

all.
End of the Project Gutenberg EBook of Rain
*** END OF THE PROJECT GUTENBERG EBOOK RAIN ***
Licence
`

var texts = []reading{
	{content: book, want: "9:It|9:undid|11:all", note: "8 lines of Project Gutenberg's"},
	{content: "Rain, rain,\n\tdon’t stay;\n'tis _so_ wet-through.  10", want: "1:Rain|1:rain|2:don’t|2:stay|3:tis|3:so|3:wet|3:through", note: "running text"},
	{content: "Words, words, words\nand no more, I say", want: "1:Words|1:words|1:words|2:and|2:no|2:more|2:I|2:say"},
	{content: "“No,” I said, once.\n“Go,” he said, twice.", opt: Options{Column: "2"}, want: "1:No|1:I|1:said|1:once|2:Go|2:he|2:said|2:twice", note: "--column ignored"},
	{content: "a\nb\na", opt: Options{Format: "text"}, want: "1:a|2:b|3:a"},
	{name: ".tsv", content: "MRK.1.1\t\"So it began\n\nMRK.1.2\tand so on\"", want: "1:So|1:it|1:began|3:and|3:so|3:on", note: "2 verse ids"},
	{content: "id\ttext\n1 John 1:1\tSo it began\n\"X.2\"\t\"and so on\"", want: "2:So|2:it|2:began|3:and|3:so|3:on", note: "the header"},
	{content: "[1:1] So it began\n[1:2] and so on", want: "1:So|1:it|1:began|2:and|2:so|2:on"},
	{content: "我们 喜欢 读书。", want: "1:我们|1:喜欢|1:读书", note: "as the spaces part them"},
	{content: "今日はコーヒーだ。", want: "1:今|1:日|1:は|1:コーヒー|1:だ", note: "each character"},
	{content: "我们\n喜欢\n", want: "1:我们|2:喜欢"},
	{content: "ฉันกินข้าว ที่บ้าน", opt: Options{Format: "text"}, want: "1:ฉันกินข้าว|1:ที่บ้าน", note: "run of letters"},
	{content: "1 2 3.", opt: Options{Format: "text"}, fail: "no word was found"},
	{
		content: "<cesDoc><cesHeader><h>Title</h></cesHeader><text><seg>\n a\n b</seg><seg/><seg>c&amp;d</seg></text></cesDoc>",
		opt:     Options{Element: "orth"}, want: "1:a|1:b|3:c|3:d", note: "--element ignored",
	},
	{
		content: `<TEI><teiHeader>x</teiHeader><l>a<hi>b</hi>c<lb break="no"/>d</l><l><choice> <orig>vs</orig> <reg>us</reg></choice></l></TEI>`,
		opt:     Options{Format: "text"}, want: "1:abcd|2:vs",
	},
	{content: "<t><h>x</h><l>a<lb/>b</l><l>c</l></t>", opt: Options{Format: "text", Element: "l"}, want: "1:a|1:b|2:c"},
}

func TestRunningText(t *testing.T) { check(t, texts) }

func checkSpans(t *testing.T, l *List) {
	t.Helper()
	line, at := l.FirstLine(), 0
	for i := range l.Len() {
		start, end := l.Span(i)
		line += strings.Count(l.Text()[at:start], "\n")
		if at = end; l.Text()[start:end] != l.Word(i) || l.Line(i) != line || l.Count(i) != 1 {
			t.Fatalf("entry %d, %q, is on line %d, not %d", i, l.Word(i), l.Line(i), line)
		}
	}
}

func TestTextKeepsItsLines(t *testing.T) {
	l, err := ParseText("f", book)
	if err != nil || l.Text() != "It undid   5\n\nall.\n" || l.FirstLine() != 9 {
		t.Fatalf("%+v, %v", l, err)
	}
	checkSpans(t, l)
	if l, err = ParseText("f", book+book); err != nil || show(l) != "9:It|9:undid|11:all|23:It|23:undid|25:all" {
		t.Errorf("two books: %s, %v", show(l), err)
	}
}

func TestAParagraphMayBeLongerThanALineOfAList(t *testing.T) {
	l, err := Open(t.Context(), write(t, filepath.Join(t.TempDir(), "f"), "Title\n\n"+strings.Repeat("on and ", 20_000)), Options{})
	if err != nil || l.Len() != 40_001 {
		t.Errorf("got %v", err)
	}
}

func TestRealTexts(t *testing.T) {
	dir := os.Getenv("LDNA_GL_TESTDATA")
	if dir == "" {
		t.Skip("set LDNA_GL_TESTDATA to the folder of real test data")
	}
	for pattern, unwanted := range map[string]string{"texts/*/*.txt": "Literary Archive", "bibles/mark/*.tsv": "MRK.", "bibles/ces-samples/*.xml": "CES standards"} {
		paths, _ := filepath.Glob(filepath.Join(dir, pattern))
		if len(paths) == 0 {
			t.Errorf("no file is %s", pattern)
		}
		for _, path := range paths {
			l, err := Open(t.Context(), path, Options{})
			if err != nil || !l.Running() || strings.Contains(l.Text(), unwanted) {
				t.Fatalf("%s is not the text alone: %v", path, err)
			}
			checkSpans(t, l)
			// The data's own description gives this line.
			if before, _, ok := strings.Cut(l.Text(), "Oh my blacke Soule! now"); ok && l.FirstLine()+strings.Count(before, "\n") != 18895 {
				t.Errorf("the sonnet starts on line %d", l.FirstLine()+strings.Count(before, "\n"))
			}
		}
	}
}
