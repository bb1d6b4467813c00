package sync

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	gosync "sync"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

var (
	start      = time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)
	dispatcher = domain.Author{ID: "dispatcher", Name: "Dispatcher", Role: domain.Dispatcher}
	other      = domain.Author{ID: "other", Name: "Other", Role: domain.Dispatcher}
	officer    = domain.Author{ID: "officer", Name: "Officer", Role: domain.Officer}
)

// testLog is a real log in a temporary folder, with a plan, the units A1 and A2, and a clock that stands still.
type testLog struct {
	*Log
	t      *testing.T
	folder *Folder
	time   *ManualClock

	hookMu gosync.Mutex
	// commits counts each commit's records by author. hookErr, if set, fails every commit that has records.
	commits []map[string]int
	hookErr error
}

func newTestLog(t *testing.T) *testLog {
	t.Helper()
	folder, err := CreateFolder(t.Context(), t.TempDir())
	must(t, err)
	l := &testLog{t: t, time: NewManualClock(start)}
	l.open(folder)
	t.Cleanup(l.close)
	p, err := plan.Builtin("prince-georges")
	must(t, err)
	must(t, l.Administer(t.Context(), func(s *domain.State, now time.Time) error {
		s.Activate(p, domain.Server, now)
		units := []domain.RosterUnit{{ID: "A1", Type: domain.BLS}, {ID: "A2", Type: domain.BLS}}
		return s.ChangeRoster(domain.Roster{Units: units}, domain.Server, now)
	}))
	return l
}

func (l *testLog) open(folder *Folder) {
	l.t.Helper()
	log, err := Open(l.t.Context(), folder, l.time, l.hook)
	must(l.t, err)
	l.Log, l.folder = log, folder
}

func (l *testLog) close() {
	if l.Log != nil {
		must(l.t, errors.Join(l.Close(), l.folder.Close()))
		l.Log = nil
	}
}

// restart closes the log if it is open, and opens its folder again.
func (l *testLog) restart() {
	l.t.Helper()
	l.close()
	folder, err := OpenFolder(l.t.Context(), l.folder.Dir)
	must(l.t, err)
	l.open(folder)
}

func (l *testLog) hook(_ *sql.Tx, _ *domain.State, entries []domain.Entry) error {
	l.hookMu.Lock()
	defer l.hookMu.Unlock()
	if len(entries) == 0 {
		return nil
	}
	if l.hookErr != nil {
		return l.hookErr
	}
	byAuthor := map[string]int{}
	for _, e := range entries {
		byAuthor[e.Author.ID]++
	}
	l.commits = append(l.commits, byAuthor)
	return nil
}

func (l *testLog) failCommits(err error) {
	l.hookMu.Lock()
	defer l.hookMu.Unlock()
	l.hookErr = err
}

func (l *testLog) send(by domain.Author, records ...json.RawMessage) Reply {
	l.t.Helper()
	reply, err := l.Submit(l.t.Context(), by, records)
	must(l.t, err)
	equal(l.t, "receipts", len(reply.Receipts), len(records))
	return reply
}

func (l *testLog) sendOne(record json.RawMessage) Receipt {
	l.t.Helper()
	return l.send(dispatcher, record).Receipts[0]
}

// stored gives the rows that people sent.
func (l *testLog) stored() (rows []Row) {
	l.t.Helper()
	must(l.t, l.folder.Rows(l.t.Context(), 0, -1, func(r Row) error {
		rows = append(rows, r)
		return nil
	}))
	return slices.DeleteFunc(rows, func(r Row) bool { return r.Author.Role == domain.System })
}

// statusOf is a unit's status as an officer's feed has it.
func (l *testLog) statusOf(unit string) string {
	l.t.Helper()
	_, state := l.Feed.Subscribe(officer)
	for _, text := range state["units"].([]json.RawMessage) {
		var view struct{ ID, Status string }
		must(l.t, json.Unmarshal(text, &view))
		if view.ID == unit {
			return view.Status
		}
	}
	return ""
}

func (l *testLog) verify() (Verified, error) {
	return l.folder.Verify(l.t.Context(), func(int64, string) {})
}

// record is timed some seconds after 13:00, an hour before the clock starts.
func record(kind string, second int, data string) json.RawMessage {
	at := start.Add(-time.Hour + time.Duration(second)*time.Second).Format(time.RFC3339)
	return fmt.Appendf(nil, `{"id":%q,"kind":%q,"at":%q,"data":%s}`, uuid.NewString(), kind, at, data)
}

func status(unit, status string, second int) json.RawMessage {
	return record("unit.status", second, fmt.Sprintf(`{"unit":%q,"status":%q}`, unit, status))
}

const address = "12 Invented Street"

// call has patient text, which is its address.
func call() json.RawMessage {
	return record("incident.opened", 0, fmt.Sprintf(`{"incident":"26-1","priority":2,"address":%q}`, address))
}

func confirmations(n int) (records []json.RawMessage) {
	for range n {
		records = append(records, record("unit.confirmed", 0, `{"unit":"A1"}`))
	}
	return records
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}
