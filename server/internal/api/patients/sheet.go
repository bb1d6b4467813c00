package patients

import (
	"bytes"
	"cmp"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/sheet"
)

func (h *Handlers) getSheet(c echo.Context) error {
	opened, err := h.openChart(c)
	if err != nil {
		return err
	}
	if opened.form == nil {
		return cmp.Or[error](h.checkNotErased(c.Request().Context(), opened.Form),
			api.NewProblem(http.StatusNotFound, "no_short_form", "This patient has no short form yet."))
	}
	var document bytes.Buffer
	if err := sheet.Write(&document, h.sheetOf(opened)); err != nil {
		return err
	}
	return h.sendDocument(c, "printed patient", "application/pdf", `inline; filename="short-form.pdf"`,
		document.Bytes())
}

func (h *Handlers) sheetOf(c chart) sheet.Sheet {
	page := sheet.Sheet{
		Agency: c.plan.Name, Drill: h.InDrill, Zone: c.plan.Zone,
		Unit: c.Unit, Incident: c.Incident, Hospital: c.HospitalName, Care: string(c.Care),
		Dispatched: c.Dispatched, Arrived: orZero(c.ArrivedAt), Transferred: orZero(c.TransferredAt),
		ReportDue:  c.ReportDue,
		ReceivedBy: textOf(c.transfer["received_by"]), Signature: textOf(c.transfer["signature"]), Form: c.form["form"],
	}
	for _, link := range c.Chain {
		page.Custody = append(page.Custody, sheet.Holder{Unit: link.Unit, At: link.At, ApprovedBy: link.ApprovedBy})
	}
	for _, field := range c.plan.ShortForm.Add {
		page.Added = append(page.Added, sheet.Field{ID: field.ID, Label: field.Label})
	}
	return page
}

func orZero(t *time.Time) time.Time {
	if t == nil {
		return time.Time{}
	}
	return *t
}
