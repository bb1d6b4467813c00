package server

import (
	"context"
	"encoding/json"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// disclose sends a document with patient text in it, once the read is in the audit trail.
func (s *Server) disclose(c echo.Context, action, contentType, disposition string, document []byte) error {
	if err := s.audit(c, action, pathID(c)); err != nil {
		return err
	}
	c.Response().Header().Set("Content-Disposition", disposition)
	return c.Blob(http.StatusOK, contentType, document)
}

// refuseErased keeps a document from going out as if its text had never been written.
func (s *Server) refuseErased(ctx context.Context, text domain.Text) error {
	erased, err := s.log.Erased(ctx, text)
	if erased {
		return errErased
	}
	return err
}

// chart is a patient with their text decrypted.
type chart struct {
	domain.Chart
	plan           *plan.Plan
	form, transfer map[string]json.RawMessage
	erased         bool
}

func (s *Server) openChart(c echo.Context) (opened chart, err error) {
	err = s.log.View(func(state *domain.State) (err error) {
		opened.plan = state.Plan()
		opened.Chart, err = state.Chart(pathID(c), callerOf(c).Author)
		return err
	})
	if err == nil {
		opened.form, err = s.log.Fields(c.Request().Context(), opened.Form, "form")
	}
	if err == nil {
		opened.transfer, err = s.log.Fields(c.Request().Context(), opened.Transfer, "received_by", "signature")
	}
	if err == nil && opened.form == nil {
		opened.erased, err = s.log.Erased(c.Request().Context(), slices.Concat(opened.Form, opened.Transfer))
	}
	return opened, err
}

type patientReply struct {
	*domain.PatientView
	Form       json.RawMessage `json:"form"`
	ReceivedBy string          `json:"received_by,omitempty"`
	Signature  string          `json:"signature,omitempty"`
	Erased     bool            `json:"erased,omitempty"`
}

func (s *Server) getPatient(c echo.Context) error {
	opened, err := s.openChart(c)
	if err != nil {
		return err
	}
	return s.audited(c, "read patient", pathID(c), patientReply{
		opened.PatientView, opened.form["form"], textOf(opened.transfer["received_by"]), textOf(opened.transfer["signature"]), opened.erased,
	})
}

// textOf is a JSON string's text. Any other value is given as it was written, so that it is not lost.
func textOf(raw json.RawMessage) (text string) {
	if json.Unmarshal(raw, &text) != nil {
		return string(raw)
	}
	return text
}
