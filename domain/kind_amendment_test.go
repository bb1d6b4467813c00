package domain_test

import (
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func (c *county) amend(by domain.Author, record string, change data) domain.Entry {
	change["record"], change["reason"] = record, "Mis-tap"
	return c.send(by, "record.amended", change)
}

func TestAnAmendmentMovesReplacesVoidsOrRestoresARecordAndBothVersionsStay(t *testing.T) {
	c := inSurge(t)
	c.wait(30)
	arrival := c.status("A1", "at_hospital", "hospital", "H1")
	c.flagged(c.amend(crew("A1"), arrival.ID, data{"at": minute(22)}))
	c.flagged(c.amend(officer, arrival.ID, data{"data": data{"unit": "A1", "status": "at_hospital", "hospital": "H2"}}))
	same(t, "visit", c.Visits(), []domain.Visit{{Unit: "A1", Hospital: "H2", Arrived: minute(22)}})
	c.flagged(c.amend(crew("A1"), arrival.ID, data{"void": true}))
	same(t, "status once void", c.Unit("A1").Status, domain.Available)
	same(t, "queue once void", len(c.hospital("H2").Units), 0)
	c.flagged(c.amend(crew("A1"), arrival.ID, data{"void": false}))
	same(t, "hospital once restored", c.Unit("A1").Hospital, "H2")
	versions, _ := c.Versions(arrival.ID)
	same(t, "versions", len(versions), 5)
}

func TestOnlyItsAuthorOrAnOfficerAmendsAFactAndOnlyToWhatTheyMaySay(t *testing.T) {
	c := inSurge(t)
	status := c.status("A1", "en_route")
	c.turnedDown(c.amend(crew("A2"), status.ID, data{"void": true}), domain.Review, domain.NotPermitted)
	c.turnedDown(c.amend(crew("A1"), status.ID, data{"data": data{"unit": "A2", "status": "on_scene"}}),
		domain.Review, domain.NotPermitted)
	c.turnedDown(c.amend(crew("A1"), status.ID, data{"data": data{"unit": "A1", "status": "flying"}}), domain.Review,
		domain.Invalid)
	review := c.fact(officer, "level.reviewed", data{"level": "I"})
	c.turnedDown(c.amend(officer, review.ID, data{"void": true}), domain.Review, domain.Invalid)
	same(t, "status", c.Unit("A1").Status, domain.EnRoute)
}

func TestAFactWaitsForWhatItNamesAndThenForProofOfEntitlement(t *testing.T) {
	c := inSurge(t)
	c.wait(60)
	status := c.record("unit.status", minute(1), data{"unit": "A1", "status": "on_scene"})
	c.flagged(c.amend(crew("A1"), status.ID, data{"at": minute(2)}))
	c.flagged(c.amend(crew("A2"), status.ID, data{"void": true}))
	c.deliver(crew("A1"), status)
	same(t, "since", c.Unit("A1").Since, minute(2))

	transfer := c.flagged(c.late(30, crew("A2"), "patient.transferred", data{"patient": "P", "hospital": "H1"}))
	c.late(5, crew("A1"), "patient.added", data{"patient": "P", "unit": "A1", "incident": "C", "care": "bls"})
	same(t, "holder after a stranger's transfer", c.holder("P"), "A1")
	same(t, "the officer is told", c.inbox(transfer.ID).Flags, "[not_holder]")
	c.late(20, crew("A2"), "handoff.accepted", terms("X", "A1", "A2", "P"))
	same(t, "holder once it proves entitled", c.holder("P"), "nobody")
}

func TestAnOfficerBringsARecordInReviewIntoEffectAndItsAuthorIsTold(t *testing.T) {
	c := inSurge(t)
	body := data{"unit": "A1", "status": "on_scene"}
	held := c.send(crew("A2"), "unit.status", body)
	c.turnedDown(c.amend(crew("A2"), held.ID, data{"data": body, "void": false}), domain.Review, domain.NotPermitted)
	same(t, "status in review", c.Unit("A1").Status, domain.Available)
	c.flagged(c.amend(officer, held.ID, data{"data": body}))
	c.fact(officer, "record.resolved", data{"record": held.ID, "outcome": "confirmed"})
	same(t, "status", c.Unit("A1").Status, domain.OnScene)
	same(t, "resolution", c.inbox(held.ID).Resolution.Outcome, "confirmed")
	same(t, "the author sees it", c.shown["inbox/"+held.ID].Audience.Includes(crew("A2")), true)
	same(t, "another crew sees it", c.shown["inbox/"+held.ID].Audience.Includes(crew("A1")), false)
}

func TestANewFlagReopensADismissedItem(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2")
	c.wait(20)
	accepted := c.flagged(c.send(crew("A2"), "handoff.accepted", terms("X", "A1", "A2", "PA1")), domain.NotApproved)
	c.fact(officer, "record.resolved", data{"record": accepted.ID, "outcome": "dismissed"})
	same(t, "dismissed", c.inbox(accepted.ID).Resolution != nil, true)
	c.late(10, crew("A1"), "patient.worsened", data{"patient": "PA1"})
	same(t, "reopened", c.inbox(accepted.ID).Resolution, nil)
}

func TestPatientTextStaysOutOfTheOperationalPart(t *testing.T) {
	c := inSurge(t)
	const secret = "Zzyzx"
	form := data{"patient": "P", "form": data{"chief_complaint": secret}}
	entries := []domain.Entry{
		c.send(crew("A1"), "shortform.completed", form),
		c.send(crew("A1"), "record.amended",
			data{"record": "01941f29-7c00-7000-8000-3f6a1c2b9d10", "reason": secret, "data": form}),
		c.send(crew("A1"), "patient.transferred", data{"patient": "P", "hospital": "H1", "received_by": secret}),
		c.send(crew("A1"), "unit.status", data{"unit": "A1", "status": "on_scene", "remark": secret}),
		c.send(dispatcher, "incident.opened", data{"incident": "C", "location": secret}),
		c.send(crew("A1"), "incident.opened", data{"incident": secret}),
	}
	for _, e := range entries {
		if !e.HasText || strings.Contains(string(e.Data)+e.Message, secret) {
			t.Errorf("%s keeps its text in the clear: %s %s", e.Kind, e.Data, e.Message)
		}
	}
}
