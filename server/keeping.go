package server

import (
	"errors"
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

var (
	errErased         = newProblem(http.StatusGone, "erased", "The patient text was erased after the agency's retention period. Times and counts are kept.")
	errClockDisagrees = newProblem(http.StatusConflict, "clock_disagrees",
		"The server's clock and this device's differ by over five minutes. Set whichever is wrong, then confirm.")
	errSetByFlag = newProblem(http.StatusConflict, "set_by_flag", "The server was started with --retention-days, so the period can only be changed there.")
)

func (s *Server) keepingRoutes() []route {
	return []route{
		{http.MethodGet, "/keeping", admins, s.getKeeping},
		{http.MethodGet, "/keeping/retention", admins, s.getRetentionDue},
		{http.MethodPost, "/keeping/retention", admins, s.postRetention},
		{http.MethodPost, "/keeping/clock", admins, s.postClock},
	}
}

type keepingReply struct {
	Backups   keeping.BackupStatus    `json:"backups"`
	Retention keeping.RetentionStatus `json:"retention"`
	Keys      keys.Stage              `json:"keys"`
	SetAside  []string                `json:"set_aside"`
}

func (s *Server) getKeeping(c echo.Context) error {
	aside, err := keeping.SetAside(s.folder)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, keepingReply{s.agency.Backups.Status(), s.agency.Retention.Status(), s.folder.Keys.Stage(), aside})
}

func (s *Server) getRetentionDue(c echo.Context) error {
	days, err := strconv.Atoi(c.QueryParam("days"))
	if err != nil {
		return badRequest("days should be a whole number.")
	}
	due, err := s.agency.Retention.Due(c.Request().Context(), days)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"records": due})
}

func (s *Server) postRetention(c echo.Context) error {
	var body struct {
		Days *int `json:"days"`
	}
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	if body.Days == nil {
		return badRequest("Give days: how long patient text is kept, or 0 for ever.")
	}
	if err := s.agency.Retention.Set(c.Request().Context(), callerOf(c).Author, *body.Days); err != nil {
		return err
	}
	return s.getKeeping(c)
}

func (s *Server) postClock(c echo.Context) error {
	var body struct{ Now string }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	now, err := time.Parse(time.RFC3339, body.Now)
	if err != nil {
		return badRequest("Give now: the time by your own clock, like 2026-01-05T14:03:00Z.")
	}
	err = s.log.ConfirmClock(c.Request().Context(), now)
	if errors.Is(err, sync.ErrClockDisagrees) {
		return errClockDisagrees
	} else if err != nil {
		return err
	}
	s.agency.Retention.Wake()
	return s.audited(c, "confirmed the server's clock", now.UTC().Format(time.RFC3339), s.log.ClockStatus())
}
