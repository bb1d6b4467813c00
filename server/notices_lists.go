package server

import (
	"cmp"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/server/roster"
)

func (s *Server) getLists(c echo.Context) error {
	p, err := look(s, (*domain.State).Plan)
	if err != nil {
		return err
	}
	lists, err := s.notices.Lists(c.Request().Context(), p.Lists())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"lists": lists})
}

func (s *Server) postRecipient(c echo.Context) error {
	one := make([]notice.Recipient, 1)
	if err := readJSON(c, smallBody, &one[0]); err != nil {
		return err
	}
	if err := s.notices.SaveRecipients(c.Request().Context(), one); err != nil {
		return err
	}
	return s.audited(c, "saved a recipient", one[0].Key(), one[0])
}

func (s *Server) postRecipientRemoval(c echo.Context) error {
	removed, err := s.notices.RemoveRecipient(c.Request().Context(), pathID(c))
	if err != nil {
		return err
	}
	return s.audited(c, "removed a recipient", removed.Key(), echo.Map{})
}

func (s *Server) postListImport(c echo.Context) error { return answerImport(c, s.importRecipients) }

func (s *Server) importRecipients(c echo.Context, u *upload) error {
	rows, err := recipientsIn(u)
	if err != nil {
		return err
	}
	old, err := s.notices.Recipients(c.Request().Context())
	if err != nil {
		return err
	}
	changes := merge(u, old, rows, notice.Recipient.Key, keepRecipient)
	if err := notice.CheckRecipientCount(len(old) + len(u.summary.Added)); err != nil || u.preview {
		return err
	}
	if err := s.notices.SaveRecipients(c.Request().Context(), changes); err != nil {
		return err
	}
	return s.audit(c, "imported distribution lists", u.summary.counts())
}

func keepRecipient(row *notice.Recipient, was notice.Recipient) {
	was.Name = cmp.Or(row.Name, was.Name)
	*row = was
}

// recipientsIn takes a recipient who is in the file twice from the first row.
func recipientsIn(u *upload) (recipients []notice.Recipient, err error) {
	rows, err := parseUpload(u, roster.ParseRecipients)
	seen := map[string]bool{}
	for _, row := range rows {
		r := notice.Recipient{List: row.List, Name: row.Name, Address: row.Address, By: notice.Channel(row.By)}
		if err := r.Check(); err != nil {
			return nil, badRequest("%s:%d: %v", u.name, row.Line, err)
		}
		if !seen[r.Key()] {
			seen[r.Key()], recipients = true, append(recipients, r)
		}
	}
	return recipients, err
}
