package reports_test

import (
	"bytes"
	"errors"
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/report"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	files "github.com/surgeline/surgeline/server/report"
)

func TestThePrintedReportHasEveryWordAndFigureOfTheScreen(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	s := reportSite(t)
	deskDay(s, "Hôpital Łódź")
	arriveAt(s, 71, "A3")
	handAt(s, 72, "A2", "A3")
	transferAt(s, 90, "PA3")
	transferAt(s, 95, "PA2")
	s.CommitUnits(0)
	s.Send("officer", "level.set", Data{"level": "red", "reason": strings.Repeat("Storm\n", 80)})
	clearAt(s, 200, "A1")
	read := exec.Command("pdftotext", "-raw", "-", "-")
	read.Stdin = bytes.NewReader(s.Get("chief", "/report.pdf").Body)
	text, err := read.Output()
	Must(t, err)
	printed := strings.Join(strings.Fields(string(text)), "")
	for _, section := range Decoded[report.Report](s.Get("chief", "/report")).Sections {
		lines := []string{section.Summary, section.Method, section.LeftOut}
		tables := section.Tables
		for _, part := range section.Parts {
			tables = append(tables, part.Tables...)
		}
		for _, table := range tables {
			for _, row := range table.Rows {
				lines = append(lines, strings.Join(printedRow(table, row), " "))
			}
		}
		for _, line := range lines {
			if !strings.Contains(printed, strings.Join(strings.Fields(line), "")) {
				t.Errorf("the PDF lacks %q", line)
			}
		}
	}
}

func TestAReportTooLongToPrintIsRefused(t *testing.T) {
	table := &report.Table{
		Columns: []report.Column{{Name: "Call"}}, Rows: slices.Repeat([][]any{{"C1"}}, files.MaxPrintedRows+1),
	}
	err := files.WritePDF(io.Discard, &report.Report{Sections: []*report.Section{{Tables: []*report.Table{table}}}})
	Same(t, "refused", errors.Is(err, files.ErrTooLong), true)
}

func TestTheReportDownloadsAsAPDF(t *testing.T) {
	file := reportSite(t).Get("chief", "/report.pdf")
	Same(t, "type and start", []string{file.Header.Get("Content-Type"), string(file.Body[:5])},
		"[application/pdf %PDF-]")
}
