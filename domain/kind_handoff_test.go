package domain_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestH3ARequestIsRefusedForTheFirstRuleThatItBreaks(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.addPatient("A1", "ALS", "als")
	c.addPatient("A1", "P", "bls")
	c.status("A1", "at_hospital", "hospital", "H1")
	c.status("A2", "at_hospital", "hospital", "H2")
	c.waiting("A3")
	refused := func(code domain.Code, patients ...string) {
		t.Helper()
		c.turnedDown(c.send(crew("A1"), "handoff.requested", terms("X", "A1", "A2", patients...)), domain.Refused, code)
		same(t, "handoff after a refusal", c.Handoff("X"), nil)
	}
	refused(domain.LevelTooLow, "P", "ALS")
	c.fact(officer, "level.set", data{"level": "I", "reason": "Test"})
	refused(domain.NotBLS, "P", "ALS")
	refused(domain.NoShortForm, "P")
	c.form("A1", "P")
	refused(domain.DifferentHospital, "P")
	c.status("A2", "at_hospital", "hospital", "H1")
	refused(domain.NotHolder, "P", "PA3")

	c.turnedDown(c.send(crew("A2"), "handoff.requested", terms("X", "A1", "A2", "P")), domain.Review,
		domain.NotPermitted)
	c.fact(officer, "handoff.requested", terms("X", "A1", "A2", "P"))
	c.turnedDown(c.send(chief, "handoff.decided", data{"handoff": "X", "approved": true}), domain.Review,
		domain.NotPermitted)
	same(t, "state", c.Handoff("X").State, "requested")
}

func TestH3APlanWithNoHandoffsRefusesThem(t *testing.T) {
	c := newCounty(t, "charles")
	c.waiting("A1", "A2")
	c.turnedDown(c.send(crew("A1"), "handoff.requested", terms("X", "A1", "A2", "PA1")), domain.Refused,
		domain.NotPermitted)
}

func TestH4OwnAndApprovedPatientsCountTowardThreeAtRequestAndApproval(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2", "A3", "A4", "A5")
	c.handOff("X2", "A2", "A1", "PA2")
	c.fact(crew("A4"), "handoff.requested", terms("X4", "A4", "A1", "PA4"))
	c.approved("X3", "A3", "A1", "PA3")

	c.turnedDown(c.send(officer, "handoff.decided", data{"handoff": "X4", "approved": true}), domain.Refused,
		domain.OverCapacity)
	c.turnedDown(c.send(crew("A5"), "handoff.requested", terms("X5", "A5", "A1", "PA5")), domain.Refused,
		domain.OverCapacity)
	c.fact(crew("A1"), "handoff.declined", data{"handoff": "X3"})
	c.fact(officer, "handoff.decided", data{"handoff": "X4", "approved": true})
	c.fact(crew("A1"), "handoff.accepted", terms("X4", "A4", "A1", "PA4"))

	full := c.send(crew("A5"), "handoff.requested", terms("X6", "A5", "A1", "PA5"))
	same(t, "message", full.Message, "A1 already holds 3 patients. Choose another crew.")
	c.flagged(c.send(crew("A1"), "handoff.accepted", byRadio(terms("X6", "A5", "A1", "PA5"))), domain.OverCapacity)
	same(t, "a fact takes effect all the same", c.holder("PA5"), "A1")
}

func TestH5CustodyMovesOnlyOnAcceptance(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2")
	c.approved("X", "A1", "A2", "PA1")
	same(t, "holder once approved", c.holder("PA1"), "A1")
	same(t, "receiver reads before accepting", c.mayRead(crew("A2"), "PA1"), false)
	c.turnedDown(c.send(crew("A1"), "handoff.accepted", terms("X", "A1", "A2", "PA1")), domain.Review,
		domain.NotPermitted)
	c.wait(3)
	c.fact(crew("A2"), "handoff.accepted", terms("X", "A1", "A2", "PA1"))
	same(t, "chain", c.Patient("PA1").Chain, []domain.CustodyLink{
		{Unit: "A1", At: start}, {Unit: "A2", At: minute(3), From: "A1", Handoff: "X", ApprovedBy: "Duty officer"},
	})
	same(t, "receiver reads", c.mayRead(crew("A2"), "PA1"), true)
}

func TestH5TheEarlierOfTwoAcceptancesHoldsUntilAnOfficerSettlesIt(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2", "A3")
	c.wait(20)
	second := c.flagged(c.late(9, crew("A3"), "handoff.accepted", byRadio(terms("Y", "A1", "A3", "PA1"))))
	c.flagged(c.late(5, crew("A2"), "handoff.accepted", byRadio(terms("X", "A1", "A2", "PA1"))), domain.CustodyConflict)

	same(t, "holder", c.holder("PA1"), "A2")
	same(t, "flags of the later", c.Handoff("Y").Flags, "[custody_conflict]")
	same(t, "the loser still sees the patient", c.shown["patients/PA1"].Audience.Includes(crew("A3")), true)
	c.fact(officer, "record.resolved", data{"record": second.ID, "outcome": "dismissed"})
	same(t, "dispute", *c.inbox(second.ID).Dispute, domain.Dispute{Patient: "PA1", Units: []string{"A2", "A3"}})
	same(t, "dismissing settles nothing", c.inbox(second.ID).Resolution, nil)

	c.fact(officer, "custody.settled", data{"patient": "PA1", "holder": "A3"})
	same(t, "holder once settled", c.holder("PA1"), "A3")
	same(t, "contested", c.Patient("PA1").ContestedBy, "[]")
}

func TestH5APatientMarkedWorseAlertsTheOfficerAndTheHospital(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2")
	worse := c.fact(crew("A1"), "patient.worsened", data{"patient": "PA1"})
	same(t, "inbox", c.inbox(worse.ID).Reasons, "[A patient held by A1 is worse and needs ALS care.]")
	same(t, "shown as worse", shown[domain.PatientView](c, "patients", "PA1").WorseAt, start)
	same(t, "the hospital sees it", c.shown["patients/PA1"].Audience.Includes(nurse), true)
	c.turnedDown(c.send(crew("A1"), "handoff.requested", terms("X", "A1", "A2", "PA1")), domain.Refused, domain.NotBLS)
}

func TestH5AnAcceptanceAloneOpensNoPatientText(t *testing.T) {
	for name, open := range map[string]func(*county, domain.Entry){
		"the giver's request": func(c *county, _ domain.Entry) {
			c.fact(crew("A1"), "handoff.requested", terms("X", "A1", "A2", "PA1"))
		},
		"an officer's confirmation": func(c *county, e domain.Entry) {
			c.fact(officer, "record.resolved", data{"record": e.ID, "outcome": "confirmed"})
		},
		"an officer's decision": func(c *county, _ domain.Entry) {
			c.fact(officer, "handoff.decided", data{"handoff": "X", "approved": true})
		},
	} {
		t.Run(name, func(t *testing.T) {
			c := inSurge(t)
			c.waiting("A1", "A2")
			accepted := c.fact(crew("A2"), "handoff.accepted", byRadio(terms("X", "A1", "A2", "PA1")))
			before := c.Patient("PA1").FormRev
			same(t, "holder", c.holder("PA1"), "A2")
			same(t, "open at first", c.mayRead(crew("A2"), "PA1"), false)
			open(c, accepted)
			same(t, "open afterwards", c.mayRead(crew("A2"), "PA1"), true)
			same(t, "the phone is prompted to ask again", c.Patient("PA1").FormRev != before, true)
		})
	}
}

func TestH5TwoCrewsCannotOpenAThirdCrewsPatientBetweenThem(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2", "A3")
	c.flagged(c.send(crew("A3"), "handoff.accepted", byRadio(terms("X", "A2", "A3", "PA1"))), domain.NotHolder)
	c.send(crew("A2"), "handoff.requested", terms("X", "A2", "A3", "PA1"))
	same(t, "open", c.mayRead(crew("A3"), "PA1"), false)
}

func TestH5TwoCrewsThatAddOnePatientAreBothFlaggedAndNeitherReadsTheOthersForm(t *testing.T) {
	c := inSurge(t)
	c.wait(10)
	c.waiting("A1")
	rival := c.flagged(c.late(5, crew("A2"), "patient.added",
		data{"patient": "PA1", "unit": "A2", "incident": "C", "care": "bls"}), domain.CustodyConflict)
	same(t, "dispute", c.inbox(rival.ID).Dispute.Units, "[A2 A1]")
	same(t, "the form while in dispute", c.Patient("PA1").FormRev, "")
	c.fact(officer, "custody.settled", data{"patient": "PA1", "holder": "A1"})
	same(t, "once settled", fmt.Sprint(c.holder("PA1"), c.mayRead(crew("A1"), "PA1"), c.Patient("PA1").FormRev != ""),
		"A1true true")
}

func TestH5AReceiverOnItsOwnWordMaySupplyAFormButNotReplaceOne(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2")
	c.addPatient("A1", "Q", "bls")
	givers := c.Patient("PA1").Records.Form
	c.send(crew("A2"), "handoff.accepted", byRadio(terms("X", "A1", "A2", "PA1", "Q")))
	replacement, supplied := c.flagged(c.form("A2", "PA1")), c.flagged(c.form("A2", "Q"))
	same(t, "forms", c.Patient("PA1").Records.Form+c.Patient("Q").Records.Form, givers+supplied.ID)
	c.send(crew("A1"), "handoff.given", byRadio(terms("X", "A1", "A2", "PA1", "Q")))
	same(t, "once the giver's side arrives", c.Patient("PA1").Records.Form, replacement.ID)
}

func TestH6TheLastPatientsAcceptanceFreesTheGiverAndKeepsTheClock(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1")
	c.addPatient("A1", "Q", "bls")
	c.form("A1", "Q")
	c.wait(20)
	c.waiting("A2")
	c.handOff("X", "A1", "A2", "PA1")
	same(t, "status with one left", c.Unit("A1").Status, domain.AtHospital)
	c.wait(25)
	c.handOff("Y", "A1", "A2", "Q")

	giver := c.Unit("A1")
	same(t, "giver", fmt.Sprint(giver.Status, " ", giver.Hospital, " ", giver.Since),
		fmt.Sprint("available H1 ", minute(25)))
	same(t, "committed", c.Measures(c.now).Committed, 1)
	same(t, "the offload clock", c.Patient("Q").ArrivedAt, start)
	c.flagged(c.status("A1", "available"))
}

func TestH6ClearingWithAPatientIsFlaggedUntilTheTransferArrives(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1")
	c.wait(30)
	cleared := c.flagged(c.status("A1", "available"), domain.ClearedWithPatient)
	same(t, "status", c.Unit("A1").Status, domain.Available)
	same(t, "holder", c.holder("PA1"), "A1")
	same(t, "inbox", c.inbox(cleared.ID).Flags, "[cleared_with_patient]")
	c.late(28, nurse, "patient.transferred", data{"patient": "PA1", "hospital": "H1"})
	same(t, "inbox afterwards", c.inbox(cleared.ID), nil)
}

func TestH6ALateAcceptanceDoesNotResetAUnitOnItsNextCall(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2")
	c.wait(30)
	c.status("A1", "en_route", "incident", "next")
	c.late(10, crew("A2"), "handoff.accepted", byRadio(terms("X", "A1", "A2", "PA1")))
	same(t, "status", c.Unit("A1").Status, domain.EnRoute)
}

func TestH7RadioApprovalAwaitsConfirmationAndNoApprovalIsFlagged(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2", "A3")
	c.flagged(c.send(crew("A3"), "handoff.accepted", terms("Y", "A2", "A3", "PA2")), domain.NotApproved)
	radio := c.fact(crew("A3"), "handoff.accepted", byRadio(terms("X", "A1", "A3", "PA1")))
	same(t, "asked to confirm", len(c.inbox(radio.ID).Reasons), 1)

	c.wait(5)
	c.fact(officer, "handoff.decided", data{"handoff": "X", "approved": false})
	same(t, "disowned", c.Handoff("X").Flags, "[not_approved]")
	same(t, "state", c.Handoff("X").State, "accepted")
}

func TestH7AHandoffApprovedBeforeTheLevelFellMayFinish(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2", "A3")
	c.approved("X", "A1", "A2", "PA1")
	c.wait(1)
	c.fact(officer, "level.set", data{"level": "normal", "reason": "Test"})
	c.wait(2)
	c.fact(crew("A2"), "handoff.accepted", terms("X", "A1", "A2", "PA1"))
	c.flagged(c.send(crew("A2"), "handoff.accepted", byRadio(terms("Y", "A3", "A2", "PA3"))), domain.LevelTooLow)
}

func TestH7AnOfflineHandoffEndsTheSameWhicheverPhoneSyncsFirst(t *testing.T) {
	typed := byRadio(terms("X", "A1", "A2"))
	typed["unnamed"] = 1
	for name, acceptance := range map[string]data{"by QR code": byRadio(terms("X", "A1", "A2", "PA1")),
		"by typed code": typed} {
		for _, giverFirst := range []bool{true, false} {
			t.Run(fmt.Sprint(name, ", giver first: ", giverFirst), func(t *testing.T) {
				c := inSurge(t)
				c.waiting("A1", "A2")
				c.wait(60)
				c.fact(officer, "level.set", data{"level": "normal", "reason": "Test"})
				var accepted domain.Entry
				phones := []func(){
					func() { accepted = c.late(10, crew("A2"), "handoff.accepted", acceptance) },
					func() {
						c.late(9, crew("A1"), "handoff.requested", terms("X", "A1", "A2", "PA1"))
						c.late(11, crew("A1"), "handoff.given", byRadio(terms("X", "A1", "A2", "PA1")))
						c.flagged(c.late(12, crew("A1"), "unit.status", data{"unit": "A1", "status": "available"}))
					},
				}
				if giverFirst {
					phones[0], phones[1] = phones[1], phones[0]
				}
				phones[0]()
				c.wait(300)
				phones[1]()
				same(t, "chain", c.Patient("PA1").Chain[1:], []domain.CustodyLink{
					{Unit: "A2", At: minute(10), From: "A1", Handoff: "X", ApprovedBy: "The duty officer",
						ByRadio: true},
				})
				same(t, "flags", c.Handoff("X").Flags, "[]")
				same(t, "receiver reads", c.mayRead(crew("A2"), "PA1"), true)
				same(t, "inbox", c.openInbox(), []string{accepted.ID})
			})
		}
	}
}

func TestH7ALateDenialCannotUndoAnApprovalThatWasActedOn(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2")
	c.handOff("X", "A1", "A2", "PA1")
	c.turnedDown(c.send(officer, "handoff.decided", data{"handoff": "X", "approved": false}), domain.Refused,
		domain.Invalid)
}

func (c *county) openInbox() (ids []string) {
	for _, item := range c.shown {
		if value, ok := item.Value.(*domain.InboxItem); ok && value.Resolution == nil {
			ids = append(ids, value.ID)
		}
	}
	return ids
}

func TestARequestCanBeDeniedCancelledOrLeftToExpire(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2")
	for _, id := range []string{"denied", "cancelled", "left"} {
		c.fact(crew("A1"), "handoff.requested", terms(id, "A1", "A2", "PA1"))
	}
	c.fact(officer, "handoff.decided", data{"handoff": "denied", "approved": false})
	c.turnedDown(c.send(crew("A2"), "handoff.cancelled", data{"handoff": "cancelled"}), domain.Review,
		domain.NotPermitted)
	c.fact(crew("A1"), "handoff.cancelled", data{"handoff": "cancelled"})
	c.wait(29.9)
	same(t, "open", len(c.OpenHandoffs()), 1)
	c.wait(45)
	same(t, "expired at", c.Handoff("left").Since, minute(30))
	for id, state := range map[string]string{"denied": "denied", "cancelled": "cancelled", "left": "cancelled"} {
		same(t, id, c.Handoff(id).State, state)
		c.turnedDown(c.send(officer, "handoff.decided", data{"handoff": id, "approved": true}), domain.Refused,
			domain.Invalid)
	}
}
