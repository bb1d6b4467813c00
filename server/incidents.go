package server

import (
	"cmp"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
)

type sceneReply struct {
	ID              string            `json:"id"`
	LocationRev     string            `json:"location_rev,omitempty"`
	Location        string            `json:"location"`
	PatientLocation string            `json:"patient_location,omitempty"`
	Phone           string            `json:"phone,omitempty"`
	Notes           map[string]string `json:"notes,omitempty"`
	Erased          bool              `json:"erased,omitempty"`
}

func (s *Server) getIncident(c echo.Context) error {
	var scene domain.Scene
	err := s.log.View(func(state *domain.State) (err error) {
		scene, err = state.Scene(pathID(c), callerOf(c).Author)
		return err
	})
	if err != nil {
		return err
	}
	erased := false
	read := func(text domain.Text, keys ...string) (found string) {
		fields, failure := s.log.Fields(c.Request().Context(), text, keys...)
		if fields == nil && failure == nil && !erased {
			erased, failure = s.log.Erased(c.Request().Context(), text)
		}
		err = errors.Join(err, failure)
		for _, key := range keys {
			found = cmp.Or(found, textOf(fields[key]))
		}
		return found
	}
	reply := sceneReply{
		ID: pathID(c), LocationRev: scene.Rev, Location: read(scene.Location, "location", "address"),
		PatientLocation: read(scene.Patient, "location"), Phone: read(scene.Location, "phone"), Notes: map[string]string{},
	}
	for record, text := range scene.Notes {
		reply.Notes[record] = read(text, "note")
	}
	if err != nil {
		return err
	}
	reply.Erased = erased
	return s.disclose(c, "read location", func() error { return c.JSON(http.StatusOK, reply) })
}
