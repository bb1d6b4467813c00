package server

import (
	"cmp"
	"context"
	"errors"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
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

func (s *Server) getIncident(c echo.Context) error {
	reply, err := s.openScene(c.Request().Context(), pathID(c), callerOf(c).Author)
	if err != nil {
		return err
	}
	return s.audited(c, "read location", pathID(c), reply)
}

func (s *Server) openScene(ctx context.Context, id string, by domain.Author) (sceneReply, error) {
	scene, err := lookUp(s, func(state *domain.State) (domain.Scene, error) { return state.Scene(id, by) })
	if err != nil {
		return sceneReply{}, err
	}
	texts := textReader{log: s.log}
	reply := sceneReply{
		ID: id, LocationRev: scene.Rev, Location: texts.first(ctx, scene.Location, "location", "address"),
		PatientLocation: texts.first(ctx, scene.Patient, "location"), Phone: texts.first(ctx, scene.Location, "phone"), Notes: map[string]string{},
		Rested: scene.Rested,
	}
	for record, text := range scene.Notes {
		reply.Notes[record] = texts.first(ctx, text, "note")
	}
	reply.Erased = texts.erased
	return reply, texts.err
}

// textReader decrypts several texts, and remembers whether any was erased or could not be read.
type textReader struct {
	log    *sync.Log
	erased bool
	err    error
}

// first is the first of these fields that a text has.
func (r *textReader) first(ctx context.Context, text domain.Text, keys ...string) (found string) {
	fields, err := r.log.Fields(ctx, text, keys...)
	if fields == nil && err == nil && !r.erased {
		r.erased, err = r.log.Erased(ctx, text)
	}
	r.err = errors.Join(r.err, err)
	for _, key := range keys {
		found = cmp.Or(found, textOf(fields[key]))
	}
	return found
}
