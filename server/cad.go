package server

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/cad"
)

func (s *Server) cadRoutes() []route {
	const get, post = http.MethodGet, http.MethodPost
	return []route{
		{post, "/cad/messages", only(domain.Feed), s.postCADMessages},
		{get, "/cad", only(domain.Admin, domain.Officer, domain.Dispatcher), s.getCAD},
		{get, "/cad/mapping", admins, s.getCADMapping},
		{post, "/cad/mapping", admins, s.postCADMapping},
		{post, "/cad/try", admins, s.postCADTry},
	}
}

func (s *Server) postCADMessages(c echo.Context) error {
	content, err := readBody(c, cad.MaxBytes)
	if err != nil {
		return err
	}
	outcome, err := s.cad.Receive(c.Request().Context(), callerOf(c).Author, content)
	if err != nil {
		return cadProblem(err)
	}
	return c.JSON(http.StatusOK, outcome)
}

func cadProblem(err error) error {
	refusal, refused := errors.AsType[*cad.Refusal](err)
	switch {
	case !refused:
		return err
	case refusal.TooLarge:
		return tooLarge("%s", refusal)
	}
	return badRequest("%s", refusal)
}

func (s *Server) getCAD(c echo.Context) error { return c.JSON(http.StatusOK, s.cad.Status()) }

func (s *Server) getCADMapping(c echo.Context) error {
	return c.JSON(http.StatusOK, echo.Map{"source": s.cad.Mapping().Source})
}

func (s *Server) postCADMapping(c echo.Context) error {
	u, err := readUpload(c, cad.MaxMappingBytes)
	if err != nil {
		return err
	}
	mapping, err := cad.ParseMapping(u.name, u.content)
	if mistakes, _ := errors.AsType[plan.Mistakes](err); u.preview {
		return c.JSON(http.StatusOK, echo.Map{"source": mapping.Source, "mistakes": append(plan.Mistakes{}, mistakes...)})
	}
	if err == nil {
		err = s.cad.SetMapping(c.Request().Context(), mapping)
	}
	if err != nil {
		return err
	}
	return s.audited(c, cad.MappingChanged, u.name, echo.Map{"source": mapping.Source})
}

func (s *Server) postCADTry(c echo.Context) (err error) {
	var body struct{ Mapping, Message string }
	if err := readJSON(c, cad.MaxBytes, &body); err != nil {
		return err
	}
	mapping := s.cad.Mapping()
	if body.Mapping != "" {
		mapping, err = cad.ParseMapping("the mapping", []byte(body.Mapping))
		if err != nil {
			return err
		}
	}
	var trial struct {
		cad.Outcome
		Records []domain.Record `json:"records"`
	}
	trial.Outcome, trial.Records, err = s.cad.Try(mapping, []byte(body.Message))
	if err != nil {
		return cadProblem(err)
	}
	return c.JSON(http.StatusOK, trial)
}
