package domain_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func (c *county) officersInbox() (items []*domain.InboxItem) {
	for _, item := range c.shown {
		if view, ok := item.Value.(*domain.InboxItem); ok && item.Audience.Includes(officer) {
			items = append(items, view)
		}
	}
	return items
}

func TestTheLiveInboxHoldsTheNewest500AndOf50EachAndItsPagesHoldAll(t *testing.T) {
	c := newCounty(t, "prince-georges")
	var newest domain.Entry
	for n := range 12 * 60 {
		newest = c.send(crew(fmt.Sprint("A", 1+n/60)), "no.such", data{})
	}
	each := map[string]int{}
	for _, item := range c.officersInbox() {
		each[item.Unit]++
	}
	same(t, "shown", []any{len(c.officersInbox()), each["A12"], each["A3"], each["A2"], c.inbox(newest.ID) != nil},
		"[500 50 50 0 true]")
	same(t, "counted", []any{c.shown["inbox_total/"].Value, c.shown["inbox_waiting/"].Value}, "[720 720]")
	same(t, "paged", len(c.looseEnds(domain.LooseQuery{Kind: domain.LooseItem, WholeInbox: true})), 720)
}

func TestOneAuthorsFloodHidesNobodyElsesItem(t *testing.T) {
	c := newCounty(t, "prince-georges")
	other := c.send(crew("A2"), "no.such", data{})
	for range 1000 {
		c.send(crew("A1"), "no.such", data{})
	}
	same(t, "in view", []any{len(c.officersInbox()), c.inbox(other.ID) != nil}, "[51 true]")
	same(t, "counted", []any{c.shown["inbox_total/"].Value, c.LooseCounts().Inbox}, "[1001 800]")

	answered := c.officersInbox()
	for _, item := range answered {
		c.fact(officer, "record.resolved", data{"record": item.ID, "outcome": "dismissed"})
	}
	waiting := slices.DeleteFunc(c.officersInbox(), func(item *domain.InboxItem) bool { return item.Resolution != nil })
	same(t, "those that wait take the place of the answered", len(waiting), 50)
}

func TestAFlaggedRecordStaysInTheInboxWhateverItsAuthorDoesToIt(t *testing.T) {
	for name, test := range map[string]struct {
		amend   func(added, cleared domain.Entry) data
		changed string
	}{
		"voids it": {func(_, cleared domain.Entry) data { return data{"record": cleared.ID, "void": true} },
			"taken_back"},
		"moves it": {func(_,
			cleared domain.Entry) data {
			return data{"record": cleared.ID, "at": minute(-5)}
		}, "corrected"},
		"voids its cause": {func(added, _ domain.Entry) data { return data{"record": added.ID, "void": true} },
			"corrected"},
		"gives it new data": {func(_, cleared domain.Entry) data {
			return data{"record": cleared.ID, "data": data{"unit": "A1", "status": "at_hospital"}}
		}, "corrected"},
	} {
		for _, by := range []domain.Author{crew("A1"), officer} {
			c := newCounty(t, "prince-georges")
			added := c.addPatient("A1", "P", "bls")
			c.status("A1", "at_hospital", "hospital", "H1")
			c.wait(5)
			cleared := c.flagged(c.status("A1", "available"), domain.ClearedWithPatient)
			change := test.amend(added, cleared)
			change["reason"] = "Slip"
			c.fact(by, "record.amended", change)
			item := c.inbox(cleared.ID)
			if by == officer {
				same(t, "when an officer "+name, item, "<nil>")
				continue
			}
			same(t, "when its author "+name, []any{item.Changed, item.FlagsBefore, item.Reasons, item.Resolution},
				[]any{test.changed, "[cleared_with_patient]", "[A1 cleared while it still held 1 patient.]", "<nil>"})
			c.fact(officer, "record.resolved", data{"record": cleared.ID, "outcome": "dismissed"})
			same(t, "once answered", c.openInbox(), "[]")
		}
	}
}

func TestAnItemThatAnOfficerCorrectsAndThenAnswersShowsThatAnswer(t *testing.T) {
	c := neglected(t, "prince-georges")
	id := c.openInbox()[0]
	c.fact(officer, "record.amended", data{"record": id, "void": true, "reason": "It had not cleared"})
	c.fact(officer, "record.resolved", data{"record": id, "outcome": "corrected"})
	same(t, "the answer", c.inbox(id).Resolution.Outcome, "corrected")
}

func TestAnAcceptanceThatBrokeNoRuleAndIsReplacedIsListedOnce(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2")
	typed := byRadio(terms("X", "A1", "A2"))
	typed["unnamed"] = 1
	first := c.fact(crew("A2"), "handoff.accepted", typed)
	same(t, "at first", len(c.officersInbox()), 1)
	c.fact(crew("A2"), "record.amended", data{"record": first.ID, "void": true, "reason": "Patients named"})
	named := c.fact(crew("A2"), "handoff.accepted", byRadio(terms("X", "A1", "A2", "PA1")))
	same(t, "afterwards", []any{len(c.officersInbox()), c.inbox(named.ID) != nil}, "[1 true]")
}

func TestAUnitThatGoesEnRouteWithAPatientIsNotSaidToHaveCleared(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.waiting("A1")
	left := c.send(crew("A1"), "unit.status", data{"unit": "A1", "status": "en_route", "incident": "C9"})
	same(t, "reasons", c.inbox(left.ID).Reasons, "[A1 moved on while it still held 1 patient.]")
}
