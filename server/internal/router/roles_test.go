package router_test

import (
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/pwa"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

const (
	anyone    = "anyone"
	everyRole = "crew chief officer dispatcher hospital admin feed"
	theDesk   = "officer dispatcher feed"
	reporters = "crew chief " + theDesk
)

// routeRoles says who may use each route. It is written apart from the routes, so that a change to either is noticed.
var routeRoles = map[string]string{
	"GET /about":                     anyone,
	"GET /accounts":                  "admin",
	"POST /accounts":                 "admin",
	"POST /accounts/:id":             "admin",
	"POST /accounts/:id/enrolment":   "admin",
	"POST /accounts/:id/sign-out":    "admin",
	"POST /advice/dispatch":          "officer chief dispatcher feed",
	"GET /audit":                     "admin",
	"POST /auth/enrol":               anyone,
	"POST /auth/login":               anyone,
	"POST /auth/logout":              everyRole,
	"POST /auth/password":            everyRole,
	"POST /auth/refresh":             anyone,
	"POST /auth/second-factor":       anyone,
	"POST /auth/setup":               anyone,
	"POST /auth/sso/finish":          anyone,
	"POST /auth/sso/start":           anyone,
	"GET /cad":                       "admin officer dispatcher",
	"GET /cad/mapping":               "admin",
	"POST /cad/mapping":              "admin",
	"POST /cad/messages":             "feed",
	"POST /cad/try":                  "admin",
	"GET /departures/:id/nemsis.xml": "crew officer",
	"GET /desk":                      "officer chief dispatcher",
	"GET /devices":                   "admin",
	"POST /devices/:id/revoke":       "admin",
	"GET /forecast":                  "officer chief dispatcher",
	"POST /import/:id":               "admin",
	"GET /inbox":                     "officer",
	"GET /incidents/:id":             "crew chief officer dispatcher",
	"GET /keeping":                   "admin",
	"POST /keeping/clock":            "admin",
	"GET /keeping/retention":         "admin",
	"POST /keeping/retention":        "admin",
	"GET /lists":                     "admin",
	"POST /lists/import":             "admin",
	"GET /log.jsonl":                 "officer",
	"GET /loose-ends":                "officer",
	"POST /loose-ends/settle":        "officer",
	"GET /map":                       "officer chief dispatcher admin",
	"POST /map":                      "admin",
	"GET /nemsis":                    "admin",
	"POST /nemsis":                   "admin",
	"GET /notices/deliveries":        "admin",
	"POST /notices/dismiss":          "admin",
	"POST /notices/retry":            "admin",
	"GET /notices/settings":          "admin",
	"POST /notices/settings":         "admin",
	"POST /notices/test":             "admin",
	"GET /openapi.json":              anyone,
	"GET /patients/:id":              "crew officer hospital",
	"GET /patients/:id/nemsis.xml":   "crew officer",
	"GET /patients/:id/sheet.pdf":    "crew officer hospital",
	"GET /plan.schema.json":          anyone,
	"GET /plans":                     "admin",
	"POST /plans":                    "admin",
	"POST /plans/medical-director":   "admin",
	"POST /plans/preview":            "admin",
	"GET /push":                      everyRole,
	"POST /push/subscribe":           everyRole,
	"POST /push/unsubscribe":         everyRole,
	"POST /recipients":               "admin",
	"POST /recipients/:id/remove":    "admin",
	"GET /records":                   "officer",
	"GET /records/:id":               "officer",
	"GET /report":                    "officer chief",
	"GET /report.csv":                "officer chief",
	"GET /report.pdf":                "officer chief",
	"GET /report.xlsx":               "officer chief",
	"GET /roster":                    "admin",
	"POST /roster":                   "admin",
	"GET /second-factor":             "admin",
	"POST /second-factor/begin":      "admin",
	"POST /second-factor/confirm":    "admin",
	"POST /second-factor/policy":     "admin",
	"POST /second-factor/remove":     "admin",
	"GET /sso":                       "admin",
	"POST /sso":                      "admin",
	"POST /sso/links":                "admin",
	"GET /state":                     everyRole,
	"POST /sync":                     everyRole,
	"POST /sync/review":              anyone,
	"GET /trend":                     "officer chief dispatcher",
	"GET /whatif":                    "officer chief",
	"POST /whatif":                   "officer chief",
	"GET /ws":                        anyone,
}

func TestEveryRouteChecksTheRole(t *testing.T) {
	s := NewSite(t)
	routes := s.Server.Routes()
	Same(t, "routes", slices.Sorted(slices.Values(routes)), slices.Sorted(maps.Keys(routeRoles)))
	// Signing out ends the tokens, so it goes last.
	for _, route := range append(slices.DeleteFunc(routes, func(r string) bool {
		return r == "POST /auth/logout"
	}), "POST /auth/logout") {
		if method, path, _ := strings.Cut(route, " "); routeRoles[route] != anyone {
			admitsOnly(s, routeRoles[route], method, "/api/v1"+path)
		}
	}
}

func admitsOnly(s *Site, roles, method, path string) {
	s.Exchange("", method, path, Data{}).Fails(http.StatusUnauthorized, "bad_token")
	for role := range strings.FieldsSeq(everyRole) {
		status := s.Exchange(s.Token(role), method, path, Data{}).Status
		if allowed := slices.Contains(strings.Fields(roles), role); allowed == (status == 403) || status == 401 ||
			status >= 500 {
			s.T.Errorf("%s %s as %s: %d", method, path, role, status)
		}
	}
}

func TestEveryRouteOutsideTheAPIChecksTheRole(t *testing.T) {
	s := NewSite(t)
	table, open := map[string]string{"GET /metrics": "admin"}, []string{"", "healthz", "readyz"}
	Must(t, fs.WalkDir(pwa.Files(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			open = append(open, name)
		}
		return err
	}))
	for _, name := range open {
		table["GET /"+name], table["HEAD /"+name] = anyone, anyone
	}
	Same(t, "routes", slices.Sorted(slices.Values(s.Server.OtherRoutes())), slices.Sorted(maps.Keys(table)))
	for route, roles := range table {
		if method, path, _ := strings.Cut(route, " "); roles != anyone {
			admitsOnly(s, roles, method, path)
		} else {
			Same(t, route, s.Exchange("", method, path, nil).Status, http.StatusOK)
		}
	}
}

func TestOneTapEntryDoesNotExistOutsideADrill(t *testing.T) {
	s := NewSite(t)
	s.Public("/drill/enter", Data{"persona": "officer"}).Fails(http.StatusNotFound, "not_found")
}

// kindRow is who may write a kind of record, and a well-formed body for one.
type kindRow struct {
	roles string
	body  Data
}

// kindRoles has a well-formed record of each kind, and who may write it. The crew is A1's, and the hospital H1.
func kindRoles(own string) map[string]kindRow {
	giving := Data{"handoff": "X", "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}}
	taking := Data{"handoff": "Y", "from_unit": "A2", "to_unit": "A1", "hospital": "H1", "patients": []string{"Q"}}
	call, order, patient := Data{"incident": "C"}, Data{"assignment": "S"}, Data{"patient": "PA1"}
	scene := Data{"unit": "A1", "incident": "C", "for_incident": "D", "acuity": 4, "resource": "Bus"}
	return map[string]kindRow{
		"crew.signed_on":          {"crew", Data{"unit": "A1"}},
		"crew.signed_off":         {"crew", Data{}},
		"unit.status":             {reporters, Data{"unit": "A1", "status": "at_hospital", "hospital": "H1"}},
		"unit.delayed":            {reporters, Data{"unit": "A1", "reason": "crowding"}},
		"incident.opened":         {theDesk, call},
		"incident.updated":        {theDesk, call},
		"incident.closed":         {theDesk, call},
		"assignment.made":         {theDesk, Data{"assignment": "S", "unit": "A1", "post": "North"}},
		"assignment.acknowledged": {reporters, order},
		"assignment.cancelled":    {theDesk, order},
		"patient.added": {
			"crew chief officer", Data{"patient": "R", "unit": "A1", "incident": "C", "care": "bls"},
		},
		"shortform.completed": {
			"crew officer", Data{"patient": "PA1", "form": Data{"chief_complaint": "Fall"}},
		},
		"patient.worsened":             {"crew chief officer", patient},
		"patient.transferred":          {"crew chief officer hospital", Data{"patient": "PA1", "hospital": "H1"}},
		"patient.dismissed":            {"officer", Data{"patient": "Nobody"}},
		"amendment.completed":          {"", Data{"record": "X"}},
		"clock.stepped":                {"", Data{"by_ms": 1}},
		"custody.settled":              {"officer", Data{"patient": "PA1", "holder": "A1"}},
		"report.filed":                 {"crew chief officer", Data{"report": "PA1"}},
		"handoff.requested":            {"crew chief officer", giving},
		"handoff.given":                {"crew", giving},
		"handoff.accepted":             {"crew", taking},
		"handoff.decided":              {"officer", Data{"handoff": "Z", "approved": true}},
		"handoff.declined":             {"crew", Data{"handoff": "Z"}},
		"handoff.cancelled":            {"crew chief officer", Data{"handoff": "Z"}},
		"responder.departed":           {reporters, scene},
		"responder.diverted":           {reporters, scene},
		"responder.priority_requested": {reporters, scene},
		"responder.suggested":          {reporters, scene},
		"hospital.diverted":            {"chief hospital " + theDesk, Data{"hospital": "H1", "on": true}},
		"hospital.visited":             {"chief officer", Data{"hospital": "H1", "present": true}},
		"hospital.contacted":           {"chief officer", Data{"hospital": "H1"}},
		"alert.declared":               {"officer", Data{"on": false}},
		"level.set":                    {"officer", Data{"level": "I", "reason": "Test"}},
		"level.reviewed":               {"officer", Data{"level": "normal"}},
		"record.amended":               {"crew officer", Data{"record": own, "reason": "Test", "void": false}},
		"record.resolved":              {"officer", Data{"record": own, "outcome": "dismissed"}},
		"level.confirmed":              {"officer", Data{"level": "I"}},
		"level.acknowledged":           {reporters, Data{"unit": "A1", "level": "I"}},
		"task.closed": {
			"officer chief dispatcher hospital admin", Data{"task": "of-an-old-plan@1", "outcome": "done"},
		},
		"level.proposed": {"", Data{"level": "I"}},
		"watch.changed":  {"", Data{"watch": "W", "on": true}},
		"unit.located":   {reporters, Data{"unit": "A1", "lat": 38.9, "lon": -76.8}},
		"unit.checked":   {"chief officer", Data{"unit": "A1"}},
		"unit.confirmed": {reporters, Data{"unit": "A1"}},
		"unit.paired":    {reporters, Data{"unit": "A1", "with": "E1"}},
		"unit.joined": {
			"chief " + theDesk, Data{"unit": "S1", "type": "bls", "station": "805", "source": "surge"},
		},
		"incident.held":      {theDesk, call},
		"incident.contacted": {theDesk, call},
		"transfer.waived":    {"officer", call},
		"transfer.declined":  {theDesk, Data{"incident": "C", "reason": "other"}},
		"response.reported":  {reporters, Data{"unit": "A1", "incident": "C", "miles": 4}},
		"station.reported": {
			reporters, Data{"station": "1", "officer": "Station officer", "officer_id": "7"},
		},
		"station.withdrawn": {reporters, Data{"station": "1"}},
		"callback.started":  {"chief " + theDesk, Data{"call_back": "B"}},
		"callback.ended":    {"chief " + theDesk, Data{"call_back": "B"}},
		"callback.answered": {
			"chief " + theDesk, Data{"call_back": "B", "agency": "North", "can_staff": true},
		},
		"aid.recorded": {
			theDesk, Data{"aid": "M", "direction": "in", "agency": "North", "state": "requested"},
		},
		"feed.noted":      {"admin " + theDesk, Data{"expected": false}},
		"level.changed":   {"", Data{"level": "V"}},
		"handoff.expired": {"", Data{"handoff": "X"}},
		"plan.activated":  {"", Data{"source": "name: Other"}},
		"roster.changed":  {"", Data{}},
	}
}

func TestEveryKindOfRecordChecksTheRole(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Drill")
	table := kindRoles(s.Send("A1", "unit.delayed", Data{"unit": "A1", "reason": "other"}).ID)
	Same(t, "kinds", domain.Kinds(), slices.Sorted(maps.Keys(table)))
	for _, kind := range domain.Kinds() {
		for role := range strings.FieldsSeq(everyRole) {
			receipt := s.Sync(strings.Replace(role, "crew", "A1", 1), s.Record(kind, table[kind].body)).Receipts[0]
			got := fmt.Sprint(receipt.Result, " ", receipt.Code)
			if slices.Contains(strings.Fields(table[kind].roles), role) == (receipt.Result == domain.Review) ||
				got == "review invalid" {
				t.Errorf("%s as %s: %s %s", kind, role, got, receipt.Message)
			}
		}
	}
}
