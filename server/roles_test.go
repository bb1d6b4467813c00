package server_test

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
)

const (
	anyone    = "anyone"
	everyRole = "crew chief officer dispatcher hospital admin feed"
	theDesk   = "officer dispatcher feed"
	reporters = "crew chief " + theDesk
)

var routeRoles = map[string]string{
	"GET /about": anyone, "GET /openapi.json": anyone, "GET /ws": anyone,
	"POST /sync": everyRole, "GET /state": everyRole,

	"GET /roster": "admin", "POST /roster": "admin", "POST /import/:id": "admin",
	"GET /plans": "admin", "POST /plans": "admin", "POST /plans/preview": "admin", "POST /plans/medical-director": "admin",
	"GET /plan.schema.json": anyone, "GET /trend": "officer chief dispatcher",
	"GET /desk": "officer chief dispatcher", "POST /advice/dispatch": "officer chief dispatcher feed",
	"GET /map": "officer chief dispatcher admin", "POST /map": "admin",
	"GET /records": "officer", "GET /records/:id": "officer",
	"GET /inbox": "officer", "GET /loose-ends": "officer", "POST /loose-ends/settle": "officer", "POST /keeping/clock": "admin",
	"GET /patients/:id": "crew officer hospital", "GET /patients/:id/sheet.pdf": "crew officer hospital",
	"GET /incidents/:id": "crew chief officer dispatcher",
}

func allRouteRoles() map[string]string {
	all := maps.Clone(routeRoles)
	for _, more := range []map[string]string{accountRouteRoles, keepingRouteRoles, noticeRouteRoles, cadRouteRoles, reportRouteRoles, forecastRouteRoles, nemsisRouteRoles} {
		maps.Copy(all, more)
	}
	return all
}

func TestEveryRouteChecksTheRole(t *testing.T) {
	s := newSite(t)
	routes, routeRoles := s.server.Routes(), allRouteRoles()
	same(t, "routes", slices.Sorted(slices.Values(routes)), slices.Sorted(maps.Keys(routeRoles)))
	// Signing out ends the tokens, so it goes last.
	for _, route := range append(slices.DeleteFunc(routes, func(r string) bool { return r == "POST /auth/logout" }), "POST /auth/logout") {
		if method, path, _ := strings.Cut(route, " "); routeRoles[route] != anyone {
			s.admitsOnly(routeRoles[route], method, "/api/v1"+path)
		}
	}
}

func (s *site) admitsOnly(roles, method, path string) {
	s.exchange("", method, path, data{}).fails(http.StatusUnauthorized, "bad_token")
	for role := range strings.FieldsSeq(everyRole) {
		status := s.exchange(s.token(role), method, path, data{}).status
		if allowed := slices.Contains(strings.Fields(roles), role); allowed == (status == 403) || status == 401 || status >= 500 {
			s.t.Errorf("%s %s as %s: %d", method, path, role, status)
		}
	}
}

func TestEveryRouteOutsideTheAPIChecksTheRole(t *testing.T) {
	s := newSite(t)
	table, open := map[string]string{"GET /metrics": "admin"}, []string{"", "healthz", "readyz"}
	must(t, fs.WalkDir(pwa.Files(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			open = append(open, name)
		}
		return err
	}))
	for _, name := range open {
		table["GET /"+name], table["HEAD /"+name] = anyone, anyone
	}
	same(t, "routes", slices.Sorted(slices.Values(s.server.OtherRoutes())), slices.Sorted(maps.Keys(table)))
	for route, roles := range table {
		if method, path, _ := strings.Cut(route, " "); roles != anyone {
			s.admitsOnly(roles, method, path)
		} else {
			same(t, route, s.exchange("", method, path, nil).status, http.StatusOK)
		}
	}
}

func TestOneTapEntryDoesNotExistOutsideADrill(t *testing.T) {
	s := newSite(t)
	s.public("/drill/enter", data{"persona": "officer"}).fails(http.StatusNotFound, "not_found")
}

// kindRoles has a well-formed record of each kind, and who may write it. The crew is A1's, and the hospital H1.
func kindRoles(own string) map[string]struct {
	roles string
	body  data
} {
	giving := data{"handoff": "X", "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}}
	taking := data{"handoff": "Y", "from_unit": "A2", "to_unit": "A1", "hospital": "H1", "patients": []string{"Q"}}
	call, order, patient := data{"incident": "C"}, data{"assignment": "S"}, data{"patient": "PA1"}
	scene := data{"unit": "A1", "incident": "C", "for_incident": "D", "acuity": 4, "resource": "Bus"}
	return map[string]struct {
		roles string
		body  data
	}{
		"crew.signed_on": {"crew", data{"unit": "A1"}}, "crew.signed_off": {"crew", data{}},
		"unit.status":     {reporters, data{"unit": "A1", "status": "at_hospital", "hospital": "H1"}},
		"unit.delayed":    {reporters, data{"unit": "A1", "reason": "crowding"}},
		"incident.opened": {theDesk, call}, "incident.updated": {theDesk, call}, "incident.closed": {theDesk, call},
		"assignment.made":         {theDesk, data{"assignment": "S", "unit": "A1", "post": "North"}},
		"assignment.acknowledged": {reporters, order}, "assignment.cancelled": {theDesk, order},
		"patient.added":       {"crew chief officer", data{"patient": "R", "unit": "A1", "incident": "C", "care": "bls"}},
		"shortform.completed": {"crew officer", data{"patient": "PA1", "form": data{"chief_complaint": "Fall"}}},
		"patient.worsened":    {"crew chief officer", patient},
		"patient.transferred": {"crew chief officer hospital", data{"patient": "PA1", "hospital": "H1"}},
		"patient.dismissed":   {"officer", data{"patient": "Nobody"}},
		"amendment.completed": {"", data{"record": "X"}}, "clock.stepped": {"", data{"by_ms": 1}},
		"custody.settled":   {"officer", data{"patient": "PA1", "holder": "A1"}},
		"report.filed":      {"crew chief officer", data{"report": "PA1"}},
		"handoff.requested": {"crew chief officer", giving}, "handoff.given": {"crew", giving}, "handoff.accepted": {"crew", taking},
		"handoff.decided":  {"officer", data{"handoff": "Z", "approved": true}},
		"handoff.declined": {"crew", data{"handoff": "Z"}}, "handoff.cancelled": {"crew chief officer", data{"handoff": "Z"}},
		"responder.departed": {reporters, scene}, "responder.diverted": {reporters, scene},
		"responder.priority_requested": {reporters, scene}, "responder.suggested": {reporters, scene},
		"hospital.diverted":  {"chief hospital " + theDesk, data{"hospital": "H1", "on": true}},
		"hospital.visited":   {"chief officer", data{"hospital": "H1", "present": true}},
		"hospital.contacted": {"chief officer", data{"hospital": "H1"}},
		"alert.declared":     {"officer", data{"on": false}},
		"level.set":          {"officer", data{"level": "I", "reason": "Test"}}, "level.reviewed": {"officer", data{"level": "normal"}},
		"record.amended":  {"crew officer", data{"record": own, "reason": "Test", "void": false}},
		"record.resolved": {"officer", data{"record": own, "outcome": "dismissed"}},
		"level.confirmed": {"officer", data{"level": "I"}}, "level.acknowledged": {reporters, data{"unit": "A1", "level": "I"}},
		"task.closed":    {"officer chief dispatcher hospital admin", data{"task": "of-an-old-plan@1", "outcome": "done"}},
		"level.proposed": {"", data{"level": "I"}}, "watch.changed": {"", data{"watch": "W", "on": true}},
		"unit.located": {reporters, data{"unit": "A1", "lat": 38.9, "lon": -76.8}}, "unit.checked": {"chief officer", data{"unit": "A1"}},
		"unit.confirmed": {reporters, data{"unit": "A1"}}, "unit.paired": {reporters, data{"unit": "A1", "with": "E1"}},
		"unit.joined":   {"chief " + theDesk, data{"unit": "S1", "type": "bls", "station": "805", "source": "surge"}},
		"incident.held": {theDesk, call}, "incident.contacted": {theDesk, call}, "transfer.waived": {"officer", call},
		"transfer.declined": {theDesk, data{"incident": "C", "reason": "other"}},
		"response.reported": {reporters, data{"unit": "A1", "incident": "C", "miles": 4}},
		"station.reported":  {reporters, data{"station": "1", "officer": "Station officer", "officer_id": "7"}}, "station.withdrawn": {reporters, data{"station": "1"}},
		"callback.started": {"chief " + theDesk, data{"call_back": "B"}}, "callback.ended": {"chief " + theDesk, data{"call_back": "B"}},
		"callback.answered": {"chief " + theDesk, data{"call_back": "B", "agency": "North", "can_staff": true}},
		"aid.recorded":      {theDesk, data{"aid": "M", "direction": "in", "agency": "North", "state": "requested"}},
		"feed.noted":        {"admin " + theDesk, data{"expected": false}},
		"level.changed":     {"", data{"level": "V"}}, "handoff.expired": {"", data{"handoff": "X"}},
		"plan.activated": {"", data{"source": "name: Other"}}, "roster.changed": {"", data{}},
	}
}

func TestEveryKindOfRecordChecksTheRole(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "Drill")
	table := kindRoles(s.send("A1", "unit.delayed", data{"unit": "A1", "reason": "other"}).ID)
	same(t, "kinds", domain.Kinds(), slices.Sorted(maps.Keys(table)))
	for _, kind := range domain.Kinds() {
		for role := range strings.FieldsSeq(everyRole) {
			receipt := s.sync(strings.Replace(role, "crew", "A1", 1), s.record(kind, table[kind].body)).Receipts[0]
			got := fmt.Sprint(receipt.Result, " ", receipt.Code)
			if slices.Contains(strings.Fields(table[kind].roles), role) == (receipt.Result == domain.Review) || got == "review invalid" {
				t.Errorf("%s as %s: %s %s", kind, role, got, receipt.Message)
			}
		}
	}
}
