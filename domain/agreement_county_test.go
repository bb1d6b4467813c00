package domain_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

type agreementData = map[string]any

// agreementAct is a record before it has an id and a time.
type agreementAct struct {
	kind    string
	data    agreementData
	scanned []*domain.PatientView
}

var (
	agreementOfficer    = domain.Author{ID: "officer", Name: "Duty officer", Role: domain.Officer}
	agreementChief      = domain.Author{ID: "chief", Name: "Battalion chief", Role: domain.Chief}
	agreementDispatcher = domain.Author{ID: "dispatcher", Name: "Dispatcher", Role: domain.Dispatcher}

	agreementUnits = []domain.RosterUnit{
		{ID: "A1", Type: domain.BLS, Station: "1"}, {ID: "A2", Type: domain.BLS, Station: "1"},
		{ID: "A3", Type: domain.BLS, Station: "2"}, {ID: "A4", Type: domain.ALS, Station: "2"},
		{ID: "E1", Type: domain.Engine, Station: "1"}, {ID: "E2", Type: domain.Engine, Station: "2"},
	}
)

// agreementCrew is the person who starts on a unit. The server finds their unit from their sign-ons.
func agreementCrew(unit string) domain.Author {
	return domain.Author{ID: "crew-" + unit, Name: "Crew of " + unit, Role: domain.Crew}
}

// agreementCounty runs the real state, and keeps what the feed would.
type agreementCounty struct {
	t      *testing.T
	state  *domain.State
	random *rand.Rand
	now    time.Time
	ids    int
	// items is everything in view, by "section/id".
	items   map[string]domain.Item
	history agreementHistory

	cases []agreementCase
	// viewer is the author of the last case, and told what they were last sent of each item.
	viewer domain.Author
	told   map[string]string
}

func agreementPlan(t *testing.T, name string) *plan.Plan {
	t.Helper()
	p, err := plan.Builtin(name)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func newAgreementCounty(t *testing.T, p *plan.Plan, seed uint64) *agreementCounty {
	t.Helper()
	c := &agreementCounty{
		t: t, state: domain.NewState(), random: rand.New(rand.NewPCG(seed, 0)),
		now:   time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC),
		items: map[string]domain.Item{}, history: newAgreementHistory(),
	}
	c.state.NewID = c.recordID
	c.state.Activate(p, domain.Server, c.now)
	hospitals := []domain.RosterHospital{{ID: "H1", Name: "Riverside"}, {ID: "H2", Name: "Hillcrest"}}
	err := c.state.ChangeRoster(domain.Roster{Units: agreementUnits, Hospitals: hospitals}, domain.Server, c.now)
	if err != nil {
		t.Fatal(err)
	}
	for _, unit := range agreementUnits {
		c.send(agreementCrew(unit.ID), "crew.signed_on", agreementData{"unit": unit.ID})
	}
	return c
}

func (c *agreementCounty) recordID() string {
	c.ids++
	return fmt.Sprintf("00000000-0000-7000-8000-%012d", c.ids)
}

func (c *agreementCounty) newName(prefix string) string {
	c.ids++
	return fmt.Sprint(prefix, c.ids)
}

// tick moves the clock on, and reports whether a timer wrote a record.
func (c *agreementCounty) tick() bool {
	before := c.state.Seq()
	c.now = c.now.Add(20 * time.Second)
	c.state.Advance(c.now)
	c.commit()
	return c.state.Seq() > before
}

func (c *agreementCounty) commit() {
	c.state.Judge(c.now)
	c.state.TakeEntries()
	for _, item := range c.state.TakeItems() {
		key := item.Section + "/" + item.ID
		c.history.noteChange(c.items[key].Value, item.Value, c.now)
		c.items[key] = item
		if item.Value == nil {
			delete(c.items, key)
		}
	}
}

func (c *agreementCounty) admit(by domain.Author, act agreementAct) (domain.Record, domain.Verdict) {
	raw, err := json.Marshal(act.data)
	if err != nil {
		c.t.Fatal(err)
	}
	record := domain.Record{ID: c.recordID(), Kind: act.kind, At: c.now, Data: raw}
	c.history.noteRecord(act)
	entry := c.state.Admit(domain.Prepare(record), by, c.now)
	c.commit()
	return record, entry.Verdict
}

// send adds a record that is part of no case.
func (c *agreementCounty) send(by domain.Author, kind string, data agreementData) {
	c.tick()
	c.admit(by, agreementAct{kind: kind, data: data})
}

// beginCase starts a case from what a person sees now.
func (c *agreementCounty) beginCase(name string, viewer domain.Author) {
	c.viewer = viewer
	c.told = map[string]string{}
	c.cases = append(c.cases, agreementCase{Name: name, Start: c.view(), Steps: []agreementStep{}})
}

// addStep adds a record by the case's author.
func (c *agreementCounty) addStep(act agreementAct) agreementStep {
	record, verdict := c.admit(c.viewer, act)
	step := agreementStep{Record: record, Verdict: verdict, Scanned: act.scanned, After: c.view()}
	last := &c.cases[len(c.cases)-1]
	last.Steps = append(last.Steps, step)
	return step
}

func (c *agreementCounty) group() agreementGroup {
	return agreementGroup{Plan: c.items["plan/"].Value, Cases: c.cases}
}

// signedOn is a person with the unit that they are on now.
func (c *agreementCounty) signedOn(person domain.Author) domain.Author {
	person.Unit, _ = c.items[domain.SignOnSection+"/"+person.ID].Value.(string)
	return person
}

// view is what has changed for the case's author since they were last told.
func (c *agreementCounty) view() agreementView {
	viewer := c.signedOn(c.viewer)
	me := agreementData{"id": viewer.ID, "name": viewer.Name, "role": viewer.Role}
	if viewer.Unit != "" {
		me["unit"] = viewer.Unit
	}
	view := agreementView{Change: agreementData{"seq": c.state.Seq(), "me": me}}
	view.Covered = slices.Sorted(maps.Keys(c.history.covered))
	view.LeftBehind = slices.Sorted(maps.Keys(c.history.leftBehind))
	view.Strayed = slices.Sorted(maps.Keys(c.history.strayed))
	view.HadDismissed = slices.Sorted(maps.Keys(c.history.hadDismissed))
	lists := map[string][]json.RawMessage{}
	told := map[string]string{}
	for _, key := range slices.Sorted(maps.Keys(c.items)) {
		item := c.items[key]
		if !item.Audience.Includes(viewer) {
			view.Hidden = append(view.Hidden, key)
			continue
		}
		text, err := json.Marshal(item.Value)
		if err != nil {
			c.t.Fatal(err)
		}
		told[key] = string(text)
		switch {
		case item.Section == "plan" || told[key] == c.told[key]:
		case item.ID == "":
			view.Change[item.Section] = json.RawMessage(text)
		default:
			lists[item.Section] = append(lists[item.Section], text)
			view.Change[item.Section] = lists[item.Section]
		}
	}
	view.Change["removed"] = agreementRemovals(c.told, told)
	c.told = told
	return view
}

func agreementRemovals(before, after map[string]string) map[string][]string {
	removed := map[string][]string{}
	for _, key := range slices.Sorted(maps.Keys(before)) {
		if _, stays := after[key]; !stays {
			section, id, _ := strings.Cut(key, "/")
			removed[section] = append(removed[section], id)
		}
	}
	return removed
}

// agreementShown is the views of one type that a person sees and that match, by id. A nil match takes all.
func agreementShown[T any](c *agreementCounty, viewer domain.Author, match func(*T) bool) []*T {
	var keys []string
	for key, item := range c.items {
		view, ok := item.Value.(*T)
		if ok && item.Audience.Includes(viewer) && (match == nil || match(view)) {
			keys = append(keys, key)
		}
	}
	slices.Sort(keys)
	views := make([]*T, len(keys))
	for i, key := range keys {
		views[i] = c.items[key].Value.(*T)
	}
	return views
}

func (c *agreementCounty) unit(id string) *domain.UnitView {
	view, _ := c.items["units/"+id].Value.(*domain.UnitView)
	return view
}
