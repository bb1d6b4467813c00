package server_test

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
)

var nemsisRouteRoles = map[string]string{
	"GET /nemsis": "admin", "POST /nemsis": "admin",
	"GET /patients/:id/nemsis.xml": "crew officer", "GET /departures/:id/nemsis.xml": "crew officer",
}

// recorded is the text of each element that has any, with repeats between spaces.
func recorded(t *testing.T, document []byte) map[string]string {
	found, name := map[string]string{}, ""
	for decoder := xml.NewDecoder(bytes.NewReader(document)); ; {
		token, err := decoder.Token()
		if err != nil {
			same(t, "the document's end", err, "EOF")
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
func nemsisNight(t *testing.T) (s *site, departure string) {
	s = newSite(t)
	decoded[data](s.post("admin", "/nemsis", data{"state_id": "X-1", "number": "X1", "state": "24"}))
	s.send("officer", "level.set", data{"level": "I", "reason": "Test", "until": minute(600)})
	for _, unit := range []string{"A1", "A2", "E1"} {
		s.send("dispatcher", "incident.opened", data{"incident": "C" + unit, "determinant": "17-A-2"})
		s.send("dispatcher", "assignment.made", data{"assignment": unit, "unit": unit, "incident": "C" + unit, "code": "Code 3"})
	}
	for i, status := range []string{"en_route", "on_scene", "transporting"} {
		s.clock.Set(minute(1 + 10*i))
		s.sync("dispatcher", s.status("A1", status), s.status("A2", status))
	}
	departure = s.send("E1", "responder.departed", data{"unit": "E1", "incident": "CE1", "for_incident": "C9", "acuity": 4, "location": "Porch"}).ID
	s.clock.Set(minute(30))
	s.waiting("A1", "Drill")
	s.waiting("A2", strings.Repeat("Long", 20))
	s.send("A1", "shortform.completed", data{"patient": "PA1", "form": data{
		"chief_complaint": "Fall <b>&", "last_name": lastName, "age": 81, "age_unit": "years", "sex": "female", "allergies": "Penicillin\x01", "birth_date": "soon",
		"vitals": []any{data{"at": minute(15), "pulse": 88, "systolic": 132, "diastolic": 80, "gcs": 15, "temperature_c": 37, "glucose": 101}, data{"pulse": 900, "spo2": 97}, "junk"},
	}})
	s.send("A2", "unit.delayed", data{"unit": "A2", "reason": "crowding"})
	s.clock.Set(minute(40))
	terms := data{"handoff": "X", "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}}
	s.send("A1", "handoff.requested", terms)
	s.send("A2", "handoff.accepted", terms)
	s.clock.Set(minute(70))
	s.send("A2", "patient.transferred", data{"patient": "PA1", "hospital": "H1"})
	s.send("A2", "patient.transferred", data{"patient": "PA2", "hospital": "H1"})
	s.get("A2", "/patients/PA2/nemsis.xml").fails(http.StatusConflict, "not_in_service")
	s.clock.Set(minute(80))
	s.sync("A2", s.status("A2", "available"))
	return s, departure
}

func nemsisExports(departure string) map[string][2]string {
	return map[string][2]string{
		"transport": {"A2", "/patients/PA2/nemsis.xml"}, "giver": {"A1", "/patients/PA1/nemsis.xml"},
		"receiver": {"A2", "/patients/PA1/nemsis.xml?unit=A2"}, "departure": {"E1", "/departures/" + departure + "/nemsis.xml"},
	}
}

func TestNEMSISDraftsCarryEachUnitsOwnTimesAndDisposition(t *testing.T) {
	s, departure := nemsisNight(t)
	drafts := map[string]map[string]string{}
	for name, want := range map[string]string{
		"transport": "09:00 09:01 09:11 09:21 09:30 10:10 10:20 4229001 4230001 -", "giver": "09:00 09:01 09:11 09:21 09:30 - 09:40 4229003 4230001 -",
		"receiver": "09:40 - - - 09:30 10:10 10:20 4229007 4230005 -", "departure": "09:00 - - 09:21 - - 09:21 4229001 4230013 4231005",
	} {
		export := nemsisExports(departure)[name]
		drafts[name] = recorded(t, s.get(export[0], export[1]).body)
		var got []string
		for element := range strings.FieldsSeq("eTimes.03 eTimes.05 eTimes.06 eTimes.09 eTimes.11 eTimes.12 eTimes.13 eDisposition.29 eDisposition.30 eDisposition.31") {
			got = append(got, cmp.Or(strings.NewReplacer("2026-01-05T", "", ":00-05:00", "").Replace(drafts[name][element]), "-"))
		}
		same(t, name, strings.Join(got, " "), want)
	}
	giver := drafts["giver"]
	same(t, "the form", []string{giver["ePatient.02"], giver["eSituation.04"], giver["eVitals.10"], giver["eVitals.12"], giver["ePatient.17"]}, "["+lastName+" Fall <b>& 88 97 ]")
	for _, kept := range []string{"allergies: Penicillin", "birth date: soon", "Vitals 2 pulse: 900", "Vitals 3: junk"} {
		same(t, kept+" in the narrative", strings.Contains(giver["eNarrative.01"], kept), true)
	}
	same(t, "the delay", drafts["transport"]["eResponse.12"], "2212009")
	s.get("A1", "/patients/PA1/nemsis.xml?unit=A2").fails(http.StatusForbidden, "not_permitted")
	s.get("A1", "/departures/"+departure+"/nemsis.xml").fails(http.StatusForbidden, "not_permitted")
}

func TestNEMSISDraftsPassTheSchema(t *testing.T) {
	reference := os.Getenv("SURGELINE_REFERENCE")
	if reference == "" {
		t.Skip("SURGELINE_REFERENCE is unset, so the NEMSIS schema is not at hand")
	}
	s, departure := nemsisNight(t)
	for name, export := range nemsisExports(departure) {
		lint := exec.Command("xmllint", "--noout", "--nonet", "--schema", filepath.Join(reference, "nemsis", "xsd", "EMSDataSet_v3.xsd"), "-")
		lint.Stdin = bytes.NewReader(s.get(export[0], export[1]).body)
		if output, err := lint.CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", name, err, output)
		}
	}
}

func TestWhatNEMSISCannotMarkAsNotRecordedIsAskedForAndNeverMadeUp(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "Drill")
	s.sync("A1", s.record("patient.transferred", data{"patient": "PA1", "hospital": "H1"}), s.status("A1", "available"))
	const path = "/patients/PA1/nemsis.xml"
	s.get("A1", path).fails(http.StatusConflict, "no_agency_ids")
	s.post("admin", "/nemsis", data{"state_id": "X-1", "number": "X1", "state": "MD"}).fails(http.StatusBadRequest, "invalid")
	decoded[data](s.post("admin", "/nemsis", data{"state_id": "X-1", "number": "X1", "state": "24"}))
	s.get("A1", path).fails(http.StatusConflict, "no_dispatch_time")
	s.get("A1", path+"?dispatched=2026-01-05T13:30:00Z").fails(http.StatusConflict, "no_response_mode")
	draft := recorded(t, s.get("A1", path+"?dispatched=2026-01-05T13:30:00Z&mode=non_emergent").body)
	same(t, "answers", draft["eTimes.03"]+" "+draft["eResponse.23"], "2026-01-05T08:30:00-05:00 2223005")
}
