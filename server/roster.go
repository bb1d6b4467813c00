package server

import (
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
)

func (s *Server) getRoster(c echo.Context) error {
	roster, err := look(s, (*domain.State).WholeRoster)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, roster)
}

func (s *Server) postRoster(c echo.Context) error {
	var change domain.Roster
	if err := readJSON(c, maxUpload, &change); err != nil {
		return err
	}
	if err := s.changeRoster(c, change); err != nil {
		return err
	}
	return s.getRoster(c)
}

func (s *Server) postImport(c echo.Context) error {
	if pathID(c) == "people" {
		return answerImport(c, s.importPeople)
	}
	return answerImport(c, s.importRoster)
}

func (s *Server) changeRoster(c echo.Context, change domain.Roster) error {
	if len(entriesOf(change)) == 0 {
		return nil
	}
	var old domain.Roster
	if err := s.log.Administer(c.Request().Context(), func(state *domain.State, now time.Time) error {
		old = state.WholeRoster()
		return refusal(state.ChangeRoster(change, callerOf(c).Author, now))
	}); err != nil {
		return err
	}
	return s.audit(c, "changed roster", describeRosterChange(old, change))
}
