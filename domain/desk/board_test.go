package desk_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/desk"
)

const princeGeorges = "A801 E801 E801b A810 M820 E820 A830 A840 A850 A860"

func busy(t *testing.T) *county {
	c := newCounty(t, "prince-georges", princeGeorges)
	c.hold("I")
	return c
}

func TestD1AHeldCallComesUpWhenItsFirstDueUnitFreesOrTheTimeRunsOut(t *testing.T) {
	c := busy(t)
	c.status("on_scene", "A810 A830")
	c.send("incident.opened", data{"incident": "C1", "determinant": "26A01", "area": "810"})
	c.wait(10 * time.Minute)
	c.send("incident.opened", data{"incident": "C2", "determinant": "26A01", "area": "830"})
	same(t, "held until", c.board().Calls[0].HoldUntil, c.now.Add(20*time.Minute))
	c.status("available", "A830")
	c.wait(20*time.Minute - time.Second)
	same(t, "just short of 30 minutes", c.queue(), "C1 hold, C2 dispatch A830")
	c.wait(time.Second)
	same(t, "at 30 minutes", c.queue(), "C1 dispatch A801, C2 dispatch A830")
}

func TestD1S4TheRunCardPassesFirstDueToTheNextStationWithAUnitInService(t *testing.T) {
	c := busy(t)
	c.list(domain.Roster{RunCards: []domain.RunCard{{ID: "box 7", Stations: []string{"810", "840", "801"}}}})
	c.send("incident.opened", data{"incident": "C1", "pattern": "BLS0", "area": "box 7"})
	c.status("driver_only", "A810")
	same(t, "advice", c.queue(), "C1 dispatch A840")
	due := map[string]int{}
	for _, unit := range c.board().Calls[0].Candidates {
		due[unit.Unit] = unit.Due
	}
	same(t, "due", []int{due["A840"], due["E801"], due["E820"]}, "[2 3 4]")

	c.send("assignment.made", data{"assignment": "S", "unit": "E801b", "incident": "C1", "extra": true})
	c.send("assignment.acknowledged", data{"assignment": "S", "head_count": 3})
	same(t, "an extra unit", fmt.Sprint(c.Unit("E801b").Status, " ", c.Unit("E801b").Assignment.HeadCount), "available 3")
}

func TestD2EachContactIsNotedAndAChangeInThePatientReleasesTheHold(t *testing.T) {
	c := busy(t)
	c.status("on_scene", "A810")
	c.send("incident.opened", data{"incident": "C1", "pattern": "BLS0", "area": "810"})
	c.send("incident.contacted", data{"incident": "C1", "reached": false})
	same(t, "with no answer", c.queue(), "C1 hold")
	c.send("incident.contacted", data{"incident": "C1", "reached": true, "changed": true, "note": "Now short of breath"})
	same(t, "once changed", c.queue(), "C1 dispatch A801")
	same(t, "contacts", len(c.Picture(c.now).Calls[0].Contacts), 2)
}

func TestD3AHighwayCallGetsOnlyItsDirectionsRunCard(t *testing.T) {
	c := busy(t)
	c.list(domain.Roster{RunCards: []domain.RunCard{{ID: "inner loop", Stations: []string{"820", "830"}}}})
	lat, lon := milesAlong(1)
	c.send("incident.opened", data{"incident": "C1", "pattern": "ALS1", "area": "inner loop", "highway": "north", "lat": lat, "lon": lon})
	same(t, "advice", c.queue(), "C1 dispatch E820 M820")
	c.send("assignment.made", data{"assignment": "S", "unit": "E801", "incident": "C1"})
	same(t, "with an engine already on it", c.queue(), "C1 dispatch M820")
}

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

func TestTravelComesFromTheCADThenAFreshPositionThenTheStation(t *testing.T) {
	c := busy(t)
	lat, lon := milesAlong(5.53)
	c.send("unit.located", data{"unit": "A860", "lat": lat, "lon": lon})
	c.send("incident.opened", data{"incident": "C1", "pattern": "ALS2", "area": "810", "travel": data{"A810": 7}})
	times := func() (got []string) {
		for _, unit := range c.board().Calls[0].Candidates[:3] {
			got = append(got, fmt.Sprint(unit.Unit, " ", unit.Minutes, " ", unit.Basis))
		}
		return got
	}
	same(t, "at first", times(), "[A810 7 cad A860 10.7 position A801 21.6 station]")
	c.wait(16 * time.Minute)
	same(t, "once the position is stale", times(), "[A810 7 cad A801 21.6 station E801 21.6 station]")
}

func TestS1ToS3AdviceNeverUsesMoreUnitsThanAStationCanStaff(t *testing.T) {
	for name, c := range map[string]struct {
		report    data
		out, want string
	}{
		"S1 no report, one engine out":               {nil, "E801", "E820 A801"},
		"S1 two crews and an EMS crew, one out":      {data{"suppression_crews": 2, "ems_crews": 1}, "E801", "E801b A801"},
		"S2 the second crew would need its trainees": {data{"suppression_crews": 2, "ems_crews": 1, "qualified": 5}, "E801", "E820 A801"},
		"S2 six qualified":                           {data{"suppression_crews": 2, "ems_crews": 1, "qualified": 6}, "E801", "E801b A801"},
		"S3 two crews make two units in all":         {data{"suppression_crews": 2}, "E801", "E820 A801"},
		"S3 the ambulance out leaves one more":       {data{"suppression_crews": 2}, "A801", "E801 A810"},
		"S3 and then none":                           {data{"suppression_crews": 2}, "A801 E801", "E820 A810"},
		"S3 unless it still has two crews":           {data{"suppression_crews": 2, "keeps_crews": true}, "A801 E801", "E801b A810"},
	} {
		county := busy(t)
		if c.report != nil {
			c.report["station"], c.report["officer"], c.report["officer_id"] = "801", "Station officer", "7"
			county.send("station.reported", c.report)
		}
		county.status("on_scene", c.out)
		county.send("incident.opened", data{"incident": "C1", "pattern": "ALS1", "area": "801"})
		same(t, name, county.queue(), "C1 dispatch "+c.want)
		county.send("station.withdrawn", data{"station": "801"})
		if c.out == "E801" {
			same(t, name+", withdrawn", county.queue(), "C1 dispatch E820 A801")
		}
	}
}

func TestS5SurgeUnitsGoToThePlansStationsInOrderAndAnyOtherNeedsApproval(t *testing.T) {
	c := busy(t)
	due := func() (stations []string) {
		for _, at := range c.board().Surge.Stations {
			if at.Due {
				stations = append(stations, at.Station)
			}
		}
		return stations
	}
	join := func(unit, station, approver string) []domain.Code {
		return c.send("unit.joined", data{"unit": unit, "type": "bls", "station": station, "source": "surge", "approved_by": approver})
	}
	same(t, "at I", due(), "[]")
	c.hold("II")
	same(t, "at II", due(), "[805 841]")
	same(t, "flags", [][]domain.Code{join("X1", "805", ""), join("X2", "899", ""), join("X3", "898", "The deputy chief")}, "[[] [not_approved] []]")
	same(t, "in service", c.Measures(c.now).InService, 10)
	c.hold("III")
	same(t, "at III", due(), "[841]")
	c.send("unit.status", data{"unit": "X1", "status": "out_of_service", "reason": "reserve"})
	c.hold("IV")
	same(t, "at IV, with one stood down", due(), "[805 841 847 843 845 826]")
	join("A860", "841", "")
	same(t, "with a listed unit moved up", due(), "[805 847 843 845 826]")
}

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

func TestD6MutualAidOutFollowsEachPlan(t *testing.T) {
	for _, c := range []struct{ plan, level, determinant, want string }{
		{"prince-georges", "normal", "26A01", "grant []"}, {"prince-georges", "I", "10C02", "decline [conditions_unmet]"},
		{"prince-georges", "I", "10D02", "grant []"}, {"prince-georges", "I", "?", "officer []"},
		{"charles", "1", "10D02", "grant []"}, {"charles", "2", "10D02", "decline [conditions_unmet]"}, {"charles", "2", "9E01", "grant []"},
		{"el-dorado", "1", "26A01", "officer []"},
	} {
		county := newCounty(t, c.plan, princeGeorges)
		county.hold(c.level)
		aid := data{"aid": "M", "direction": "out", "agency": "Next county", "determinant": c.determinant, "state": "requested"}
		county.send("aid.recorded", aid)
		advice := county.board().Aid[0].Advice
		aid["state"] = "granted"
		same(t, fmt.Sprint(c), fmt.Sprint(advice, " ", county.send("aid.recorded", aid)), c.want)
	}
}

func TestD8AtLevel2TheClosestChaseUnitMakesADriverOnlyUnitATransportUnit(t *testing.T) {
	c := newCounty(t, "charles", "A1 A2 A3 A9 C4 C8")
	c.status("driver_only", "A9")
	same(t, "pairs at level 1", c.board().Pairs, "[]")
	c.status("on_scene", "A1")
	same(t, "pairs at level 2", c.board().Pairs, []desk.Pair{{Unit: "A9", With: "C8"}})
	c.send("unit.paired", data{"unit": "A9", "with": "C8"})
	same(t, "afterwards", fmt.Sprint(c.Measures(c.now).Available, " ", c.Unit("C8").Status), "3 out_of_service")
}

func TestACADAndACrewReportingOneEventCountOnceAndASilentCADIsWarnedOf(t *testing.T) {
	c := busy(t)
	report := func(role domain.Role, status string) {
		c.sendAs(role, "unit.status", data{"unit": "A801", "status": status, "incident": "C1"})
		c.wait(time.Minute)
	}
	began := c.now
	report(domain.Chief, "en_route")
	report(domain.Feed, "en_route")
	same(t, "both times", fmt.Sprint(c.Unit("A801").Since, c.Unit("A801").AlsoAt), fmt.Sprint(began, began.Add(time.Minute)))
	report(domain.Chief, "on_scene")
	report(domain.Chief, "transporting")
	report(domain.Feed, "on_scene")
	same(t, "after a lagging report", c.Unit("A801").Status, domain.Transporting)

	c.wait(14*time.Minute - time.Second)
	same(t, "quiet just short of 15 minutes", c.LevelView().FeedQuiet, false)
	c.wait(time.Second)
	same(t, "quiet at 15 minutes", c.LevelView().FeedQuiet, true)
	c.send("feed.noted", data{"expected": false})
	same(t, "quiet once no longer expected", c.LevelView().FeedQuiet, false)
}
