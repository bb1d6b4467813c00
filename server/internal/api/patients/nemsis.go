package patients

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/nemsis"
)

const nemsisSetting = "nemsis_agency"

func (h *Handlers) nemsisAgency(c echo.Context) (agency nemsis.Agency, err error) {
	if h.InDrill {
		agency = nemsis.Agency{StateID: "DRILL", Number: "DRILL", State: "00"}
	}
	err = h.Settings.Read(c.Request().Context(), nemsisSetting, &agency)
	return agency, err
}

func (h *Handlers) getNEMSISAgency(c echo.Context) error {
	agency, err := h.nemsisAgency(c)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, agency)
}

func (h *Handlers) postNEMSISAgency(c echo.Context) error {
	var agency nemsis.Agency
	if err := api.ReadJSON(c, api.SmallBodyBytes, &agency); err != nil {
		return err
	}
	if err := agency.Check(); err != nil {
		return api.BadRequest("%v.", err)
	}
	if err := h.Settings.Write(c.Request().Context(), nemsisSetting, agency); err != nil {
		return err
	}
	return h.Audit.Reply(c, "changed NEMSIS identifiers", "", agency)
}

// responseFinder finds the unit's response that a request names, if the caller may read it.
type responseFinder func(*domain.State, echo.Context) (domain.Response, error)

func patientResponse(state *domain.State, c echo.Context) (domain.Response, error) {
	return state.Response(api.PathID(c), c.QueryParam("unit"), api.Caller(c).Author)
}

func departureResponse(state *domain.State, c echo.Context) (domain.Response, error) {
	return state.Departure(api.PathID(c), api.Caller(c).Author)
}

func (h *Handlers) exportNEMSIS(find responseFinder) echo.HandlerFunc {
	return func(c echo.Context) error {
		draft, err := h.nemsisDraft(c, find)
		if err != nil {
			return err
		}
		document, err := nemsis.Write(draft)
		if err != nil {
			return nemsisProblem(err)
		}
		return h.sendDocument(c, "exported to NEMSIS", "application/xml", `attachment; filename="nemsis-draft.xml"`,
			document)
	}
}

func (h *Handlers) nemsisDraft(c echo.Context, find responseFinder) (nemsis.Draft, error) {
	d := nemsis.Draft{Mode: c.QueryParam("mode"), Drill: h.InDrill, Labels: map[string]string{}}
	err := h.Log.View(func(state *domain.State) (err error) {
		d.Zone = state.Plan().Zone
		for _, field := range state.Plan().ShortForm.Add {
			d.Labels[field.ID] = field.Label
		}
		d.Response, err = find(state, c)
		return err
	})
	if err == nil {
		d.Form, err = h.unerasedForm(c.Request().Context(), d.Response.Form)
	}
	if err != nil {
		return d, err
	}
	if given := c.QueryParam("dispatched"); given != "" && d.Response.Dispatched.IsZero() {
		d.Response.Dispatched, err = time.Parse(time.RFC3339, given)
		if err != nil {
			return d, api.BadRequest("dispatched should be a time like 2026-01-05T14:03:00Z.")
		}
	}
	d.Agency, err = h.nemsisAgency(c)
	if err == nil && d.Agency.Check() != nil {
		return d, api.NewProblem(http.StatusConflict, "no_agency_ids",
			"An admin must first enter the agency's NEMSIS identifiers.")
	}
	return d, err
}

func (h *Handlers) unerasedForm(ctx context.Context, text domain.Text) (json.RawMessage, error) {
	fields, err := h.Log.Fields(ctx, text, "form")
	if err == nil && fields == nil {
		err = h.checkNotErased(ctx, text)
	}
	return fields["form"], err
}

func nemsisProblem(err error) error {
	switch {
	case errors.Is(err, nemsis.ErrNotInService):
		return api.NewProblem(http.StatusConflict, "not_in_service",
			"NEMSIS needs the time back in service. Export this once the unit has cleared.")
	case errors.Is(err, nemsis.ErrNoDispatchTime):
		return api.NewProblem(http.StatusConflict, "no_dispatch_time",
			"NEMSIS needs the time of dispatch, and none was recorded. Give it as dispatched.")
	case errors.Is(err, nemsis.ErrNoMode):
		return api.NewProblem(http.StatusConflict, "no_response_mode",
			"NEMSIS needs the response mode, and none was recorded. Give it as mode: emergent or non_emergent.")
	}
	return err
}
