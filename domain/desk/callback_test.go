package desk_test

import (
	"fmt"
	"testing"
	"time"
)

func TestP6ACallBackAsksTheClosestAgencyFiveMinutesEachThenMutualAid(t *testing.T) {
	c := elDorado(t)
	triggers := func() int { return len(c.board().CallBacks.Triggers) }
	c.send("hospital.diverted", data{"hospital": "marshall", "on": true})
	c.free("M25 M48 M49 M89")
	same(t, "triggers at level 4", triggers(), 0)
	c.free("M25 M48 M49")
	same(t, "triggers at level 3 with a diversion", triggers(), 2)

	c.send("callback.started", data{"call_back": "B", "station": "89"})
	states := func() string {
		cascade := c.board().CallBacks.Open[0]
		return fmt.Sprintf("%s %s, %s %s, %s; %s", cascade.Asks[0].Agency, cascade.Asks[0].State, cascade.Asks[1].Agency, cascade.Asks[1].State, cascade.Asks[2].State, cascade.Outcome)
	}
	c.wait(5*time.Minute - time.Second)
	same(t, "just short of five minutes", states(), "Cameron Park Fire asking, El Dorado Hills Fire next, next; ")
	c.wait(time.Second)
	same(t, "at five", states(), "Cameron Park Fire no_answer, El Dorado Hills Fire asking, next; ")
	c.wait(time.Minute)
	c.send("callback.answered", data{"call_back": "B", "agency": "El Dorado Hills Fire", "can_staff": false})
	same(t, "the third's time", c.board().CallBacks.Open[0].Asks[2].Until, c.now.Add(5*time.Minute))
	c.wait(20 * time.Minute)
	same(t, "with nobody left", states(), "Cameron Park Fire no_answer, El Dorado Hills Fire no, no_answer; mutual_aid")
	c.send("callback.answered", data{"call_back": "B", "agency": "Cameron Park Fire", "can_staff": true})
	same(t, "a late yes", c.board().CallBacks.Open[0].Outcome, "staffed")
	c.send("callback.ended", data{"call_back": "B"})
	same(t, "ended", c.board().CallBacks.Open, "[]")
}
