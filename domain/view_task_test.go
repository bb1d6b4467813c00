package domain_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// free leaves n of the twelve ambulances available, in one commit.
func (c *county) free(n int) {
	for i := 1; i <= 12; i++ {
		status := map[bool]string{true: "available", false: "on_scene"}[i <= n]
		c.Admit(domain.Prepare(c.record("unit.status", c.now, data{"unit": fmt.Sprint("A", i), "status": status})),
			dispatcher, c.now)
	}
	c.commit()
}

// checklist is the tasks that a viewer has been shown, in the plan's order.
func (c *county) checklist(viewer domain.Author) (tasks []*domain.TaskView) {
	for _, item := range c.shown {
		if task, ok := item.Value.(*domain.TaskView); ok && item.Audience.Includes(viewer) &&
			(item.Expires.IsZero() || item.Expires.After(c.now)) {
			tasks = append(tasks, task)
		}
	}
	slices.SortFunc(tasks, func(a, b *domain.TaskView) int { return a.Order - b.Order })
	return tasks
}

func (c *county) task(planned string) *domain.TaskView {
	for _, task := range c.checklist(officer) {
		if task.Task == planned {
			return task
		}
	}
	return nil
}

// told is the lists that the log's changes have called for since the last call.
func (c *county) told() (lists []string) {
	for _, e := range c.log {
		var change struct {
			Level, From, Watch string
			Begins             bool
		}
		_ = json.Unmarshal(e.Data, &change)
		var notices []plan.Notice
		if e.Kind == "level.changed" {
			notices = c.Plan().NoticesFor(change.From, change.Level)
		} else if change.Begins {
			notices = c.Plan().Watches[0].Notify
		}
		for _, n := range notices {
			lists = append(lists, n.List)
		}
	}
	c.log = nil
	return lists
}

// stands checks the level, how many tasks each group has, and who has just been told.
func (c *county) stands(level, groups, told string) {
	c.t.Helper()
	var counts []string
	tasks := c.checklist(officer)
	for i, n := 0, 1; i < len(tasks); i, n = i+1, n+1 {
		if i+1 == len(tasks) || tasks[i+1].Group != tasks[i].Group {
			counts, n = append(counts, fmt.Sprint(tasks[i].Group, ": ", n)), 0
		}
	}
	same(c.t, "level", c.Level(), level)
	same(c.t, "tasks at "+level, strings.Join(counts, ", "), groups)
	same(c.t, "told at "+level, strings.Join(c.told(), " "), told)
}

func TestT1T3PrinceGeorgesUpAndDown(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.stands("normal", "", "")
	c.free(4)
	c.stands("I", "Level I: 18", "distribution")
	c.free(2)
	const second = "Level I: 17, Level II: 8"
	c.stands("II", second, "distribution")
	c.wait(120)
	c.stands("III", second+", Level III: 4", "distribution")
	c.wait(240)
	c.stands("IV", second+", Level III: 4, Level IV: 11", "distribution senior-chiefs")
	c.wait(600)
	c.stands("V", second+", Level III: 4, Level IV: 11, Level V: 8", "distribution")
	c.wait(960)
	c.stands("pandemic", second+", Level III: 4, Level IV: 11, Level V: 8, Pandemic contingencies: 1", "distribution")
	c.free(4)
	c.fact(officer, "level.reviewed", data{"level": "I"})
	c.stands("I", "Level I: 18", "distribution")
	c.free(12)
	c.fact(officer, "level.reviewed", data{"level": "normal"})
	c.stands("normal", "", "distribution")
}

func TestT1ATaskIsClosedByItsRoleOrAnOfficerAndComesBackWithTheNextSurge(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.free(4)
	same(t, "the chiefs' and the crews' checklists",
		fmt.Sprint(len(c.checklist(chief)), len(c.checklist(crew("A1")))), "5 0")
	first := c.task("check-out-of-service")
	same(t, "due", first.Due, minute(30))
	c.wait(7)
	c.turnedDown(c.send(dispatcher, "task.closed", data{"task": first.ID, "outcome": "done"}), domain.Review,
		domain.NotPermitted)
	closing := c.fact(chief, "task.closed", data{"task": first.ID, "outcome": "not_needed"})
	c.free(2)
	same(t, "closed, and still so a level up", *c.task("check-out-of-service").Closed,
		domain.Closing{Outcome: "not_needed", By: "Battalion chief", At: minute(7), Record: closing.ID})
	c.amend(chief, closing.ID, data{"void": true})
	same(t, "undone", c.task("check-out-of-service").Closed, nil)

	c.free(12)
	c.fact(officer, "level.reviewed", data{"level": "normal"})
	c.wait(60)
	c.free(4)
	c.late(8, chief, "task.closed", data{"task": first.ID, "outcome": "done"})
	same(t, "the next surge's", c.task("check-out-of-service").Closed, nil)
}

func TestT2AnnouncementsCountDownHourlyThenEveryFifteenMinutesWithTheirWords(t *testing.T) {
	c := newCounty(t, "prince-georges")
	announce := func(id string) { c.fact(dispatcher, "task.closed", data{"task": c.task(id).ID, "outcome": "done"}) }
	c.free(4)
	c.wait(1)
	announce("announce-hourly")
	same(t, "next hourly", c.task("announce-hourly").Due, minute(61))
	c.free(2)
	same(t, "hourly at Level II", c.task("announce-hourly"), nil)
	c.wait(118)
	announce("announce-often")
	same(t, "next", c.task("announce-often").Due, minute(133))
	c.wait(121)
	same(t, "at a new level it is due again", c.task("announce-often").Due, minute(123))
	same(t, "words", c.task("announce-often").Say,
		"All units, all stations: the county is at Level III of its limited EMS resource plan.")
}

func TestL3L4CharlesUpAndDownWithOneUpstaffingAlertAnEpisode(t *testing.T) {
	c := newCounty(t, "charles")
	c.free(7)
	c.stands("1", "", "")
	c.free(6)
	c.stands("1", "Upstaffing alert: 1", "county-wide")
	c.free(7)
	c.wait(29)
	c.free(2)
	c.stands("2", "Level 2: 8, Upstaffing alert: 1", "county-wide ems-chiefs")
	c.free(12)
	c.wait(119)
	c.stands("1", "Leaving Level 2: 1", "county-wide")
	same(t, "words", c.task("announce-level-1").Say,
		"All companies: Charles County is back at Level 1, normal EMS operations.")
	c.wait(200)
	c.free(6)
	c.stands("1", "Upstaffing alert: 1", "county-wide")
}

func TestL5ElDoradoUpAndDown(t *testing.T) {
	c := newCounty(t, "el-dorado")
	c.free(4)
	c.stands("4", "Level 4: 1", "")
	same(t, "crews acknowledge level 4", c.LevelView().AcknowledgeFrom, nil)
	c.free(0)
	c.stands("0", "Level 4: 1, Level 3: 3, Level 2: 1, Level 0: 1", "medics")
	c.free(3)
	c.stands("3", "Level 4: 1, Level 3: 3", "")
	c.free(10)
	c.stands("9", "", "")
}

func TestL6MercedUpAndDown(t *testing.T) {
	c := newCounty(t, "merced")
	c.fact(dispatcher, "incident.opened", data{"incident": "C1", "pattern": "BLS0"})
	c.wait(2)
	c.stands("surge", "Surge: 3", "")
	c.fact(dispatcher, "incident.closed", data{"incident": "C1"})
	c.wait(17)
	c.stands("normal", "", "")
}

func TestAPlanCanAskThatAnOfficerConfirmARise(t *testing.T) {
	charles, _ := plan.Builtin("charles")
	c := newCounty(t, strings.Replace(charles.Source, "# confirm: true", "confirm: true", 1))
	c.free(2)
	same(t, "waiting", c.LevelView().Explanation,
		"Level 1 since 09:00: 2 of 12 available. The figures support Level 2; an officer is asked to confirm the rise.")
	c.free(3)
	c.turnedDown(c.send(officer, "level.confirmed", data{"level": "2"}), domain.Refused, domain.Invalid)
	c.free(1)
	c.free(0)
	same(t, "proposals", len(slices.DeleteFunc(slices.Clone(c.log),
		func(e domain.Entry) bool { return e.Kind != "level.proposed" })), 2)
	c.fact(officer, "level.confirmed", data{"level": "2"})
	same(t, "confirmed", c.Level()+c.LevelView().Proposed, "2")
}

func TestOfficersSeeWhichLevelEachUnitLastAcknowledged(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.wait(5)
	c.free(4)
	c.wait(6)
	c.fact(crew("A1"), "level.acknowledged", data{"unit": "A1", "level": "I"})
	same(t, "from", c.LevelView().AcknowledgeFrom, minute(5))
	same(t, "seen", fmt.Sprint(*c.Unit("A1").LevelSeen, c.Unit("A2").LevelSeen),
		fmt.Sprint(domain.LevelAt{Level: "I", At: minute(6)}, nil))
}
