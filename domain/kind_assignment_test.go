package domain_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestASecondAssignmentShowsBesideTheFirstAndResetsNothing(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.assign("S1", "A1", "C1")
	c.status("A1", "on_scene")
	c.assign("S2", "A1", "C2")
	same(t, "status", fmt.Sprint(c.Unit("A1").Status, " ", c.Unit("A1").Incident, " ", len(c.Unit("A1").Assignments)),
		"on_scene C1 2")
	c.turnedDown(c.send(crew("A2"), "assignment.acknowledged", data{"assignment": "S2"}), domain.Review,
		domain.NotPermitted)
	c.fact(crew("A1"), "assignment.acknowledged", data{"assignment": "S2"})
	c.status("A1", "available")
	same(t, "left open", fmt.Sprint(len(c.Unit("A1").Assignments), " ", c.Unit("A1").Assignment.AcknowledgedAt),
		fmt.Sprint("1 ", start))
	c.status("A1", "en_route")
	same(t, "the call that it goes to", c.Unit("A1").Incident, "C2")
}
