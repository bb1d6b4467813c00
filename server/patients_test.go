package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/account"
)

const lastName = "Zzyzx-Ñúñez"

func TestPatientTextOpensOnlyToThoseEntitledAndEachReadIsAudited(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", lastName)
	for _, who := range []string{"A1", "officer", "hospital"} {
		same(t, who+" reads", decoded[struct{ Form data }](s.get(who, "/patients/PA1")).Form["last_name"], lastName)
	}
	for _, who := range []string{"A2", "crew", "chief", "dispatcher", "hospital H2", "admin", "feed"} {
		s.get(who, "/patients/PA1").fails(http.StatusForbidden, "not_permitted")
		s.get(who, "/patients/PA1/sheet.pdf").fails(http.StatusForbidden, "not_permitted")
	}
	s.get("officer", "/patients/unknown").fails(http.StatusNotFound, "not_found")
	sheet := s.get("A1", "/patients/PA1/sheet.pdf")
	same(t, "sheet", fmt.Sprint(sheet.header.Get("Content-Type"), " ", string(sheet.body[:5])), "application/pdf %PDF-")

	var trail []string
	for _, e := range decoded[struct{ Entries []account.AuditEntry }](s.get("admin", "/audit")).Entries {
		trail = append(trail, e.Name+" "+e.Action+" "+e.Subject)
	}
	same(t, "trail", strings.Join(trail, ", "), "A1 read patient PA1, officer read patient PA1, hospital read patient PA1, A1 printed patient PA1")
}

func TestTheStateAndTheLogCarryNoPatientText(t *testing.T) {
	s := newSite(t)
	s.send("dispatcher", "incident.opened", data{"incident": "C/1", "location": "9 Zzyzx Road"})
	s.send("dispatcher", "assignment.made", data{"assignment": "S", "unit": "A2", "incident": "C/1"})
	s.waiting("A1", lastName)
	s.sync("A1", s.record("shortform.completed", data{"patient": "PA1", "form": data{"last_name": lastName}}))
	for _, r := range []reply{s.get("officer", "/state"), s.get("A1", "/state"), s.get("hospital", "/state"), s.get("officer", "/records")} {
		same(t, "has the patient, and has its text", fmt.Sprint(r.mentions("PA1"), r.mentions("Zzyzx")), "true false")
	}
	same(t, "the crew sent reads the address", s.get("A2", "/incidents/C%2F1").mentions("9 Zzyzx Road"), true)
	s.get("A1", "/incidents/C%2F1").fails(http.StatusForbidden, "not_permitted")
}

func TestAnAmendedFormIsTheOneReadAndBothVersionsStay(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "First")
	form := s.state("A1").Patients[0].Records.Form
	s.send("A1", "record.amended", data{"record": form, "reason": "Spelling", "data": data{"patient": "PA1", "form": data{"chief_complaint": "Fall", "last_name": "Second"}}})
	s.restart(func() {})
	same(t, "form", decoded[struct{ Form data }](s.get("officer", "/patients/PA1")).Form["last_name"], "Second")
	versions := s.get("officer", "/records/"+form)
	same(t, "versions", versions.mentions("First") && versions.mentions("Second") && versions.mentions("Spelling"), true)
}

func TestErasingTextLeavesTimesWholeAndAResendDoesNotBringItBack(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "Drill")
	form := s.record("shortform.completed", data{"patient": "PA1", "form": data{"chief_complaint": "Fall", "last_name": lastName}})
	s.sync("A1", form)
	before := s.state("officer").Patients
	_, err := s.Folder.Write.Exec(`DELETE FROM texts`)
	must(t, err)
	s.restart(func() {})
	same(t, "a repeat", s.sync("A1", form).Receipts[0].Repeat, true)
	same(t, "arrival", s.state("officer").Patients[0].ArrivedAt, before[0].ArrivedAt)
	same(t, "form", decoded[struct{ Form data }](s.get("officer", "/patients/PA1")).Form, "map[]")
}
