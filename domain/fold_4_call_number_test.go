package domain_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

// yesterdaysCall is C1, which A1 worked and nobody closed.
func yesterdaysCall(t *testing.T) *county {
	c := newCounty(t, "prince-georges")
	c.fact(dispatcher, "incident.opened",
		data{"incident": "C1", "determinant": "9-E-1", "location": "1 Old Street", "phone": "555-0100"})
	c.fact(dispatcher, "assignment.made", data{"assignment": "S1", "unit": "A1", "incident": "C1"})
	c.wait(10)
	c.status("A1", "on_scene", "incident", "C1")
	return c
}

func (c *county) addresses(reader domain.Author) any {
	scene, err := c.Scene("C1", reader)
	if err != nil {
		return err
	}
	return scene.Location
}

func TestANumberThatHasRestedTwelveHoursStartsANewCall(t *testing.T) {
	for _, cleared := range []bool{true, false} {
		c := yesterdaysCall(t)
		if cleared {
			c.wait(11)
			c.status("A1", "available")
		}
		c.wait(10 + 12*60 + 1)
		before, _ := c.Scene("C1", dispatcher)
		same(t, "the desk is told that the number is free", before.Rested, true)
		opened := c.fact(dispatcher, "incident.opened", data{"incident": "C1", "location": "2 New Street"})
		call := c.firstCall()
		same(t, "the new call", []any{call.Pending, call.OpenedAt, call.Determinant, call.Units},
			[]any{true, &c.now, "", "[]"})
		same(t, "its texts", c.addresses(dispatcher), []int64{opened.Seq})
		same(t, "for the old crew", c.addresses(crew("A1")), domain.ErrForbidden)
		same(t, "the old call", c.LooseCounts(), domain.LooseCounts{Calls: 1})

		c.wait(10 + 12*60 + 2)
		c.fact(dispatcher, "assignment.made", data{"assignment": "S2", "unit": "A1", "incident": "C1"})
		same(t, "once the same unit is sent", []any{c.firstCall().Pending, c.addresses(crew("A1"))},
			[]any{false, []int64{opened.Seq}})
	}
}

func TestANumberInUseWithinTwelveHoursIsTheSameCall(t *testing.T) {
	c := yesterdaysCall(t)
	c.wait(120)
	c.status("A1", "transporting", "incident", "C1")
	c.wait(120 + 12*60)
	before, _ := c.Scene("C1", dispatcher)
	same(t, "rested", before.Rested, false)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	same(t, "the call", []any{c.firstCall().Pending, c.firstCall().Determinant}, []any{false, "9-E-1"})
}

func TestAUnitThatSetsOutJustBeforeTheOpeningIsOnTheNewCall(t *testing.T) {
	c := yesterdaysCall(t)
	c.wait(24 * 60)
	c.status("A2", "en_route", "incident", "C1")
	c.wait(24*60 + 2)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	call := c.firstCall()
	same(t, "the call", []any{call.Pending, call.Determinant, len(call.Units), call.Units[0].ID},
		[]any{false, "", 1, "A2"})
}

func TestSettlingTheOldCallLeavesTheNewOneOpen(t *testing.T) {
	c := yesterdaysCall(t)
	c.wait(24 * 60)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	c.settleAll()
	same(t, "afterwards", []any{c.LooseCounts(), c.firstCall().Pending}, []any{domain.LooseCounts{}, true})
}

func TestAnUpgradeBringsNoOldCallBackAsPending(t *testing.T) {
	c := yesterdaysCall(t)
	c.wait(11)
	c.status("A1", "available")
	c.wait(24 * 60)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	for legacy, pending := range map[bool]int{true: 0, false: 1} {
		state := domain.NewState()
		for _, entry := range c.log {
			entry.Legacy = legacy
			if err := state.Restore(entry); err != nil {
				t.Fatal(err)
			}
		}
		same(t, fmt.Sprint("pending, when legacy is ", legacy), state.Measures(c.now).Pending, pending)
	}
}
