package router_test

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
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

// readEverything reads the replies that grow with what has happened, for the site to check.
func readEverything(s *Site) {
	for _, path := range []string{"/state", "/desk", "/trend", "/report", "/forecast"} {
		Same(s.T, path, s.Get("officer", path).Status, http.StatusOK)
	}
}

func drillSite(t *testing.T, planName string) (*Site, *drill.Drill) {
	t.Parallel()
	p, err := plan.Builtin(planName)
	Must(t, err)
	script, err := drill.Simulation(planName, 0)
	Must(t, err)
	s := &Site{T: t, Clock: sync.NewManualClock(Start), Tokens: map[string]string{}}
	d, err := drill.Start(t.Context(), t.TempDir(), p, script, s.Clock)
	Must(t, err)
	s.Agency = d.Agency
	s.Server = server.New(server.Options{Agency: d.Agency, Drill: d})
	s.Web = httptest.NewServer(Described(t, s.Server))
	t.Cleanup(s.Stop)
	return s, d
}

func TestACountyInASurgeIsAsDescribed(t *testing.T) {
	for _, name := range plan.BuiltinNames() {
		t.Run(name, func(t *testing.T) {
			s, d := drillSite(t, name)
			for _, persona := range Decoded[struct{ Personas []struct{ ID string } }](s.Request("", http.MethodGet,
				"/drill", nil)).Personas {
				token := Decoded[account.Session](s.Public("/drill/enter", Data{"persona": persona.ID})).AccessToken
				Same(t, persona.ID, s.Request(token, http.MethodGet, "/state", nil).Status, http.StatusOK)
			}
			Decoded[Data](s.Public("/drill/load", Data{"change": 1}))
			s.Clock.Set(Minute(1))
			Must(t, d.Step(t.Context(), func(domain.Role) bool { return false }))
			readEverything(s)
		})
	}
}

// nextDescribed checks each frame up to the next of one type, and gives that.
func nextDescribed(l Socket, frameType string) (f Frame) {
	Must(l.T, l.SetReadDeadline(time.Now().Add(time.Minute)))
	for f.Type != frameType {
		_, text, err := l.ReadMessage()
		Must(l.T, err)
		Must(l.T, Description().Check("Frame", text))
		Must(l.T, json.Unmarshal(text, &f))
	}
	return f
}

func TestTheSocketsFramesAreAsDescribed(t *testing.T) {
	s := NewSite(t)
	l, err := s.Dial(s.Token("officer"), nil)
	Must(t, err)
	Same(t, "units", len(nextDescribed(l, "snapshot").State.Units), 11)
	added := s.Send("A1", "patient.added", Data{"patient": "P", "unit": "A1", "incident": "C", "care": "bls"})
	Same(t, "patients", len(nextDescribed(l, "change").State.Patients), 1)
	s.Send("A1", "record.amended", Data{"record": added.ID, "reason": "Wrong unit", "void": true})
	Same(t, "removed", nextDescribed(l, "change").State.Removed["patients"], "[P]")
	s.Server.Heartbeat()
	nextDescribed(l, "heartbeat")
}

func TestWhatAWebhookIsSentIsAsDescribed(t *testing.T) {
	s := NoticeSite(t)
	receiver := s.Webhooks("/hook")
	Decoded[Data](s.Post("admin", "/notices/test", Data{"by": "webhook"}))
	s.Send("dispatcher", "incident.opened", Data{"incident": "C"})
	s.CommitAt(1, 8)
	calls := receiver.Take()
	Same(t, "a test, a watch and a change of level", len(calls), 3)
	for _, call := range calls {
		Must(t, Description().Check("Notice", call.Body))
	}
}
