package patients_test

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

// recorded is the text of each element that has any, with repeats between spaces.
func recorded(t *testing.T, document []byte) map[string]string {
	found, name := map[string]string{}, ""
	for decoder := xml.NewDecoder(bytes.NewReader(document)); ; {
		token, err := decoder.Token()
		if err != nil {
			Same(t, "the document's end", err, "EOF")
			return found
		}
		if start, ok := token.(xml.StartElement); ok {
			name = start.Name.Local
		} else if text, ok := token.(xml.CharData); ok {
			found[name] = strings.TrimSpace(found[name] + " " + strings.TrimSpace(string(text)))
		}
	}
}

// nemsisNight has A1 hand a patient to A2, which also brought its own, and E1 leave a third.
func nemsisNight(t *testing.T) (s *Site, departure string) {
	s = NewSite(t)
	Decoded[Data](s.Post("admin", "/nemsis", Data{"state_id": "X-1", "number": "X1", "state": "24"}))
	s.Send("officer", "level.set", Data{"level": "I", "reason": "Test", "until": Minute(600)})
	for _, unit := range []string{"A1", "A2", "E1"} {
		s.Send("dispatcher", "incident.opened", Data{"incident": "C" + unit, "determinant": "17-A-2"})
		s.Send("dispatcher", "assignment.made",
			Data{"assignment": unit, "unit": unit, "incident": "C" + unit, "code": "Code 3"})
	}
	for i, status := range []string{"en_route", "on_scene", "transporting"} {
		s.Clock.Set(Minute(1 + 10*i))
		s.Sync("dispatcher", s.Status("A1", status), s.Status("A2", status))
	}
	departure = s.Send("E1", "responder.departed",
		Data{"unit": "E1", "incident": "CE1", "for_incident": "C9", "acuity": 4, "location": "Porch"}).ID
	s.Clock.Set(Minute(30))
	s.WaitAtHospital("A1", "Drill")
	s.WaitAtHospital("A2", strings.Repeat("Long", 20))
	s.Send("A1", "shortform.completed", Data{"patient": "PA1", "form": Data{
		"chief_complaint": "Fall <b>&", "last_name": lastName, "age": 81, "age_unit": "years", "sex": "female",
		"allergies": "Penicillin\x01", "birth_date": "soon",
		"vitals": []any{
			Data{
				"at": Minute(15), "pulse": 88, "systolic": 132, "diastolic": 80, "gcs": 15, "temperature_c": 37,
				"glucose": 101,
			}, Data{"pulse": 900, "spo2": 97}, "junk",
		},
	}})
	s.Send("A2", "unit.delayed", Data{"unit": "A2", "reason": "crowding"})
	s.Clock.Set(Minute(40))
	terms := Data{"handoff": "X", "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}}
	s.Send("A1", "handoff.requested", terms)
	s.Send("A2", "handoff.accepted", terms)
	s.Clock.Set(Minute(70))
	s.Send("A2", "patient.transferred", Data{"patient": "PA1", "hospital": "H1"})
	s.Send("A2", "patient.transferred", Data{"patient": "PA2", "hospital": "H1"})
	s.Get("A2", "/patients/PA2/nemsis.xml").Fails(http.StatusConflict, "not_in_service")
	s.Clock.Set(Minute(80))
	s.Sync("A2", s.Status("A2", "available"))
	return s, departure
}

func nemsisExports(departure string) map[string][2]string {
	return map[string][2]string{
		"transport": {"A2", "/patients/PA2/nemsis.xml"}, "giver": {"A1", "/patients/PA1/nemsis.xml"},
		"receiver":  {"A2", "/patients/PA1/nemsis.xml?unit=A2"},
		"departure": {"E1", "/departures/" + departure + "/nemsis.xml"},
	}
}

func TestNEMSISDraftsCarryEachUnitsOwnTimesAndDisposition(t *testing.T) {
	s, departure := nemsisNight(t)
	drafts := map[string]map[string]string{}
	for name, want := range map[string]string{
		"transport": "09:00 09:01 09:11 09:21 09:30 10:10 10:20 4229001 4230001 -",
		"giver":     "09:00 09:01 09:11 09:21 09:30 - 09:40 4229003 4230001 -",
		"receiver":  "09:40 - - - 09:30 10:10 10:20 4229007 4230005 -",
		"departure": "09:00 - - 09:21 - - 09:21 4229001 4230013 4231005",
	} {
		export := nemsisExports(departure)[name]
		drafts[name] = recorded(t, s.Get(export[0], export[1]).Body)
		var got []string
		for element := range strings.FieldsSeq("eTimes.03 eTimes.05 eTimes.06 eTimes.09 eTimes.11 eTimes.12 eTimes.13 eDisposition.29 eDisposition.30 eDisposition.31") {
			got = append(got,
				cmp.Or(strings.NewReplacer("2026-01-05T", "", ":00-05:00", "").Replace(drafts[name][element]), "-"))
		}
		Same(t, name, strings.Join(got, " "), want)
	}
	giver := drafts["giver"]
	Same(t, "the form", []string{
		giver["ePatient.02"], giver["eSituation.04"], giver["eVitals.10"], giver["eVitals.12"], giver["ePatient.17"],
	}, "["+lastName+" Fall <b>& 88 97 ]")
	for _, kept := range []string{
		"allergies: Penicillin", "birth date: soon", "Vitals 2 pulse: 900", "Vitals 3: junk",
	} {
		Same(t, kept+" in the narrative", strings.Contains(giver["eNarrative.01"], kept), true)
	}
	Same(t, "the delay", drafts["transport"]["eResponse.12"], "2212009")
	s.Get("A1", "/patients/PA1/nemsis.xml?unit=A2").Fails(http.StatusForbidden, "not_permitted")
	s.Get("A1", "/departures/"+departure+"/nemsis.xml").Fails(http.StatusForbidden, "not_permitted")
}

func TestNEMSISDraftsPassTheSchema(t *testing.T) {
	reference := os.Getenv("SURGELINE_REFERENCE")
	if reference == "" {
		t.Skip("SURGELINE_REFERENCE is unset, so the NEMSIS schema is not at hand")
	}
	s, departure := nemsisNight(t)
	for name, export := range nemsisExports(departure) {
		lint := exec.Command("xmllint", "--noout", "--nonet", "--schema",
			filepath.Join(reference, "nemsis", "xsd", "EMSDataSet_v3.xsd"), "-")
		lint.Stdin = bytes.NewReader(s.Get(export[0], export[1]).Body)
		if output, err := lint.CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", name, err, output)
		}
	}
}

func TestWhatNEMSISCannotMarkAsNotRecordedIsAskedForAndNeverMadeUp(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Drill")
	s.Sync("A1", s.Record("patient.transferred", Data{"patient": "PA1", "hospital": "H1"}), s.Status("A1", "available"))
	const path = "/patients/PA1/nemsis.xml"
	s.Get("A1", path).Fails(http.StatusConflict, "no_agency_ids")
	s.Post("admin", "/nemsis", Data{"state_id": "X-1", "number": "X1", "state": "MD"}).Fails(http.StatusBadRequest,
		"invalid")
	Decoded[Data](s.Post("admin", "/nemsis", Data{"state_id": "X-1", "number": "X1", "state": "24"}))
	s.Get("A1", path).Fails(http.StatusConflict, "no_dispatch_time")
	s.Get("A1", path+"?dispatched=2026-01-05T13:30:00Z").Fails(http.StatusConflict, "no_response_mode")
	draft := recorded(t, s.Get("A1", path+"?dispatched=2026-01-05T13:30:00Z&mode=non_emergent").Body)
	Same(t, "answers", draft["eTimes.03"]+" "+draft["eResponse.23"], "2026-01-05T08:30:00-05:00 2223005")
}

func TestTheAgencysNEMSISIdentifiersSurviveARestart(t *testing.T) {
	s := NewSite(t)
	identifiers := Data{"state_id": "X-1", "number": "X1", "state": "24"}
	Decoded[Data](s.Post("admin", "/nemsis", identifiers))
	s.Restart(func() {})
	Same(t, "identifiers", Decoded[Data](s.Get("admin", "/nemsis")), identifiers)
}
