package plans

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
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/table"
	"github.com/surgeline/surgeline/server/whatif"
)

var errReplaying = api.NewProblem(http.StatusTooManyRequests, "busy",
	"Another file is being replayed. Try again in half a minute.")

// flagsToScreenWords rewords the file reader's messages, which name the command's flags.
var flagsToScreenWords = strings.NewReplacer("--units, or transport_units in --map,", "transport_units in the map",
	"--map", "the map")

// oneReplayAtATime bounds the memory, since a replay holds its whole file.
func (h *Handlers) oneReplayAtATime(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if !h.replaying.TryLock() {
			// Read the upload first: a browser that is cut off reports a lost connection, and not this reply.
			_, _ = io.CopyN(io.Discard, c.Request().Body, whatif.MaxBytes)
			return errReplaying
		}
		defer h.replaying.Unlock()
		return next(c)
	}
}

// currentScenario is the plan in force, with as many transport units as the roster has.
func currentScenario(state *domain.State) replay.Scenario {
	return replay.Scenario{Plan: state.Plan(), Fleet: len(state.TransportUnits())}
}

func (h *Handlers) getWhatIf(c echo.Context) error {
	current, err := api.View(h.Log, currentScenario)
	if err != nil {
		return err
	}
	builtin, err := builtinPlans()
	if err != nil {
		return err
	}
	others := []echo.Map{}
	for _, p := range builtin {
		if p.Source != current.Plan.Source {
			others = append(others, echo.Map{"value": p.ID, "label": p.Name})
		}
	}
	return c.JSON(http.StatusOK, echo.Map{
		"fleet": current.Fleet, "cap_minutes": replay.UsualCap.Minutes(), "plans": others,
		"max_bytes": whatif.MaxBytes, "max_rows": whatif.MaxRows,
	})
}

func (h *Handlers) postWhatIf(c echo.Context) error {
	request, file, err := readWhatIf(c)
	if err != nil {
		return err
	}
	current, err := api.View(h.Log, currentScenario)
	if err != nil {
		return err
	}
	report, err := request.Run(current, file)
	if err != nil {
		return answerFailedReplay(c, err)
	}
	return answerWhatIf(c, report)
}

func answerWhatIf(c echo.Context, report whatif.Report) error {
	for i, note := range report.Notes {
		report.Notes[i] = flagsToScreenWords.Replace(note)
	}
	page, err := report.HTML()
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"report": report, "html": page})
}

// readWhatIf reads a line of JSON with the choices, and then the file. The choices can hold a whole plan, so they would
// not fit in a URL.
func readWhatIf(c echo.Context) (request whatif.Request, file []byte, err error) {
	body, err := api.ReadBody(c, whatif.MaxBytes+2*plan.MaxBytes)
	if err != nil {
		return request, nil, err
	}
	choices, file, _ := bytes.Cut(body, []byte("\n"))
	if json.Unmarshal(choices, &request) != nil {
		return request, nil,
			api.BadRequest("The body should be one line of JSON with the choices, in whole numbers, and then the file.")
	}
	request.Name = cmp.Or(request.Name, "the file")
	return request, file, nil
}

// answerFailedReplay asks a question if the file could be read in more than one way, and otherwise refuses it.
func answerFailedReplay(c echo.Context, err error) error {
	if question, ok := errors.AsType[*history.Doubt](err); ok {
		options := slices.DeleteFunc(append([]string{}, question.Options...), func(option string) bool {
			return option == ""
		})
		return c.JSON(http.StatusOK, echo.Map{
			"question": echo.Map{"setting": question.Setting, "problem": question.Problem.Error(), "options": options},
		})
	}
	if errors.Is(err, table.ErrTooLarge) {
		return api.TooLarge("%s", flagsToScreenWords.Replace(err.Error()))
	}
	return api.BadRequest("%s", flagsToScreenWords.Replace(err.Error()))
}
