package cad

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/cad"
	"github.com/surgeline/surgeline/server/internal/api"
)

func (h *Handlers) postCADMessages(c echo.Context) error {
	content, err := api.ReadBody(c, cad.MaxBytes)
	if err != nil {
		return err
	}
	outcome, err := h.Link.Receive(c.Request().Context(), api.Caller(c).Author, content)
	if err != nil {
		return cadProblem(err)
	}
	return c.JSON(http.StatusOK, outcome)
}

func cadProblem(err error) error {
	reason, refused := errors.AsType[*cad.Refusal](err)
	switch {
	case !refused:
		return err
	case reason.TooLarge:
		return api.TooLarge("%s", reason)
	}
	return api.BadRequest("%s", reason)
}

func (h *Handlers) getCAD(c echo.Context) error { return c.JSON(http.StatusOK, h.Link.Status()) }

func (h *Handlers) getCADMapping(c echo.Context) error {
	return c.JSON(http.StatusOK, echo.Map{"source": h.Link.Mapping().Source})
}

func (h *Handlers) postCADMapping(c echo.Context) error {
	u, err := api.ReadUpload(c, cad.MaxMappingBytes)
	if err != nil {
		return err
	}
	mapping, err := cad.ParseMapping(u.Name, u.Content)
	if u.Preview {
		mistakes, _ := errors.AsType[plan.Mistakes](err)
		return c.JSON(http.StatusOK,
			echo.Map{"source": mapping.Source, "mistakes": append(plan.Mistakes{}, mistakes...)})
	}
	if err == nil {
		err = h.Link.SetMapping(c.Request().Context(), mapping)
	}
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, cad.MappingChanged, u.Name, echo.Map{"source": mapping.Source})
}

func (h *Handlers) postCADTry(c echo.Context) (err error) {
	var body struct{ Mapping, Message string }
	if err := api.ReadJSON(c, cad.MaxBytes, &body); err != nil {
		return err
	}
	mapping := h.Link.Mapping()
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
	trial.Outcome, trial.Records, err = h.Link.Try(mapping, []byte(body.Message))
	if err != nil {
		return cadProblem(err)
	}
	return c.JSON(http.StatusOK, trial)
}
