package notice

import (
	"database/sql"
	"encoding/json"
	"log/slog"
	"runtime/debug"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// notice is what is to be sent about one entry. It is composed in the commit, so it describes that moment.
type notice struct {
	ID string `json:"id"`
	// At is the entry's time of receipt while the notice is composed. It is stored as steady time.
	At time.Time `json:"at"`
	// Banner is for phones, and Bulletin for lists and webhooks. A change of level can have both.
	Banner   *banner   `json:"banner,omitempty"`
	Bulletin *bulletin `json:"bulletin,omitempty"`
	// Step is set for a change of level, and Proposal for a rise that waits for an officer.
	Step     *levelChange `json:"step,omitempty"`
	Proposal *levelChange `json:"proposal,omitempty"`
}

// entryFields is the fields that notices read from any kind of entry. No patient text reaches a hook.
type entryFields struct {
	levelFields
	Assignment, Unit, Handoff, Patient, Watch, Incident, Station string
	Begins                                                       bool
}

// composer fills in the notice for an entry, or leaves it empty if there is nothing to send.
type composer func(n *notice, s *domain.State, f entryFields)

var composers = map[string]composer{
	domain.KindLevelChanged:     composeLevel,
	domain.KindLevelProposed:    composeProposal,
	domain.KindWatchChanged:     composeWatch,
	domain.KindTransferDeclined: composeDeclined,
	domain.KindCallBackStarted:  composeCallBack,
	domain.KindAssignmentMade:   composeAssignment,
	domain.KindPatientWorsened:  composeWorse,
	domain.KindHandoffRequested: composeHandoff("requested"),
	domain.KindHandoffDecided:   composeHandoff("approved", "denied"),
	domain.KindHandoffDeclined:  composeHandoff("declined"),
	domain.KindHandoffAccepted:  composeHandoff("accepted"),
}

// Hook is the log's sync.Hook. It queues only what a channel can carry now, so that setting one up later does not send
// a backlog.
func (q *Queue) Hook(tx *sql.Tx, state *domain.State, entries []domain.Entry) error {
	settings := q.activeSettings()
	pushes, lists := settings.has(ByPush), settings.reachesLists()
	for _, e := range entries {
		if e.ProvesClockFast() {
			if err := shortenSubscriptions(tx, e.Received); err != nil {
				return err
			}
		}
		if composers[e.Kind] == nil || e.Result != domain.Stored || e.Resent || !pushes && !lists {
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
			slog.Error("a notice cannot be worded, and is not sent",
				"seq", e.Seq, "kind", e.Kind, "fault", fault, "stack", string(debug.Stack()))
			n = &notice{}
		}
	}()
	n, f := &notice{ID: e.ID, At: e.Received}, entryFields{levelFields: levelFields{at: e.At}}
	// A time that is missing or in the future counts as the receipt, as it does in the rules.
	if f.at.IsZero() || f.at.After(e.Received) {
		f.at = e.Received
	}
	_ = json.Unmarshal(e.Data, &f) // The rules have already read it.
	composers[e.Kind](n, state, f)
	n.At = n.At.Add(-state.Stepped())
	if n.Banner != nil {
		n.Banner.To.Except = e.Author.ID
	}
	return n
}
