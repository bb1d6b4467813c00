package notice

import (
	"database/sql"
	"encoding/json"
	"log/slog"
	"runtime/debug"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// notice is what one entry has to tell. It is worded at the commit, so it is as of that moment.
type notice struct {
	ID string `json:"id"`
	// At is the receipt while the notice is worded, and steady time from then on.
	At time.Time `json:"at"`
	// Banner is for phones, and Bulletin for lists and webhooks. A change of level can have both.
	Banner   *banner   `json:"banner,omitempty"`
	Bulletin *bulletin `json:"bulletin,omitempty"`
	// Step is set for a change of level, and Proposal for a rise that waits for an officer.
	Step     *step `json:"step,omitempty"`
	Proposal *step `json:"proposal,omitempty"`
}

// facts is the fields that notices take from any kind of entry. No patient text reaches a hook.
type facts struct {
	levelFacts
	Assignment, Unit, Handoff, Patient, Watch, Incident, Station string
	Begins                                                       bool
}

// teller words an entry, or leaves the notice empty if it has nothing to tell after all.
type teller func(n *notice, s *domain.State, f facts)

var tellers = map[string]teller{
	"level.changed": tellLevel, "level.proposed": tellProposal, "watch.changed": tellWatch,
	"transfer.declined": tellDeclined, "callback.started": tellCallBack,
	"assignment.made": tellAssignment, "patient.worsened": tellWorse,
	"handoff.requested": tellHandoff("requested"), "handoff.decided": tellHandoff("approved", "denied"),
	"handoff.declined": tellHandoff("declined"), "handoff.accepted": tellHandoff("accepted"),
}

// Hook is the log's sync.Hook. It writes only what a channel can carry now, so that setting one up later brings no flood.
func (q *Queue) Hook(tx *sql.Tx, state *domain.State, entries []domain.Entry) error {
	settings := q.inForce()
	pushes, lists := settings.has(ByPush), settings.reachesLists()
	for _, e := range entries {
		if e.ProvesClockFast() {
			if err := shortenSubscriptions(tx, e.Received); err != nil {
				return err
			}
		}
		if tellers[e.Kind] == nil || e.Result != domain.Stored || e.Resent || !pushes && !lists {
			continue
		}
		n := noticeOf(e, state)
		if !pushes {
			n.Banner = nil
		}
		if !lists {
			n.Bulletin = nil
		}
		if n.Banner == nil && n.Bulletin == nil && n.Step == nil {
			continue
		}
		body, _ := json.Marshal(n) // It is plain data.
		if _, err := tx.Exec(`INSERT INTO notices (seq, body) VALUES (?, ?)`, e.Seq, string(body)); err != nil {
			return err
		}
		q.wake()
	}
	return nil
}

// noticeOf gives an empty notice if the wording panics, since that must not cost the commit its records.
func noticeOf(e domain.Entry, state *domain.State) (n *notice) {
	defer func() {
		if fault := recover(); fault != nil {
			slog.Error("a notice cannot be worded, and is not sent", "seq", e.Seq, "kind", e.Kind, "fault", fault, "stack", string(debug.Stack()))
			n = &notice{}
		}
	}()
	n, f := &notice{ID: e.ID, At: e.Received}, facts{levelFacts: levelFacts{at: e.At}}
	// A time that is missing or in the future counts as the receipt, as it does in the rules.
	if f.at.IsZero() || f.at.After(e.Received) {
		f.at = e.Received
	}
	_ = json.Unmarshal(e.Data, &f) // The rules have already read it.
	tellers[e.Kind](n, state, f)
	n.At = n.At.Add(-state.Stepped())
	if n.Banner != nil {
		n.Banner.To.Except = e.Author.ID
	}
	return n
}
