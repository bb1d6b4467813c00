package domain_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestH1ArrivalTransferAndClearAreThreeTimes(t *testing.T) {
	c := inSurge(t)
	c.addPatient("A1", "P", "bls")
	c.status("A1", "transporting", "hospital", "H1")
	same(t, "arrival on the way", c.Patient("P").ArrivedAt, nil)
	c.wait(10)
	c.status("A1", "at_hospital")
	c.wait(45)
	c.fact(crew("A1"), "patient.transferred", data{"patient": "P", "hospital": "H1"})
	c.wait(50)
	c.flagged(c.status("A1", "available", "hospital", "H1"))
	c.wait(58)
	c.flagged(c.status("A1", "available"))

	p := c.Patient("P")
	same(t, "arrival", p.ArrivedAt, minute(10))
	same(t, "transfer", p.TransferredAt, minute(45))
	same(t, "holder", c.holder("P"), "nobody")
	same(t, "visits", c.Visits(),
		[]domain.Visit{{Unit: "A1", Hospital: "H1", Arrived: minute(10), Cleared: minute(58)}})
}

func TestH2AShortFormLeavesAFullReportOwedUntilItIsFiled(t *testing.T) {
	c := inSurge(t)
	c.status("A1", "dispatched", "incident", "CA1")
	c.wait(30)
	c.waiting("A1")
	c.wait(70)
	c.fact(crew("A1"), "patient.transferred", data{"patient": "PA1", "hospital": "H1"})
	owed := shown[domain.ReportView](c, "reports", "PA1")
	same(t, "due", owed.Due, minute(24*60))
	same(t, "due at the hospital", owed.HospitalDue, minute(70+24*60))

	c.send(crew("A2"), "report.filed", data{"report": "PA1"})
	same(t, "filed by another crew", shown[domain.ReportView](c, "reports", "PA1").FiledAt, nil)
	c.fact(crew("A1"), "report.filed", data{"report": "PA1"})
	same(t, "filed", shown[domain.ReportView](c, "reports", "PA1").FiledAt, minute(70))
	c.turnedDown(c.send(crew("A1"), "shortform.completed", data{"patient": "PA1", "form": data{"notes": "x"}}),
		domain.Review, domain.Invalid)
}

func TestH8ACrowdedHospitalPromptsForAChiefAndAtLevelVForAHolder(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1", "A2", "A3")
	same(t, "prompts at three", len(c.hospital("H1").Prompts), 0)
	c.waiting("A4")
	same(t, "prompts at four", len(c.hospital("H1").Prompts), 1)
	same(t, "proposals", len(c.Bay("H1").Proposals), 1)
	c.waiting("A5", "A6", "A7", "A8", "A9", "A10")
	same(t, "prompts at ten, below Level V", len(c.hospital("H1").Prompts), 1)
	c.fact(officer, "level.set", data{"level": "V", "reason": "Test"})
	same(t, "prompts at Level V", len(c.hospital("H1").Prompts), 2)

	c.status("B1", "at_hospital", "hospital", "H1")
	freed := 0
	for _, proposal := range c.Bay("H1").Proposals {
		freed += proposal.Frees
	}
	same(t, "freed with the bus", freed, 10)

	c.fact(chief, "hospital.visited", data{"hospital": "H1", "present": true})
	c.wait(1)
	c.fact(chief, "hospital.visited", data{"hospital": "H2", "present": true})
	same(t, "checked in", fmt.Sprint(len(c.hospital("H1").Present), len(c.hospital("H2").Present)), "0 1")
}

func TestH9TheAlertStartsAtLevelIIAndBothItAndADiversionLapseUnlessRenewed(t *testing.T) {
	c := inSurge(t)
	c.turnedDown(c.send(officer, "alert.declared", data{"on": true}), domain.Refused, domain.LevelTooLow)
	c.fact(officer, "level.set", data{"level": "II", "reason": "Test"})
	c.fact(officer, "alert.declared", data{"on": true})
	c.wait(50)
	c.fact(officer, "alert.declared", data{"on": true})
	same(t, "alert", c.shown["alert/"].Value, fmt.Sprintf("{%v Duty officer}", minute(110)))

	c.turnedDown(c.send(nurse, "hospital.diverted", data{"hospital": "H2", "on": true}), domain.Review,
		domain.NotPermitted)
	c.fact(nurse, "hospital.diverted", data{"hospital": "H1", "on": true})
	same(t, "diversion", c.hospital("H1").DiversionUntil, minute(170))
	c.fact(nurse, "hospital.diverted", data{"hospital": "H1", "on": false})
	same(t, "diversion ended", c.hospital("H1").DiversionUntil, nil)
}

func TestH10ElDoradoHasItsTwoClocksAndADelayReasonLastsForOneVisit(t *testing.T) {
	c := newCounty(t, "el-dorado")
	clocks := c.Plan().Hospitals.Clocks
	same(t, "clocks", fmt.Sprint(clocks[0].After, " ", clocks[0].Until, " ", clocks[1].After, " ", clocks[1].Until),
		"10m0s available 30m0s clear")
	c.status("A1", "at_hospital", "hospital", "H1")
	c.fact(crew("A1"), "unit.delayed", data{"unit": "A1", "reason": "crowding"})
	same(t, "delay", c.hospital("H1").Units[0].Delay, "crowding")
	c.status("A1", "available")
	c.wait(60)
	c.status("A1", "at_hospital", "hospital", "H1")
	same(t, "delay on the next visit", c.Unit("A1").Delay, "")
}

func TestH10CharlesSendsItsDutyOfficerToTheHospitalAtLevel2(t *testing.T) {
	c := newCounty(t, "charles")
	c.waiting("A1")
	same(t, "prompts at level 1", len(c.hospital("H1").Prompts), 0)
	c.fact(officer, "level.set", data{"level": "2", "reason": "Test"})
	same(t, "prompts at level 2", len(c.hospital("H1").Prompts), 1)
}
