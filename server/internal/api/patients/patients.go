package patients

import (
	"encoding/json"
	"slices"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/internal/api"
)

// chart is a patient with their text decrypted.
type chart struct {
	domain.Chart
	plan           *plan.Plan
	form, transfer map[string]json.RawMessage
	erased         bool
}

func (h *Handlers) openChart(c echo.Context) (opened chart, err error) {
	err = h.Log.View(func(state *domain.State) (err error) {
		opened.plan = state.Plan()
		opened.Chart, err = state.Chart(api.PathID(c), api.Caller(c).Author)
		return err
	})
	if err == nil {
		opened.form, err = h.Log.Fields(c.Request().Context(), opened.Form, "form")
	}
	if err == nil {
		opened.transfer, err = h.Log.Fields(c.Request().Context(), opened.Transfer, "received_by", "signature")
	}
	if err == nil && opened.form == nil {
		opened.erased, err = h.Log.Erased(c.Request().Context(), slices.Concat(opened.Form, opened.Transfer))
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

func (h *Handlers) getPatient(c echo.Context) error {
	opened, err := h.openChart(c)
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "read patient", api.PathID(c), patientReply{
		opened.PatientView, opened.form["form"], textOf(opened.transfer["received_by"]),
		textOf(opened.transfer["signature"]), opened.erased,
	})
}
