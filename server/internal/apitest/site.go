package apitest

import (
	"fmt"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

var Start = time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)

// Site is a real server on a real SQLite file, with ambulances A1 to A10, engine E1, and hospitals H1 and H2.
type Site struct {
	*agency.Agency
	T       *testing.T
	Dir     string
	Clock   *sync.ManualClock
	Options server.Options
	Server  *server.Server
	Web     *httptest.Server
	Tokens  map[string]string
}

// NewSite makes its test parallel, and runs the prince-georges plan.
func NewSite(t *testing.T) *Site { return SiteWithPlan(t, "prince-georges") }

func SiteWithPlan(t *testing.T, name string) *Site {
	t.Helper()
	t.Parallel()
	return SerialSite(t, name)
}

// SerialSite is for a test that must have the process to itself.
func SerialSite(t *testing.T, name string) *Site {
	t.Helper()
	p, err := plan.Builtin(name)
	Must(t, err)
	roster := domain.Roster{
		Units:     []domain.RosterUnit{{ID: "E1", Type: domain.Engine}},
		Hospitals: []domain.RosterHospital{{ID: "H1", Name: "Riverside"}, {ID: "H2", Name: "Hillcrest"}},
	}
	for n := 1; n <= 10; n++ {
		roster.Units = append(roster.Units,
			domain.RosterUnit{ID: fmt.Sprint("A", n), Type: domain.BLS, Station: fmt.Sprint(n)})
	}
	s := &Site{T: t, Dir: t.TempDir() + "/data #1?", Clock: sync.NewManualClock(Start), Tokens: map[string]string{}}
	s.Agency, err = agency.Create(t.Context(), s.Dir, s.Clock, p, roster)
	Must(t, err)
	s.Listen()
	t.Cleanup(s.Stop)
	return s
}

func (s *Site) Listen() {
	s.Options.Agency = s.Agency
	s.Server = server.New(s.Options)
	s.Web = httptest.NewServer(Described(s.T, s.Server))
}

func (s *Site) Stop() {
	s.Server.CloseSockets()
	s.Web.Close()
	Must(s.T, s.Close())
}

// Restart stops the server, does something while it is down, and starts it again.
func (s *Site) Restart(meanwhile func()) {
	s.Stop()
	meanwhile()
	var err error
	s.Agency, err = agency.Open(s.T.Context(), s.Dir, s.Clock)
	Must(s.T, err)
	s.Listen()
}

// Minute is n minutes after Start.
func Minute(n int) time.Time { return Start.Add(time.Duration(n) * time.Minute) }

// Token is for a role, or for the crew of a unit, or for "hospital H2". The hospital role is otherwise H1's.
func (s *Site) Token(who string) string {
	if s.Tokens[who] == "" {
		role, hospital, _ := strings.Cut(who, " ")
		a, unit := account.Account{User: who, Role: domain.Role(role), Hospital: hospital}, ""
		if strings.ToUpper(who) == who {
			a.Role = domain.Crew
			unit = who
		} else if who == "hospital" {
			a.Hospital = "H1"
		}
		a, err := s.Accounts.Create(s.T.Context(), a, account.Password{})
		Must(s.T, err)
		as := a.Author()
		as.Unit = unit
		s.Tokens[who], err = s.Accounts.Issue(s.T.Context(), as, 48*time.Hour)
		Must(s.T, err)
	}
	return s.Tokens[who]
}

// Await waits for work on another goroutine. Its deadline only keeps a failure from hanging.
func (s *Site) Await(what string, done func() bool) {
	s.T.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			s.T.Fatalf("waited in vain until %s", what)
		}
	}
}

func (s *Site) Count(query string, args ...any) (n int) {
	s.T.Helper()
	Must(s.T, s.Folder.Read.QueryRow(query, args...).Scan(&n))
	return n
}
