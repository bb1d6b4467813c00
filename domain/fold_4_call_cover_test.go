package domain_test

import (
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestACallIsPendingUntilATransportUnitHasIt(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	c.fact(dispatcher, "incident.opened", data{"incident": "standby", "needs_transport": false})
	pending := func(step string, want int) {
		t.Helper()
		same(t, "pending after "+step, c.Measures(c.now).Pending, want)
	}
	c.status("E1", "dispatched", "incident", "C1")
	pending("an engine is sent", 1)
	c.status("A1", "dispatched", "incident", "C1")
	pending("an ambulance is sent", 0)
	c.status("A1", "en_route", "incident", "elsewhere")
	pending("it is sent elsewhere", 1)
	c.assign("S1", "A2", "C1")
	c.fact(dispatcher, "assignment.cancelled", data{"assignment": "S1"})
	pending("an assignment is cancelled", 1)
	same(t, "the cancelled unit", c.Unit("A2").Status, domain.Available)
	c.assign("S2", "A2", "C1")
	c.status("A2", "out_of_service", "reason", "mechanical")
	pending("a breakdown on the way", 1)
	c.assign("S3", "A3", "C1")
	c.status("A3", "on_scene")
	c.status("A3", "dispatched", "incident", "elsewhere")
	pending("it is sent on after arriving", 0)
	c.fact(dispatcher, "incident.closed", data{"incident": "C1"})
	c.wait(600)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	pending("its number is used for a new call", 1)
}
