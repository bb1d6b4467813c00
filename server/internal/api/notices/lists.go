package notices

import (
	"cmp"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/server/roster"
)

func (h *Handlers) getLists(c echo.Context) error {
	p, err := api.View(h.Log, (*domain.State).Plan)
	if err != nil {
		return err
	}
	lists, err := h.Notices.Lists(c.Request().Context(), p.Lists())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"lists": lists})
}

func (h *Handlers) postRecipient(c echo.Context) error {
	one := make([]notice.Recipient, 1)
	if err := api.ReadJSON(c, api.SmallBodyBytes, &one[0]); err != nil {
		return err
	}
	if err := h.Notices.SaveRecipients(c.Request().Context(), one); err != nil {
		return err
	}
	return h.Audit.Reply(c, "saved a recipient", one[0].Key(), one[0])
}

func (h *Handlers) postRecipientRemoval(c echo.Context) error {
	removed, err := h.Notices.RemoveRecipient(c.Request().Context(), api.PathID(c))
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "removed a recipient", removed.Key(), echo.Map{})
}

func (h *Handlers) postListImport(c echo.Context) error {
	return api.HandleImport(c, h.importRecipients)
}

func (h *Handlers) importRecipients(c echo.Context, u *api.Upload) error {
	rows, err := parseRecipients(u)
	if err != nil {
		return err
	}
	old, err := h.Notices.Recipients(c.Request().Context())
	if err != nil {
		return err
	}
	changes := api.Merge(u, old, rows, notice.Recipient.Key, fillInRecipient)
	if err := notice.CheckRecipientCount(len(old) + len(u.Summary.Added)); err != nil || u.Preview {
		return err
	}
	if err := h.Notices.SaveRecipients(c.Request().Context(), changes); err != nil {
		return err
	}
	return h.Audit.Write(c, "imported distribution lists", u.Summary.Counts())
}

func fillInRecipient(row *notice.Recipient, was notice.Recipient) {
	was.Name = cmp.Or(row.Name, was.Name)
	*row = was
}

// parseRecipients keeps the first row of a recipient who is in the file twice.
func parseRecipients(u *api.Upload) (recipients []notice.Recipient, err error) {
	rows, err := api.ParseUpload(u, roster.ParseRecipients)
	seen := map[string]bool{}
	for _, row := range rows {
		r := notice.Recipient{List: row.List, Name: row.Name, Address: row.Address, By: notice.Channel(row.By)}
		if err := r.Check(); err != nil {
			return nil, api.BadRequest("%s:%d: %v", u.Name, row.Line, err)
		}
		if !seen[r.Key()] {
			seen[r.Key()] = true
			recipients = append(recipients, r)
		}
	}
	return recipients, err
}
