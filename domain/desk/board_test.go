package desk_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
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
