package patients_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

const lastName = "Zzyzx-Ñúñez"

func TestPatientTextOpensOnlyToThoseEntitledAndEachReadIsAudited(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", lastName)
	for _, who := range []string{"A1", "officer", "hospital"} {
		Same(t, who+" reads", Decoded[struct{ Form Data }](s.Get(who, "/patients/PA1")).Form["last_name"], lastName)
	}
	for _, who := range []string{"A2", "crew", "chief", "dispatcher", "hospital H2", "admin", "feed"} {
		s.Get(who, "/patients/PA1").Fails(http.StatusForbidden, "not_permitted")
		s.Get(who, "/patients/PA1/sheet.pdf").Fails(http.StatusForbidden, "not_permitted")
	}
	s.Get("officer", "/patients/unknown").Fails(http.StatusNotFound, "not_found")
	sheet := s.Get("A1", "/patients/PA1/sheet.pdf")
	Same(t, "sheet", fmt.Sprint(sheet.Header.Get("Content-Type"), " ", string(sheet.Body[:5])), "application/pdf %PDF-")

	var trail []string
	for _, e := range Decoded[struct{ Entries []account.AuditEntry }](s.Get("admin", "/audit")).Entries {
		trail = append(trail, e.Name+" "+e.Action+" "+e.Subject)
	}
	Same(t, "trail", strings.Join(trail, ", "),
		"A1 read patient PA1, officer read patient PA1, hospital read patient PA1, A1 printed patient PA1")
}

func TestTheStateAndTheLogCarryNoPatientText(t *testing.T) {
	s := NewSite(t)
	s.Send("dispatcher", "incident.opened", Data{"incident": "C/1", "location": "9 Zzyzx Road"})
	s.Send("dispatcher", "assignment.made", Data{"assignment": "S", "unit": "A2", "incident": "C/1"})
	s.WaitAtHospital("A1", lastName)
	s.Sync("A1", s.Record("shortform.completed", Data{"patient": "PA1", "form": Data{"last_name": lastName}}))
	for _, r := range []Reply{
		s.Get("officer", "/state"), s.Get("A1", "/state"), s.Get("hospital", "/state"), s.Get("officer", "/records"),
	} {
		Same(t, "has the patient, and has its text", fmt.Sprint(r.Mentions("PA1"), r.Mentions("Zzyzx")), "true false")
	}
	Same(t, "the crew sent reads the address", s.Get("A2", "/incidents/C%2F1").Mentions("9 Zzyzx Road"), true)
	s.Get("A1", "/incidents/C%2F1").Fails(http.StatusForbidden, "not_permitted")
}

func TestAnAmendedFormIsTheOneReadAndBothVersionsStay(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "First")
	form := s.State("A1").Patients[0].Records.Form
	s.Send("A1", "record.amended", Data{
		"record": form, "reason": "Spelling",
		"data": Data{"patient": "PA1", "form": Data{"chief_complaint": "Fall", "last_name": "Second"}},
	})
	s.Restart(func() {})
	Same(t, "form", Decoded[struct{ Form Data }](s.Get("officer", "/patients/PA1")).Form["last_name"], "Second")
	versions := s.Get("officer", "/records/"+form)
	Same(t, "versions", versions.Mentions("First") && versions.Mentions("Second") && versions.Mentions("Spelling"),
		true)
}

func TestErasingTextLeavesTimesWholeAndAResendDoesNotBringItBack(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Drill")
	form := s.Record("shortform.completed",
		Data{"patient": "PA1", "form": Data{"chief_complaint": "Fall", "last_name": lastName}})
	s.Sync("A1", form)
	before := s.State("officer").Patients
	_, err := s.Folder.Write.Exec(`DELETE FROM texts`)
	Must(t, err)
	s.Restart(func() {})
	Same(t, "a repeat", s.Sync("A1", form).Receipts[0].Repeat, true)
	Same(t, "arrival", s.State("officer").Patients[0].ArrivedAt, before[0].ArrivedAt)
	Same(t, "form", Decoded[struct{ Form Data }](s.Get("officer", "/patients/PA1")).Form, "map[]")
}
