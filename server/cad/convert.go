package cad

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/keys"
)

// converter turns one delivery into records. It stores nothing.
type converter struct {
	*Mapping
	localZone               *time.Location
	now                     time.Time
	unitNames, hospitalList names
	key                     keys.Key
	recent                  *recentRecords

	Counts
	problems []Problem
	records  []domain.Record
	visits   int

	// The message being read: its number and line, where its problems start, and its patient text in lower case.
	number, line, firstProblem int
	private                    []string
}

func (r *converter) scopeOf(n *node) scope { return scope{message: n, visits: &r.visits} }

func (r *converter) read(d *document) error {
	messages := r.findMessages(d.root)
	if d.isEmptyBatch() {
		r.Heartbeats++
		return nil
	}
	messages = slices.DeleteFunc(messages, func(n *node) bool { return n.unfinished })
	if len(messages) > MaxMessages {
		return overLimit(MaxMessages, "messages")
	}
	for i, n := range messages {
		r.number, r.line, r.firstProblem = i+1, n.line, len(r.problems)
		r.message(r.scopeOf(n))
	}
	r.Messages = len(messages)
	r.problems = append(r.problems, d.syntaxErrors...)
	switch {
	case r.visits > maxVisits:
		return &Refusal{"Its lists within lists are too much to match up. Send less at a time.", true}
	case r.overBudget():
		return overLimit(MaxRecords, "records or problems")
	case len(messages) > 0:
		return nil
	case len(d.syntaxErrors) > 0:
		return &Refusal{Detail: fmt.Sprintf("Line %d: %s", d.syntaxErrors[0].Line, d.syntaxErrors[0].Detail)}
	}
	return &Refusal{Detail: "No message was found in it. " + noSubject}
}

const noSubject = "Nothing names a unit or an incident where the mapping looks for one. Check its fields."

// overBudget reports whether the delivery has passed a limit, after which nothing more is read.
func (r *converter) overBudget() bool {
	return max(len(r.records), len(r.problems)) > MaxRecords || r.visits > maxVisits
}

func (r *converter) message(s scope) {
	r.private = nil
	for _, field := range []string{"location", "phone"} {
		if text, _ := s.value(r.fields[field]); len(text) >= 6 {
			r.private = append(r.private, strings.ToLower(text))
		}
	}
	units, calls, before := s.each(r.fields["unit"]), s.each(r.fields["incident"]), len(r.records)
	if len(units) == 0 && len(calls) == 0 {
		r.messageWithoutSubject(s)
		return
	}
	var latest moment
	for _, unit := range units {
		latest = later(latest, r.unit(s.from(unit)))
	}
	for _, call := range calls {
		r.call(s.from(call), latest)
	}
	if len(r.records) == before && len(r.problems) == r.firstProblem {
		r.Ignored++
	}
}

func (r *converter) messageWithoutSubject(s scope) {
	switch event, ok := r.event(s); {
	case event == heartbeat:
		r.Heartbeats++
	case event == ignore:
		r.Ignored++
	case ok:
		r.addProblem("invalid", noSubject)
	}
}

// event is what kind of message this is, or "" if it does not say. It is ok if the message should be read on.
func (r *converter) event(s scope) (event string, ok bool) {
	code := r.text(s, "event")
	if code == "" {
		event = r.eventByName(s.message)
	} else {
		event = r.events.meaning(code, ourEvents)
	}
	if code != "" && event == "" {
		// One field may hold the codes of both events and statuses.
		if same, _ := s.value(r.fields["status"]); same != code {
			r.unknown("event", code, "Add it to the mapping's events, as ignore if it does not matter.")
			return "", false
		}
	}
	return event, event != ignore && event != heartbeat && !r.overBudget()
}

func (r *converter) text(s scope, field string) string {
	text, ok := s.value(r.fields[field])
	if !ok {
		r.addProblem("invalid",
			field+" has several values. Check its path in the mapping, and where the mapping says that messages are.")
	}
	return text
}
