package table

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/surgeline/surgeline/internal/fuzzseed"
)

var testFields = []Field{NewField("unit", "id", "unit", "call sign"), NewField("place", "", "place")}

// readAll gives each row as "line unit place".
func readAll(content string) ([]string, error) {
	source, err := Open("sample", strings.NewReader(content))
	if err != nil {
		return nil, err
	}
	t, err := source.Table(testFields)
	if err != nil {
		return nil, err
	}
	defer t.Close()
	var columns [2]int
	for i, field := range testFields {
		columns[i], err = t.Choose(field, t.Candidates(field))
		if err != nil {
			return nil, err
		}
	}
	var got []string
	err = t.Each(func(row Row) error {
		got = append(got, fmt.Sprintf("%d %s %s", row.Line, row.Cell(columns[0]), row.Cell(columns[1])))
		return nil
	})
	return got, err
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func encoded(e encoding.Encoding, text string) string { return must(e.NewEncoder().String(text)) }

func gzipped(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	must(io.WriteString(w, text))
	must(0, w.Close())
	return packed.String()
}

func workbook(from1904 bool, rows ...[]any) string {
	book := excelize.NewFile()
	must(0, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
	must(0, book.SetCellValue("Sheet1", "A1", "Notes about this export"))
	must(book.NewSheet("Data"))
	for i, row := range rows {
		must(0, book.SetSheetRow("Data", fmt.Sprint("A", i+1), &row))
	}
	return must(book.WriteToBuffer()).String()
}

func TestEveryWayOfSavingATableReadsTheSame(t *testing.T) {
	const plain = "unit,place\nA1,Café Row\nA2,\n"
	want := []string{"2 A1 Café Row", "3 A2 "}
	for name, content := range map[string]string{
		"plain":             plain,
		"tabs":              strings.ReplaceAll(plain, ",", "\t"),
		"semicolons":        strings.ReplaceAll(plain, ",", ";"),
		"CRLF and a mark":   "\ufeff" + strings.ReplaceAll(plain, "\n", "\r\n"),
		"lone CR":           strings.ReplaceAll(plain, "\n", "\r"),
		"UTF-16":            encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), plain),
		"unmarked UTF-16BE": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), plain),
		"Windows-1252":      encoded(charmap.Windows1252, plain),
		"gzip":              gzipped(plain),
		"workbook":          workbook(false, []any{"unit", "place"}, []any{"A1", "Café Row"}, []any{"A2"}),
		"untidy":            "\" UNIT_ID \", Place (town) ,\n A1 , \"Cafe\u0301\u00a0 Row\" ,\nA2,NULL,",
		"synonym":           "Place,CallSign\nCafé Row,A1\nn/a,A2\n",
	} {
		if got, err := readAll(content); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestRowsKeepTheirLineInTheFile(t *testing.T) {
	got, err := readAll("sep=;\nUnits, by place\n\nunit;place\nA1;\"two\nlines; \"\"quoted\"\"\"\n;\nUnit;Place\nA2;x\nTotal;2\n")
	if want := []string{`5 A1 two lines; "quoted"`, "9 A2 x"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("text: got %q, %v", got, err)
	}
	got, err = readAll(workbook(false, []any{"Title"}, nil, []any{"", "unit", "place"}, nil, []any{"", 805, "x"}))
	if err != nil || !slices.Equal(got, []string{"5 805 x"}) {
		t.Errorf("workbook: got %q, %v", got, err)
	}
}

func TestAFileThatCannotBeReadSaysWhy(t *testing.T) {
	long := gzipped("unit,place\n" + strings.Repeat("A1,x\n", 5000))
	for want, content := range map[string]string{
		"is empty":                       "\n \n",
		"cut short":                      long[:len(long)-20],
		"save it as .xlsx or CSV":        string(oldWorkbookMagic) + "rest",
		"workbook is cut short":          workbook(false, []any{"unit"})[:500],
		"not an .xlsx workbook":          zipped("units.csv", "unit,place\n"),
		`line 1: either "Unit" or "unit`: "Unit,unit id,place\nA1,17,x\n",
	} {
		if _, err := readAll(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func zipped(name, content string) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	must(io.WriteString(must(w.Create(name)), content))
	must(0, w.Close())
	return packed.String()
}

func FuzzAnyFileGivesRowsInOrderOrAnError(f *testing.F) {
	add := func(content string) {
		for _, variant := range fuzzseed.Variants(content, 150) {
			f.Add(variant)
		}
	}
	add("unit,place\nA1,\"x\ny\"\n")
	add("sep=;\r\nunit;place\rA1;\xe9")
	add(gzipped("unit\tplace\nA1\tx\n"))
	add("\xff\xfeu\x00n\x00i\x00t\x00\n\x00A\x00")
	add(workbook(false, []any{"unit", "place"}, []any{"A1", 2}))
	f.Fuzz(func(t *testing.T, content string) {
		rows, err := readAll(content)
		if err != nil && !strings.Contains(err.Error(), "sample") {
			t.Errorf("%q does not name the file", err)
		}
		previous := 1
		for _, row := range rows {
			var line int
			must(fmt.Sscan(row, &line))
			if line <= previous || strings.ToValidUTF8(row, "") != row {
				t.Fatalf("row %q follows line %d", row, previous)
			}
			previous = line
		}
	})
}
