package desk_test

import (
	"fmt"
	"testing"
)

func TestS6FromLevelIAChiefChecksEachUnitOutOfServiceAndTrainingIsListedForRecall(t *testing.T) {
	c := newCounty(t, "prince-georges", princeGeorges)
	c.send("unit.status", data{"unit": "A801", "status": "out_of_service", "reason": "training"})
	c.send("unit.status", data{"unit": "A810", "status": "out_of_service", "reason": "mechanical"})
	lists := func() string { return fmt.Sprint(c.board().Checks.Unchecked, c.board().Checks.Recall) }
	same(t, "at normal", lists(), "[] []")
	c.hold("I")
	c.send("unit.checked", data{"unit": "A801"})
	same(t, "at I", lists(), "[A810] [A801]")
	c.status("available", "A801")
	c.status("out_of_service", "A801")
	same(t, "out again", lists(), "[A801 A810] []")
}

func TestP7StatusIsConfirmedDailyWithACrewThatMeetsTheMinimum(t *testing.T) {
	c := elDorado(t)
	confirm := func(paramedics, nurses, emts int, critical bool) any {
		return c.send("unit.confirmed", data{"unit": "M25", "critical_care": critical, "crew": data{"paramedics": paramedics, "nurses": nurses, "emts": emts}})
	}
	same(t, "flags", []any{confirm(2, 0, 0, false), confirm(1, 0, 1, false), confirm(0, 0, 2, false), confirm(1, 0, 0, false), confirm(2, 0, 1, true), confirm(1, 1, 1, true)},
		"[[] [] [conditions_unmet] [conditions_unmet] [conditions_unmet] []]")
	c.send("response.reported", data{"unit": "M25", "incident": "C1", "exception": "weather", "miles": 12.5})
	c.at("2026-01-05 23:59")
	same(t, "unconfirmed that night", len(c.board().Checks.Unconfirmed), 9)
	c.at("2026-01-06 00:00")
	same(t, "the next day", fmt.Sprint(len(c.board().Checks.Unconfirmed), c.board().Checks.ConfirmBy), fmt.Sprint(10, c.local("2026-01-06 08:30").UTC()))
	same(t, "exception", c.board().Responses[0].Exception, "weather")
}
