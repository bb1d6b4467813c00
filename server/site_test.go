package server_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

type data = map[string]any

var start = time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)

// site is a real server on a real SQLite file, with ambulances A1 to A10, engine E1, and hospitals H1 and H2.
type site struct {
	*agency.Agency
	t       *testing.T
	dir     string
	clock   *sync.ManualClock
	options server.Options
	server  *server.Server
	web     *httptest.Server
	tokens  map[string]string
}

func newSite(t *testing.T) *site { return siteWithPlan(t, "prince-georges") }

func siteWithPlan(t *testing.T, name string) *site {
	t.Helper()
	t.Parallel()
	return serialSite(t, name)
}

// serialSite is for a test that must have the process to itself.
func serialSite(t *testing.T, name string) *site {
	t.Helper()
	p, err := plan.Builtin(name)
	must(t, err)
	roster := domain.Roster{
		Units:     []domain.RosterUnit{{ID: "E1", Type: domain.Engine}},
		Hospitals: []domain.RosterHospital{{ID: "H1", Name: "Riverside"}, {ID: "H2", Name: "Hillcrest"}},
	}
	for n := 1; n <= 10; n++ {
		roster.Units = append(roster.Units, domain.RosterUnit{ID: fmt.Sprint("A", n), Type: domain.BLS, Station: fmt.Sprint(n)})
	}
	s := &site{t: t, dir: t.TempDir() + "/data #1?", clock: sync.NewManualClock(start), tokens: map[string]string{}}
	s.Agency, err = agency.Create(t.Context(), s.dir, s.clock, p, roster)
	must(t, err)
	s.listen()
	t.Cleanup(s.stop)
	return s
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// same compares values by how they print.
func same(t *testing.T, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func (s *site) listen() {
	s.options.Agency = s.Agency
	s.server = server.New(s.options)
	s.web = httptest.NewServer(described(s.t, s.server))
}

func (s *site) stop() {
	s.server.CloseSockets()
	s.web.Close()
	must(s.t, s.Close())
}

// restart stops the server, does something while it is down, and starts it again.
func (s *site) restart(meanwhile func()) {
	s.stop()
	meanwhile()
	var err error
	s.Agency, err = agency.Open(s.t.Context(), s.dir, s.clock)
	must(s.t, err)
	s.listen()
}

func minute(n int) time.Time { return start.Add(time.Duration(n) * time.Minute) }

// token is for a role, or for the crew of a unit, or for "hospital H2". The hospital role is otherwise H1's.
func (s *site) token(who string) string {
	if s.tokens[who] == "" {
		role, hospital, _ := strings.Cut(who, " ")
		a, unit := account.Account{User: who, Role: domain.Role(role), Hospital: hospital}, ""
		if strings.ToUpper(who) == who {
			a.Role, unit = domain.Crew, who
		} else if who == "hospital" {
			a.Hospital = "H1"
		}
		a, err := s.Accounts.Create(s.t.Context(), a, account.Password{})
		must(s.t, err)
		as := a.Author()
		as.Unit = unit
		s.tokens[who], err = s.Accounts.Issue(s.t.Context(), as, 48*time.Hour)
		must(s.t, err)
	}
	return s.tokens[who]
}

type reply struct {
	t      *testing.T
	status int
	header http.Header
	body   []byte
}

// request sends a string as it is, and anything else as JSON.
func (s *site) request(token, method, path string, body any) reply {
	s.t.Helper()
	return s.exchange(token, method, "/api/v1"+path, body)
}

func (s *site) exchange(token, method, path string, body any) reply {
	s.t.Helper()
	text, isText := body.(string)
	if !isText && body != nil {
		encoded, err := json.Marshal(body)
		must(s.t, err)
		text = string(encoded)
	}
	req, err := http.NewRequest(method, s.web.URL+path, strings.NewReader(text))
	must(s.t, err)
	if token != "" {
		req.Header.Set("Authorization", "Bearer "+token)
	}
	res, err := s.web.Client().Do(req)
	must(s.t, err)
	defer res.Body.Close()
	content, err := io.ReadAll(res.Body)
	must(s.t, err)
	return reply{s.t, res.StatusCode, res.Header, content}
}

func (s *site) get(who, path string) reply { return s.request(s.token(who), http.MethodGet, path, nil) }

func (s *site) post(who, path string, body any) reply {
	return s.request(s.token(who), http.MethodPost, path, body)
}

func (s *site) public(path string, body any) reply { return s.request("", http.MethodPost, path, body) }

func decoded[T any](r reply) (value T) {
	r.t.Helper()
	if r.status >= 300 {
		r.t.Fatalf("status %d: %s", r.status, r.body)
	}
	must(r.t, json.Unmarshal(r.body, &value))
	return value
}

func (r reply) fails(status int, code string) (detail string) {
	r.t.Helper()
	var problem struct{ Code, Detail string }
	_ = json.Unmarshal(r.body, &problem)
	if r.status != status || problem.Code != code || problem.Detail == "" || r.header.Get("Content-Type") != "application/problem+json" {
		r.t.Fatalf("got %d %s, want %d %s", r.status, r.body, status, code)
	}
	return problem.Detail
}

func (r reply) mentions(text string) bool { return bytes.Contains(r.body, []byte(text)) }

type syncReply struct {
	Receipts []sync.Receipt
	Cursor   string
	Resend   bool
}

func (s *site) record(kind string, body data) data {
	return data{"id": uuid.Must(uuid.NewV7()).String(), "kind": kind, "at": s.clock.Now(), "data": body}
}

func (s *site) status(unit, status string) data {
	return s.record("unit.status", data{"unit": unit, "status": status})
}

func (s *site) sync(who string, records ...any) syncReply {
	s.t.Helper()
	return decoded[syncReply](s.post(who, "/sync", data{"records": records}))
}

// send stores one record, which must be stored.
func (s *site) send(who, kind string, body data) sync.Receipt {
	s.t.Helper()
	receipt := s.sync(who, s.record(kind, body)).Receipts[0]
	if receipt.Result != domain.Stored {
		s.t.Fatalf("%s: %+v", kind, receipt)
	}
	return receipt
}

// commit puts the first n ambulances on calls, and frees the rest, in one commit.
func (s *site) commit(n int) {
	var records []any
	for i := 1; i <= 10; i++ {
		records = append(records, s.status(fmt.Sprint("A", i), map[bool]string{true: "on_scene", false: "available"}[i <= n]))
	}
	s.sync("dispatcher", records...)
}

// waiting puts a unit at H1 with a patient, "P" and the unit's id, who has this last name.
func (s *site) waiting(unit, lastName string) {
	s.send(unit, "patient.added", data{"patient": "P" + unit, "unit": unit, "incident": "C" + unit, "care": "bls"})
	s.send(unit, "unit.status", data{"unit": unit, "status": "at_hospital", "hospital": "H1", "incident": "C" + unit})
	s.send(unit, "shortform.completed", data{"patient": "P" + unit, "form": data{"chief_complaint": "Fall", "last_name": lastName}})
}

type state struct {
	Cursor   string
	Me       struct{ Unit string }
	Level    *domain.LevelView
	Units    []domain.UnitView
	Patients []domain.PatientView
	Inbox    []domain.InboxItem
	Removed  map[string][]string
}

func (s *site) state(who string) state { return decoded[state](s.get(who, "/state")) }

func (st state) unit(id string) (found domain.UnitView) {
	for _, u := range st.Units {
		if u.ID == id {
			found = u
		}
	}
	return found
}

type row struct {
	ID, Kind, Author, Result string
	Seq                      int64
	At                       time.Time
	Data                     data
}

// log reads every page, and keeps the records of one kind.
func (s *site) log(kind string) (found []row) {
	for after := int64(0); ; {
		page := decoded[struct{ Records []row }](s.get("officer", fmt.Sprintf("/records?after=%d&limit=50", after))).Records
		if len(page) == 0 {
			return found
		}
		for _, r := range page {
			after = r.Seq
			if r.Kind == kind {
				found = append(found, r)
			}
		}
	}
}

func (s *site) levels() (changes []string) {
	for _, r := range s.log("level.changed") {
		changes = append(changes, fmt.Sprintf("%s@%g", r.Data["level"], r.At.Sub(start).Minutes()))
	}
	return changes
}
