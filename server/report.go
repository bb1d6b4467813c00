package server

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/report"
	files "github.com/surgeline/surgeline/server/report"
)

func (s *Server) reportRoutes() []route {
	readers := only(domain.Officer, domain.Chief)
	return []route{
		{http.MethodGet, "/report", readers, s.getReport},
		{http.MethodGet, "/report.csv", readers, s.reportAs("csv", "text/csv; charset=utf-8", files.WriteCSV)},
		{http.MethodGet, "/report.xlsx", readers, s.reportAs("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", files.WriteXLSX)},
		{http.MethodGet, "/report.pdf", readers, s.reportAs("pdf", "application/pdf", files.WritePDF)},
		{http.MethodGet, "/log.jsonl", officers, s.getLogLines},
	}
}

func (s *Server) buildReport(c echo.Context) (*report.Report, error) {
	section := c.QueryParam("section")
	if section != "" && !slices.Contains(report.SectionIDs(), section) {
		return nil, badRequest("section should be one of: %s.", strings.Join(report.SectionIDs(), ", "))
	}
	zone, err := look(s, func(state *domain.State) *time.Location { return state.Plan().Zone })
	if err != nil {
		return nil, err
	}
	now := s.log.Now()
	dates, err := report.ParseDates(c.QueryParam("from"), c.QueryParam("to"), zone, now)
	if err != nil {
		return nil, badRequest("There can be no such report: %s.", err)
	}
	from, to := dates.Bounds()
	period, err := domain.GatherPeriod(s.log.View, from, to, now)
	if err != nil {
		return nil, err
	}
	return report.Build(period, dates, section, s.drill != nil), nil
}

func (s *Server) getReport(c echo.Context) error {
	r, err := s.buildReport(c)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, r)
}

func (s *Server) reportAs(extension, contentType string, write func(io.Writer, *report.Report) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		r, err := s.buildReport(c)
		if err != nil {
			return err
		}
		var file bytes.Buffer
		if err := write(&file, r); errors.Is(err, files.ErrTooLong) {
			return tooLarge("This report is too long: %s.", err)
		} else if err != nil {
			return err
		}
		s.nameDownload(c, fmt.Sprintf("%s-%s-to-%s.%s", cmp.Or(c.QueryParam("section"), "report"), r.From, r.To, extension))
		return c.Blob(http.StatusOK, contentType, file.Bytes())
	}
}

// nameDownload takes only our own words and checked dates, so no user's text reaches a header or a file's name.
func (s *Server) nameDownload(c echo.Context, name string) {
	name = "surgeline-" + name
	if s.drill != nil {
		name = "DRILL-" + name
	}
	c.Response().Header().Set("Content-Disposition", `attachment; filename="`+name+`"`)
}
