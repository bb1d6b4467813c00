package desk_test

import (
	"fmt"
	"testing"
	"time"
)

func (c *county) transfer(id string, details data) {
	details["from"] = "marshall"
	c.send("incident.opened", data{"incident": id, "transfer": details})
}

func TestP4Code3GetsTheClosestAndCode2ByDayTheFirstAvailable(t *testing.T) {
	c := elDorado(t)
	c.status("available", "M85")
	c.wait(time.Minute)
	c.status("available", "M25 M48 M49 M89 M28 M17 M61 M19")
	c.transfer("routine", data{"code": 2, "miles": 40})
	c.transfer("urgent", data{"code": 3, "miles": 40})
	same(t, "advice", c.queue(), "urgent dispatch M25, routine dispatch M85")
}

func TestP4AtNightCode2RotatesAndTwoUnitsKeepTheLocalOnes(t *testing.T) {
	c := elDorado(t)
	c.at("2026-01-05 22:00")
	c.transfer("first", data{"code": 2, "miles": 40})
	same(t, "first", c.queue(), "first dispatch M17")
	for _, status := range []string{"en_route", "transporting", "available"} {
		c.send("unit.status", data{"unit": "M17", "status": status, "incident": "first"})
		c.wait(20 * time.Minute)
	}
	same(t, "rotation", c.board().Rotation, "[M19 M28 M48 M61 M85 M89 M17]")
	c.transfer("local", data{"code": 2, "miles": 3, "local": true})
	c.transfer("second", data{"code": 2, "miles": 40})
	same(t, "next", c.queue(), "local dispatch M25, second dispatch M19")
	c.free("M49")
	same(t, "with only a local unit", c.queue(), "local dispatch M49, second no_unit")
}

func TestP3Medic51TakesATransferOnlyAsALastResortWithAnEngineMovedUp(t *testing.T) {
	c := elDorado(t)
	c.free("M89")
	c.status("available", "M51")
	c.transfer("T", data{"code": 3, "miles": 40})
	same(t, "with another unit", c.queue(), "T dispatch M89")
	c.free("")
	same(t, "with none", c.queue()+" "+c.board().Calls[0].Transfer.EngineTo, "T dispatch M51 51")
}

func TestP5TheDistanceAndThePeaksStopOnlyCode2(t *testing.T) {
	for _, c := range []struct {
		at      string
		code    int
		miles   float64
		blocked string
	}{
		{"2026-01-06 12:00", 2, 150, ""}, {"2026-01-06 12:00", 2, 150.1, "distance"}, {"2026-01-06 07:00", 3, 400, ""},
		{"2026-01-06 05:59", 2, 9, ""}, {"2026-01-06 06:00", 2, 9, "peak_hours"}, {"2026-01-06 08:59", 2, 9, "peak_hours"}, {"2026-01-06 09:00", 2, 9, ""},
		{"2026-01-09 13:59", 2, 9, ""}, {"2026-01-09 14:00", 2, 9, "peak_hours"}, {"2026-01-09 17:59", 2, 9, "peak_hours"}, {"2026-01-09 18:00", 2, 9, ""},
		{"2026-01-10 07:00", 2, 9, ""}, {"2026-03-08 15:00", 2, 9, ""}, {"2026-03-09 05:59", 2, 9, ""}, {"2026-03-09 06:00", 2, 9, "peak_hours"},
	} {
		county := elDorado(t)
		county.at(c.at)
		county.transfer("T", data{"code": c.code, "miles": c.miles})
		call := county.board().Calls[0]
		same(t, fmt.Sprint(c), fmt.Sprint(call.Transfer.Blocked, len(call.Advice.Units) == 0), fmt.Sprint(c.blocked, c.blocked != ""))
	}
}

func TestP5P6AnOfficerWaivesTheDistanceADeclinedOneIsListedAndALongOnePromptsACallBack(t *testing.T) {
	c := elDorado(t)
	c.transfer("waived", data{"code": 2, "miles": 200, "minutes": 120})
	c.transfer("declined", data{"code": 2, "miles": 300, "minutes": 121})
	same(t, "prompts", len(c.board().CallBacks.Triggers), 1)
	c.send("transfer.waived", data{"incident": "waived"})
	c.send("transfer.declined", data{"incident": "declined", "reason": "distance"})
	same(t, "advice", c.queue(), "waived dispatch M17")
	declined := c.board().Declined
	same(t, "declined", fmt.Sprint(len(declined), " ", declined[0].Reason, " ", declined[0].Miles), "1 distance 300")
}
