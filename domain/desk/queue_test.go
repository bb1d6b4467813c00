package desk_test

import (
	"testing"
	"time"
)

func TestTheMostUrgentCallChoosesFirstAndNoUnitIsAdvisedTwice(t *testing.T) {
	c := busy(t)
	for _, call := range [][2]string{{"low", "26A01"}, {"middle", "10C02"}, {"unreadable", "?"}} {
		c.send("incident.opened", data{"incident": call[0], "determinant": call[1], "area": "801"})
	}
	same(t, "advice", c.queue(), "unreadable standard A801, middle dispatch E801 A810, low hold")
}

func TestNoUnitIsOfferedToTwoCallsAndAShortageIsExplainedTruly(t *testing.T) {
	c := newCounty(t, "prince-georges", "A801 E801 E820")
	c.hold("IV")
	for _, call := range [][2]string{{"C1", "ALS2"}, {"C2", "ALS2"}, {"C3", "BLS0"}, {"C4", "BLS0"}} {
		c.send("incident.opened", data{"incident": call[0], "pattern": call[1]})
		c.wait(time.Second)
	}
	same(t, "advice", c.queue(), "C1 standard A801, C2 no_unit +E801, C3 hold +E820, C4 hold")
	calls := c.board().Calls
	same(t, "with no place", calls[0].Advice.Reason, "At Level IV the plan does not change the response to ALS2. A801 is available; no unit's distance is known.")
	same(t, "with the ambulance taken", calls[1].Advice.Reason, "Every available ambulance is advised for a call ahead of this one.")
}
