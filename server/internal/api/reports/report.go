package reports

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
	"github.com/surgeline/surgeline/server/internal/api"
	files "github.com/surgeline/surgeline/server/report"
)

func (h *Handlers) buildReport(c echo.Context) (*report.Report, error) {
	section := c.QueryParam("section")
	if section != "" && !slices.Contains(report.SectionIDs(), section) {
		return nil, api.BadRequest("section should be one of: %s.", strings.Join(report.SectionIDs(), ", "))
	}
	zone, err := api.View(h.Log, func(state *domain.State) *time.Location { return state.Plan().Zone })
	if err != nil {
		return nil, err
	}
	now := h.Log.Now()
	dates, err := report.ParseDates(c.QueryParam("from"), c.QueryParam("to"), zone, now)
	if err != nil {
		return nil, api.BadRequest("There can be no such report: %s.", err)
	}
	from, to := dates.Bounds()
	period, err := domain.GatherPeriod(h.Log.View, from, to, now)
	if err != nil {
		return nil, err
	}
	return report.Build(period, dates, section, h.InDrill), nil
}

func (h *Handlers) getReport(c echo.Context) error {
	r, err := h.buildReport(c)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, r)
}

func (h *Handlers) reportAs(
	extension, contentType string, write func(io.Writer, *report.Report) error,
) echo.HandlerFunc {
	return func(c echo.Context) error {
		r, err := h.buildReport(c)
		if err != nil {
			return err
		}
		var file bytes.Buffer
		err = write(&file, r)
		if errors.Is(err, files.ErrTooLong) {
			return api.TooLarge("This report is too long: %s.", err)
		}
		if err != nil {
			return err
		}
		h.setDownloadName(c,
			fmt.Sprintf("%s-%s-to-%s.%s", cmp.Or(c.QueryParam("section"), "report"), r.From, r.To, extension))
		return c.Blob(http.StatusOK, contentType, file.Bytes())
	}
}

// setDownloadName puts the name in a header unescaped, so it must hold no text of a user's.
func (h *Handlers) setDownloadName(c echo.Context, name string) {
	name = "surgeline-" + name
	if h.InDrill {
		name = "DRILL-" + name
	}
	c.Response().Header().Set("Content-Disposition", `attachment; filename="`+name+`"`)
}
