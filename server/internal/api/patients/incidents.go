package patients

import (
	"context"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
)

type sceneReply struct {
	ID              string            `json:"id"`
	LocationRev     string            `json:"location_rev,omitempty"`
	Location        string            `json:"location"`
	PatientLocation string            `json:"patient_location,omitempty"`
	Phone           string            `json:"phone,omitempty"`
	Notes           map[string]string `json:"notes,omitempty"`
	Rested          bool              `json:"rested,omitempty"`
	Erased          bool              `json:"erased,omitempty"`
}

func (h *Handlers) getIncident(c echo.Context) error {
	reply, err := h.openScene(c.Request().Context(), api.PathID(c), api.Caller(c).Author)
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "read location", api.PathID(c), reply)
}

func (h *Handlers) openScene(ctx context.Context, id string, by domain.Author) (sceneReply, error) {
	scene, err := api.Find(h.Log, func(state *domain.State) (domain.Scene, error) { return state.Scene(id, by) })
	if err != nil {
		return sceneReply{}, err
	}
	texts := textReader{log: h.Log}
	reply := sceneReply{
		ID: id, LocationRev: scene.Rev, Location: texts.first(ctx, scene.Location, "location", "address"),
		PatientLocation: texts.first(ctx, scene.Patient, "location"), Phone: texts.first(ctx, scene.Location, "phone"),
		Notes:  map[string]string{},
		Rested: scene.Rested,
	}
	for record, text := range scene.Notes {
		reply.Notes[record] = texts.first(ctx, text, "note")
	}
	reply.Erased = texts.erased
	return reply, texts.err
}
