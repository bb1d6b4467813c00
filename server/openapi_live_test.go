package server_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/drill"
	"github.com/surgeline/surgeline/sync"
)

// readEverything reads the replies that grow with what has happened, for the site to check.
func (s *site) readEverything() {
	for _, path := range []string{"/state", "/desk", "/trend", "/report", "/forecast"} {
		same(s.t, path, s.get("officer", path).status, http.StatusOK)
	}
}

func drillSite(t *testing.T, planName string) (*site, *drill.Drill) {
	t.Parallel()
	p, err := plan.Builtin(planName)
	must(t, err)
	script, err := drill.Simulation(planName, 0)
	must(t, err)
	s := &site{t: t, clock: sync.NewManualClock(start), tokens: map[string]string{}}
	d, err := drill.Start(t.Context(), t.TempDir(), p, script, s.clock)
	must(t, err)
	s.Agency, s.server = d.Agency, server.New(server.Options{Agency: d.Agency, Drill: d})
	s.web = httptest.NewServer(described(t, s.server))
	t.Cleanup(s.stop)
	return s, d
}

func TestACountyInASurgeIsAsDescribed(t *testing.T) {
	for _, name := range plan.BuiltinNames() {
		t.Run(name, func(t *testing.T) {
			s, d := drillSite(t, name)
			for _, persona := range decoded[struct{ Personas []struct{ ID string } }](s.request("", http.MethodGet, "/drill", nil)).Personas {
				token := decoded[account.Session](s.public("/drill/enter", data{"persona": persona.ID})).AccessToken
				same(t, persona.ID, s.request(token, http.MethodGet, "/state", nil).status, http.StatusOK)
			}
			decoded[data](s.public("/drill/load", data{"change": 1}))
			s.clock.Set(minute(1))
			must(t, d.Step(t.Context(), func(domain.Role) bool { return false }))
			s.readEverything()
		})
	}
}

// nextDescribed checks each frame up to the next of one type, and gives that.
func (l line) nextDescribed(frameType string) (f frame) {
	must(l.t, l.SetReadDeadline(time.Now().Add(time.Minute)))
	for f.Type != frameType {
		_, text, err := l.ReadMessage()
		must(l.t, err)
		must(l.t, description().Check("Frame", text))
		must(l.t, json.Unmarshal(text, &f))
	}
	return f
}

func TestTheSocketsFramesAreAsDescribed(t *testing.T) {
	s := newSite(t)
	l, err := s.dial(s.token("officer"), nil)
	must(t, err)
	same(t, "units", len(l.nextDescribed("snapshot").State.Units), 11)
	added := s.send("A1", "patient.added", data{"patient": "P", "unit": "A1", "incident": "C", "care": "bls"})
	same(t, "patients", len(l.nextDescribed("change").State.Patients), 1)
	s.send("A1", "record.amended", data{"record": added.ID, "reason": "Wrong unit", "void": true})
	same(t, "removed", l.nextDescribed("change").State.Removed["patients"], "[P]")
	s.server.Heartbeat()
	l.nextDescribed("heartbeat")
}

func TestWhatAWebhookIsSentIsAsDescribed(t *testing.T) {
	s := tellingSite(t)
	receiver := s.webhooks("/hook")
	decoded[data](s.post("admin", "/notices/test", data{"by": "webhook"}))
	s.send("dispatcher", "incident.opened", data{"incident": "C"})
	s.reach(1, 8)
	calls := receiver.Take()
	same(t, "a test, a watch and a change of level", len(calls), 3)
	for _, call := range calls {
		must(t, description().Check("Notice", call.Body))
	}
}
