package server

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
	"github.com/surgeline/surgeline/server/table"
	"github.com/surgeline/surgeline/server/whatif"
)

var errReplaying = newProblem(http.StatusTooManyRequests, "busy", "Another file is being replayed. Try again in half a minute.")

// onAScreen rewords the reader's mentions of flags.
var onAScreen = strings.NewReplacer("--units, or transport_units in --map,", "transport_units in the map", "--map", "the map")

func (s *Server) whatIfRoutes() []route {
	planners := only(domain.Officer, domain.Chief)
	return []route{
		{http.MethodGet, "/whatif", planners, s.getWhatIf},
		{http.MethodPost, "/whatif", planners, s.oneReplayAtATime(s.postWhatIf)},
	}
}

// oneReplayAtATime bounds the memory, since a replay holds its whole file.
func (s *Server) oneReplayAtATime(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if !s.replaying.TryLock() {
			// A browser that is cut off while it uploads reports a lost connection, and not our answer.
			_, _ = io.CopyN(io.Discard, c.Request().Body, whatif.MaxBytes)
			return errReplaying
		}
		defer s.replaying.Unlock()
		return next(c)
	}
}

// ownScenario is the plan in force, with as many transport units as the roster has.
func ownScenario(state *domain.State) replay.Scenario {
	return replay.Scenario{Plan: state.Plan(), Fleet: len(state.TransportUnits())}
}

func (s *Server) getWhatIf(c echo.Context) error {
	own, err := look(s, ownScenario)
	builtin, unread := builtinPlans()
	if err := errors.Join(err, unread); err != nil {
		return err
	}
	others := []echo.Map{}
	for _, p := range builtin {
		if p.Source != own.Plan.Source {
			others = append(others, echo.Map{"value": p.ID, "label": p.Name})
		}
	}
	return c.JSON(http.StatusOK, echo.Map{
		"fleet": own.Fleet, "cap_minutes": replay.UsualCap.Minutes(), "plans": others,
		"max_bytes": whatif.MaxBytes, "max_rows": whatif.MaxRows,
	})
}

func (s *Server) postWhatIf(c echo.Context) error {
	request, file, err := readWhatIf(c)
	if err != nil {
		return err
	}
	own, err := look(s, ownScenario)
	if err != nil {
		return err
	}
	report, err := request.Run(own, file)
	if err != nil {
		return askOrRefuse(c, err)
	}
	return answerWhatIf(c, report)
}

func answerWhatIf(c echo.Context, report whatif.Report) error {
	for i, note := range report.Notes {
		report.Notes[i] = onAScreen.Replace(note)
	}
	page, err := report.HTML()
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"report": report, "html": page})
}

// readWhatIf reads a line of JSON and then the file. A map or a plan among the choices would not fit in a URL.
func readWhatIf(c echo.Context) (request whatif.Request, file []byte, err error) {
	body, err := readBody(c, whatif.MaxBytes+2*plan.MaxBytes)
	if err != nil {
		return request, nil, err
	}
	choices, file, _ := bytes.Cut(body, []byte("\n"))
	if json.Unmarshal(choices, &request) != nil {
		return request, nil, badRequest("The body should be one line of JSON with the choices, in whole numbers, and then the file.")
	}
	request.Name = cmp.Or(request.Name, "the file")
	return request, file, nil
}

func askOrRefuse(c echo.Context, err error) error {
	if doubt, ok := errors.AsType[*history.Doubt](err); ok {
		options := slices.DeleteFunc(append([]string{}, doubt.Options...), func(option string) bool { return option == "" })
		return c.JSON(http.StatusOK, echo.Map{"question": echo.Map{"setting": doubt.Setting, "problem": doubt.Problem.Error(), "options": options}})
	}
	if errors.Is(err, table.ErrTooLarge) {
		return tooLarge("%s", onAScreen.Replace(err.Error()))
	}
	return badRequest("%s", onAScreen.Replace(err.Error()))
}
