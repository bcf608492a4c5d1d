package wordlist

import (
	"strings"
	"testing"
)

const tei = `<?xml version="1.0"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><date>2020</date></teiHeader><body>
<entry n="7"><form><orth>ab<hi>c</hi></orth></form></entry>
<entry n="8"><date when="1611-05-02">1650</date><form><orth> b
 c </orth><orth/></form><cit><date>c1400</date></cit>
<re><orth>sub</orth><date when="1700"/></re></entry>
</body></TEI>`

var documents = []reading{
	{content: tei, want: "3:abc|4:b c|6:sub", note: "1 empty element skipped (line 5)"},
	{content: tei, opt: Options{Element: "tei:form/orth", Column: "w"}, want: "3:abc|4:b c", note: "--column ignored"},
	{content: tei, opt: Options{Value: "date"}, want: "3:abc|4:b c=1400|6:sub=1700", note: "1 entry with several values"},
	{content: tei, opt: Options{Value: "date@when"}, want: "3:abc|4:b c=1611|6:sub=1700", note: "1 entry without a value (line 3)"},
	{content: tei, opt: Options{Element: "form/orth", Value: "@n"}, want: "3:abc=7|4:b c=8"},
	{content: tei, opt: Options{Element: "hw"}, fail: `no element or attribute "hw"; name one with --element (the commonest are orth, date, `},
	{content: tei, opt: Options{Value: "year"}, fail: "name one with --value"},
	{content: "<d><e><hw>a</hw></e></d>", fail: "Name one with --element (the commonest are hw)"},
	{content: `<d><w l="a" year="1500"/><w l="b"/></d>`, opt: Options{Element: "w@l", Value: "year"}, want: "1:a=1500|1:b"},
	{
		content: "<d><y>1989</y><s><e><g><hw>a</hw></g></e><e><g><hw>b</hw></g><q><y>1500</y></q></e><e><y>1600</y></e><e><hw>c</hw></e></s></d>",
		opt:     Options{Element: "hw", Value: "y"}, want: "1:a|1:b=1500|1:c",
	},
	{content: "<d><s><hw>a</hw><y>1</y><hw>b</hw><y>2</y></s></d>", opt: Options{Element: "hw", Value: "y"}, fail: "gives no word a value"},
	{
		content: `<!DOCTYPE d [<!ENTITY th "&#254;"><!ENTITY far SYSTEM "other.txt"><!ENTITY two "&th;&th;">]>` +
			`<d><orth>&th;&amacr;e&#x301;&eacute;</orth><orth>&far;</orth><orth>&two;</orth><orth>&amp;lt;<![CDATA[<]]>&notit; & b</orth></d>`,
		want: "1:þāéé|1:&far;|1:&th;&th;|1:&lt;<&notit; & b", note: "with an undefined entity",
	},
	{content: "<?xml version='1.1' encoding='ISO-8859-2'?><orth>\xb3</orth>", want: "1:ł"},
	{content: "<d>\n<orth>a</d>", fail: "line 2: <orth> is closed by </d>"},
	{name: ".xml", content: "<d>\n<orth>a</orth><or", fail: "line 2: the file ends inside <d>"},
	{name: ".xml", content: strings.Repeat("<a>", 300), fail: "nest more than 256 deep"},
	{name: ".xml", content: "<d><!--" + strings.Repeat("x", 17<<20), fail: "longer than 16 MB"},
	{name: ".xml", content: `<!DOCTYPE d [<!ENTITY x "` + strings.Repeat("x", 1000) + `">]><d>` + strings.Repeat("&x;", 20_000), fail: "longer than 16 MB"},
}

func TestXML(t *testing.T) { check(t, documents) }
