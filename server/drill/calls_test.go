package drill_test

import (
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestTheSimulatedDispatcherLeavesACallThatAPersonHeld(t *testing.T) {
	c := simulated(t, "prince-georges")
	person := domain.Author{ID: "person", Name: "Dispatcher", Role: domain.Dispatcher}
	for _, call := range []string{"held", "routine"} {
		c.send(person, "incident.opened", map[string]any{"incident": call, "determinant": "26-A-1"})
	}
	c.send(person, "incident.held", map[string]any{"incident": "held"})
	c.play(3, false)
	if pending := look(c, (*domain.State).PendingIncidents); !slices.Equal(pending, []string{"held"}) {
		t.Errorf("pending: %v", pending)
	}
}
