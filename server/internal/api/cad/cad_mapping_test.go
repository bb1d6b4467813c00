package cad_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

const a1OnScene = `13:00:00 unit.status {"unit":"A1","status":"on_scene"}`

func TestOtherVendorsShapesAreReadThroughAMapping(t *testing.T) {
	s := NewSite(t)
	for _, c := range []struct{ name, mapping, message, want string }{
		{"SOAP, with namespaces and attributes",
			"fields: {unit: 'x:Unit/@x:ID', status: x:Unit, at: '@When'}\nstatuses: {01: en_route, 1: on_scene}",
			`<s:Envelope xmlns:s="u"><s:Body><Change When="2026-01-05T08:00:00-05:00"><n:Unit n:ID="A1"><![CDATA[1]]></n:Unit></Change></s:Body></s:Envelope>`, a1OnScene},
		{"paths from the root, in a batch", "fields: {unit: Msg.Who, status: Msg.What, at: Msg.When}",
			`<All><Msg><Who>A1</Who><What>On Scene</What><When>1767618000</When></Msg><Msg><Who>A2</Who><What>AVAILABLE</What><When>1767618060000</When></Msg></All>`,
			a1OnScene + "\n" + `13:01:00 unit.status {"unit":"A2","status":"available"}`},
		{"names and values", "fields: {unit: 'f[name=Unit].value', status: 'f[name=State].value', at: eTimes.06}",
			`{"f": [{"name": "State", "value": "on_scene"}, {"name": "Unit", "value": "A1"}], "eTimes.06": "\/Date(1767618000000-0500)\/"}`, a1OnScene},
		{"a day first, in two fields", "time_format: dd.MM.yy HHmm\ntime_zone: Europe/Berlin\nfields: {at: d + t}",
			`{"unit": "A1", "status": "on_scene", "d": "05.01.26", "t": "1400"}`, a1OnScene},
		{
			"a Z in the format", `time_format: "yyyy-MM-dd'T'HH:mm:ss'Z'"`,
			`{"unit": "A1", "status": "on_scene", "at": "2026-01-05T13:00:00Z"}`, a1OnScene,
		},
		{"times of day past midnight", "time_zone: UTC\ndate_order: month-first",
			`{"unit": "A1", "date": "1/4/2026", "dispatched": "23:58", "on_scene": "0001-01-01T00:00:00", "cleared": "00:20"}`,
			`23:58:00 unit.status {"unit":"A1","status":"dispatched"}` + "\n" +
				`00:20:00 unit.status {"unit":"A1","status":"available"}`},
		{"a unit's history", "time_zone: UTC\nfields: {status: log.code, at: log.time}",
			`{"unit": "A1", "hospital": "H1", "log": [{"code": "available", "time": "20260105131000"}, {"code": "on_scene", "time": "20260105130000"}]}`,
			a1OnScene + "\n" + `13:10:00 unit.status {"unit":"A1","status":"available"}`},
		{"one field for events and statuses",
			"fields: {event: code, status: code}\nevents: {X: closed}\nstatuses: {OS: on_scene}",
			`{"data": [{"code": "OS", "unit": "A1", "at": 1767618000}, {"code": "X", "incident": 20260000412, "at": 1767618060}]}`,
			a1OnScene + "\n" + `13:01:00 incident.closed {"incident":"20260000412"}`},
		{"events by element, and a bare ampersand", "events: {Revised: updated, Chat: ignore}",
			`<Feed><Chat>Hello</Chat><Revised incident="C" at="1767618000"><Location>Oak & Elm</Location></Revised></Feed>`,
			`13:00:00 incident.updated {"incident":"C","location":"Oak & Elm"}`},
		{"GeoJSON, with travel in seconds",
			"call_types: {'ALARM*': no}\nfields:\n  incident: id\n  received: p.t\n  lon: g.c[0]\n  lat: g.c[1]\n  needs_transport: p.kind\n  travel_unit: p.near.u\n  travel_seconds: p.near.s",
			`{"features": [{"id": "C", "g": {"c": [-76.8, 38.9]}, "p": {"t": 1767618000, "kind": "Alarm bell", "near": [{"u": "A2", "s": 90}, {"u": "T9", "s": 5}]}}]}`,
			`13:00:00 incident.opened {"incident":"C","lat":38.9,"lon":-76.8,"needs_transport":false,"travel":{"A2":1.5}}`},
		{"a call and its units, each with a time", "fields: {unit: u.id, status: u.is, at: [u.at, at]}",
			`{"incident": "C", "area": "7", "at": 1767618120, "u": [{"id": "A1", "is": "en_route", "at": 1767618000}, {"id": "A2", "is": "on_scene", "at": 1767618060}]}`,
			`13:00:00 unit.status {"unit":"A1","status":"en_route","incident":"C"}` + "\n" +
				`13:01:00 unit.status {"unit":"A2","status":"on_scene","incident":"C"}` + "\n" +
				`13:02:00 incident.updated {"incident":"C","area":"7"}`},
		{"JSON as programs and people write it", "```yaml\ntime_zone: UTC\n```",
			"// A sample\n" +
				`[{"incident": "C", "at": "2026-01-05 13:00", "location": "NaN, ] // Rd", "lat": NaN, "lon": -Infinity, "stations": "n/a",},]`,
			`13:00:00 incident.opened {"incident":"C","location":"NaN, ] // Rd"}`},
		{"a call with no time", "", `{"incident": "C", "event": "updated", "area": "7"}`, "line 1 bad_time"},
		{
			"a bad line among good ones", "", `{"unit": "A2", "sta` + "\n" +
				`{"unit": "A1", "status": "on_scene", "at": 1767618000}`, a1OnScene + "\nline 1 unreadable",
		},
		{
			"a batch cut off", "", `<b><m unit="A1" status="on_scene" at="1767618000"/>` + "\n" +
				`<m unit="A2" status="on_scene" at="1767618000"><hos`, a1OnScene + "\nline 2 cut_off",
		},
		{
			"lists that cannot be paired", "",
			`{"unit": ["A1", "A2"], "status": ["on_scene", "available"], "at": 1767618000}`, "line 1 invalid",
		},
	} {
		Same(t, c.name, tryCAD(s, c.mapping, c.message), c.want)
	}
	deliver(s, "<?xml version='1.0' encoding='ISO-8859-2'?><m incident='C' at='1767618000' location='\xa3\xf3d\xbc'/>")
	Same(t, "a declared encoding", s.Get("officer", "/incidents/C").Mentions("Łódź"), true)
}

func TestAMappingsMistakesAreNamedByLineAndChangeNothing(t *testing.T) {
	s := NewSite(t)
	const good = "statuses: {OS: on_scene}\n"
	mapCAD(s, good)
	const bad = "time_zone: Mars/Olympus\ntime_format: HH:mm\nfields:\n  unit: Units[\n  colour: Paint\n  at:\nstatuses:\n  D: despatched\n  av: available\n  AV: available\nunit: {}\n"
	var lines []int
	for _, m := range Decoded[struct{ Mistakes plan.Mistakes }](s.Post("admin", "/cad/mapping?preview=1",
		bad)).Mistakes {
		lines = append(lines, m.Line)
	}
	Same(t, "lines", lines, "[1 2 4 5 6 8 10 11]")
	for source, want := range map[string]string{
		bad: `cad.yaml:8: unknown status "despatched"`, "fields:\n  unit: @id": "cad.yaml:2: this is not valid YAML",
		"": "empty",
	} {
		detail := s.Post("admin", "/cad/mapping?name=cad.yaml", source).Fails(http.StatusBadRequest, "invalid")
		Same(t, detail, strings.Contains(detail, want), true)
	}
	s.Restart(func() {})
	Same(t, "in force", Decoded[Data](s.Get("admin", "/cad/mapping"))["source"], good)
	Same(t, "used", tryCAD(s, "", fmt.Sprintf(`{"unit": "A1", "status": "os", "at": %d}`, Minute(-60).Unix())),
		a1OnScene)
	Same(t, "audited", s.Get("admin", "/audit").Mentions("changed the CAD mapping"), true)

	Must(t, sync.SetSetting(t.Context(), s.Folder.Write, "cad mapping", bad))
	s.Restart(func() {})
	Same(t, "one that a later release refuses", []any{
		linkStatus(s).Problems[0].Code, Decoded[Data](s.Get("admin", "/cad/mapping"))["source"],
	}, []any{"mapping", bad})
}
