package server

import (
	"fmt"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
)

// maxUpload is the limit for a file, and for a roster sent as JSON.
const maxUpload = 8 << 20

// look gives something from the committed state.
func look[T any](s *Server, at func(*domain.State) T) (seen T, err error) {
	err = s.log.View(func(state *domain.State) error { seen = at(state); return nil })
	return seen, err
}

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

func (s *Server) changeRoster(c echo.Context, change domain.Roster) error {
	if len(change.Units)+len(change.Stations)+len(change.Hospitals)+len(change.RunCards) == 0 {
		return nil
	}
	ctx, by := c.Request().Context(), callerOf(c).Author
	if err := s.log.Administer(ctx, func(state *domain.State, now time.Time) error {
		return refusal(state.ChangeRoster(change, by, now))
	}); err != nil {
		return err
	}
	return s.accounts.Audit(ctx, by, "changed roster", fmt.Sprintf("units: %d, stations: %d, hospitals: %d, run cards: %d",
		len(change.Units), len(change.Stations), len(change.Hospitals), len(change.RunCards)))
}
