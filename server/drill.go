package server

import (
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

// Drill is a simulated county that anyone may walk into.
type Drill interface {
	// Describe is the body of GET /drill.
	Describe() any
	// Enter makes a new person of one kind, and gives them a part to play.
	Enter(ctx context.Context, persona string) (account.Account, error)
	ChangeLoad(by int) error
}

// drillRoutes do not exist on a real server.
func (s *Server) drillRoutes() []route {
	if s.drill == nil {
		return nil
	}
	return []route{
		{http.MethodGet, "/drill", anyone, s.getDrill},
		{http.MethodPost, "/drill/enter", anyone, s.postDrillEnter},
		{http.MethodPost, "/drill/load", anyone, s.postDrillLoad},
	}
}

func (s *Server) getDrill(c echo.Context) error { return c.JSON(http.StatusOK, s.drill.Describe()) }

func (s *Server) postDrillEnter(c echo.Context) error {
	var body struct{ Persona string }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	visitor, err := s.drill.Enter(c.Request().Context(), body.Persona)
	if err != nil {
		return err
	}
	return s.letIn(c, account.Proof{Account: visitor}, "to the drill")
}

func (s *Server) postDrillLoad(c echo.Context) error {
	var body struct{ Change int }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	if body.Change != 1 && body.Change != -1 {
		return badRequest("change should be 1 to add load, or -1 to ease it.")
	}
	if err := s.drill.ChangeLoad(body.Change); err != nil {
		return err
	}
	return s.getDrill(c)
}
