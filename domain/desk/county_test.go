package desk_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/desk"
)

type data = map[string]any

// county runs the real state. Its stations lie on one road, a mile for each in their number.
type county struct {
	*domain.State
	t   *testing.T
	now time.Time
	ids int
}

// local is an agency time, such as "2026-01-05 09:00".
func (c *county) local(text string) time.Time {
	at, err := time.ParseInLocation("2006-01-02 15:04", text, c.Plan().Zone)
	if err != nil {
		c.t.Fatal(err)
	}
	return at
}

func milesAlong(miles float64) (lat, lon *float64) { return new(38 + miles/69.094), new(-100.0) }

// newCounty takes units as candidates does: "M25" is an ALS unit at station 25, and "E25b" a second engine there.
func newCounty(t *testing.T, planName, units string, emptyStations ...int) *county {
	c := &county{State: domain.NewState(), t: t, now: time.Date(2026, 1, 5, 0, 0, 0, 0, time.UTC)}
	roster := domain.Roster{Hospitals: []domain.RosterHospital{{ID: "marshall", Name: "Marshall"}}}
	roster.Hospitals[0].Lat, roster.Hospitals[0].Lon = milesAlong(26)
	for id := range strings.FieldsSeq(units) {
		var station int
		_, _ = fmt.Sscanf(id[1:], "%d", &station)
		emptyStations = append(emptyStations, station)
		roster.Units = append(roster.Units, domain.RosterUnit{ID: id, Type: domain.UnitType(candidates(id + " 0")[0].Type), Station: fmt.Sprint(station)})
	}
	for _, station := range emptyStations {
		lat, lon := milesAlong(float64(station % 100))
		roster.Stations = append(roster.Stations, domain.RosterStation{ID: fmt.Sprint(station), Lat: lat, Lon: lon})
	}
	c.Activate(builtin(t, planName), domain.Server, c.now)
	c.list(roster)
	c.at("2026-01-05 12:00")
	return c
}

func (c *county) list(roster domain.Roster) {
	if err := c.ChangeRoster(roster, domain.Server, c.now); err != nil {
		c.t.Fatal(err)
	}
}

func (c *county) at(text string) { c.wait(c.local(text).Sub(c.now)) }

func (c *county) wait(d time.Duration) {
	c.now = c.now.Add(d)
	c.Advance(c.now)
	c.Judge(c.now)
}

func (c *county) sendAs(role domain.Role, kind string, body data) domain.Entry {
	c.t.Helper()
	c.ids++
	raw, _ := json.Marshal(body)
	record := domain.Record{ID: fmt.Sprintf("00000000-0000-7000-8000-%012d", c.ids), Kind: kind, At: c.now, Data: raw}
	entry := c.Admit(domain.Prepare(record), domain.Author{ID: string(role), Name: string(role), Role: role}, c.now)
	c.Judge(c.now)
	if entry.Result != domain.Stored {
		c.t.Fatalf("%s: %+v", kind, entry.Verdict)
	}
	return entry
}

func (c *county) send(kind string, body data) []domain.Code {
	c.t.Helper()
	return c.sendAs(domain.Officer, kind, body).Flags
}

func (c *county) status(status, units string) {
	for unit := range strings.FieldsSeq(units) {
		c.send("unit.status", data{"unit": unit, "status": status})
	}
}

func (c *county) hold(level string) {
	c.send("level.set", data{"level": level, "reason": "Test", "until": c.now.AddDate(1, 0, 0)})
}

func (c *county) board() desk.Board { return desk.Work(c.Picture(c.now)) }

// queue is each pending call's advice, most urgent first.
func (c *county) queue() string {
	var calls []string
	for _, call := range c.board().Calls {
		calls = append(calls, call.Incident+" "+summary(call.Advice))
	}
	return strings.Join(calls, ", ")
}

func same(t *testing.T, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
