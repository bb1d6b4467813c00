package server_test

import (
	"bytes"
	"errors"
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/report"
	files "github.com/surgeline/surgeline/server/report"
)

func TestThePrintedReportHasEveryWordAndFigureOfTheScreen(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	s := reportSite(t)
	s.deskDay("Hôpital Łódź")
	s.arriveAt(71, "A3")
	s.handAt(72, "A2", "A3")
	s.transferAt(90, "PA3")
	s.transferAt(95, "PA2")
	s.commit(0)
	s.send("officer", "level.set", data{"level": "red", "reason": strings.Repeat("Storm\n", 80)})
	s.clearAt(200, "A1")
	read := exec.Command("pdftotext", "-raw", "-", "-")
	read.Stdin = bytes.NewReader(s.get("chief", "/report.pdf").body)
	text, err := read.Output()
	must(t, err)
	printed := strings.Join(strings.Fields(string(text)), "")
	for _, section := range decoded[report.Report](s.get("chief", "/report")).Sections {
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
	table := &report.Table{Columns: []report.Column{{Name: "Call"}}, Rows: slices.Repeat([][]any{{"C1"}}, files.MaxPrintedRows+1)}
	err := files.WritePDF(io.Discard, &report.Report{Sections: []*report.Section{{Tables: []*report.Table{table}}}})
	same(t, "refused", errors.Is(err, files.ErrTooLong), true)
}
