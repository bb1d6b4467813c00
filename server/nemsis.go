package server

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/nemsis"
)

const nemsisSetting = "nemsis_agency"

func (s *Server) nemsisRoutes() []route {
	reporters := only(domain.Crew, domain.Officer)
	return []route{
		{http.MethodGet, "/nemsis", admins, s.getNEMSISAgency},
		{http.MethodPost, "/nemsis", admins, s.postNEMSISAgency},
		{http.MethodGet, "/patients/:id/nemsis.xml", reporters, s.exportNEMSIS(func(state *domain.State, c echo.Context) (domain.Response, error) {
			return state.Response(pathID(c), c.QueryParam("unit"), callerOf(c).Author)
		})},
		{http.MethodGet, "/departures/:id/nemsis.xml", reporters, s.exportNEMSIS(func(state *domain.State, c echo.Context) (domain.Response, error) {
			return state.Departure(pathID(c), callerOf(c).Author)
		})},
	}
}

func (s *Server) nemsisAgency(c echo.Context) (agency nemsis.Agency, err error) {
	if s.drill != nil {
		agency = nemsis.Agency{StateID: "DRILL", Number: "DRILL", State: "00"}
	}
	err = s.readSetting(c.Request().Context(), nemsisSetting, &agency)
	return agency, err
}

func (s *Server) getNEMSISAgency(c echo.Context) error {
	agency, err := s.nemsisAgency(c)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, agency)
}

func (s *Server) postNEMSISAgency(c echo.Context) error {
	var agency nemsis.Agency
	if err := readJSON(c, smallBody, &agency); err != nil {
		return err
	}
	if err := agency.Check(); err != nil {
		return badRequest("%v.", err)
	}
	if err := s.keepSetting(c.Request().Context(), nemsisSetting, agency); err != nil {
		return err
	}
	return s.audited(c, "changed NEMSIS identifiers", "", agency)
}

func (s *Server) exportNEMSIS(find func(*domain.State, echo.Context) (domain.Response, error)) echo.HandlerFunc {
	return func(c echo.Context) error {
		draft, err := s.nemsisDraft(c, find)
		if err != nil {
			return err
		}
		document, err := nemsis.Write(draft)
		if err != nil {
			return nemsisProblem(err)
		}
		return s.disclose(c, "exported to NEMSIS", "application/xml", `attachment; filename="nemsis-draft.xml"`, document)
	}
}

func (s *Server) nemsisDraft(c echo.Context, find func(*domain.State, echo.Context) (domain.Response, error)) (nemsis.Draft, error) {
	d := nemsis.Draft{Mode: c.QueryParam("mode"), Drill: s.drill != nil, Labels: map[string]string{}}
	err := s.log.View(func(state *domain.State) (err error) {
		d.Zone = state.Plan().Zone
		for _, field := range state.Plan().ShortForm.Add {
			d.Labels[field.ID] = field.Label
		}
		d.Response, err = find(state, c)
		return err
	})
	if err == nil {
		d.Form, err = s.unerasedForm(c.Request().Context(), d.Response.Form)
	}
	if err != nil {
		return d, err
	}
	if given := c.QueryParam("dispatched"); given != "" && d.Response.Dispatched.IsZero() {
		d.Response.Dispatched, err = time.Parse(time.RFC3339, given)
		if err != nil {
			return d, badRequest("dispatched should be a time like 2026-01-05T14:03:00Z.")
		}
	}
	d.Agency, err = s.nemsisAgency(c)
	if err == nil && d.Agency.Check() != nil {
		return d, newProblem(http.StatusConflict, "no_agency_ids", "An admin must first enter the agency's NEMSIS identifiers.")
	}
	return d, err
}

func (s *Server) unerasedForm(ctx context.Context, text domain.Text) (json.RawMessage, error) {
	fields, err := s.log.Fields(ctx, text, "form")
	if err == nil && fields == nil {
		err = s.refuseErased(ctx, text)
	}
	return fields["form"], err
}

func nemsisProblem(err error) error {
	switch {
	case errors.Is(err, nemsis.ErrNotInService):
		return newProblem(http.StatusConflict, "not_in_service", "NEMSIS needs the time back in service. Export this once the unit has cleared.")
	case errors.Is(err, nemsis.ErrNoDispatchTime):
		return newProblem(http.StatusConflict, "no_dispatch_time", "NEMSIS needs the time of dispatch, and none was recorded. Give it as dispatched.")
	case errors.Is(err, nemsis.ErrNoMode):
		return newProblem(http.StatusConflict, "no_response_mode", "NEMSIS needs the response mode, and none was recorded. Give it as mode: emergent or non_emergent.")
	}
	return err
}
