package history

import (
	"cmp"
	"slices"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/replay"
)

// stage orders what happens at one instant: a unit finishes one call before it starts the next, and a call that is
// answered at once is never seen waiting.
type stage int8

const (
	responseContinues stage = iota
	responseBegins
	callOpens
	callAnswered
	callCloses
)

// moment is one thing that happened to the response or the call with this index.
type moment struct {
	at     replay.Instant
	stage  stage
	index  int32
	status domain.Status
}

func moments(e *replay.Export, waits []replay.Span) []moment {
	var all []moment
	covered := make([]bool, len(e.Calls))
	for i, r := range e.Responses {
		if r.Committed().Valid() {
			all = appendResponse(all, int32(i), r)
			covered[r.Call] = covered[r.Call] || r.Dispatched == waits[r.Call].To
		}
	}
	for i, call := range e.Calls {
		open := call.Open(waits[i])
		if !open.Valid() {
			continue
		}
		all = append(all, moment{at: open.From, stage: callOpens, index: int32(i)},
			moment{at: open.To, stage: callCloses, index: int32(i)})
		// A row with no clear time commits no unit, yet its dispatch ends the call's wait.
		if wait := waits[i]; wait.Valid() && !covered[i] && wait.To < open.To {
			all = append(all, moment{at: wait.To, stage: callAnswered, index: int32(i)})
		}
	}
	slices.SortStableFunc(all, func(a, b moment) int {
		return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.stage, b.stage))
	})
	return all
}

// appendResponse adds a response's statuses, leaving out any between dispatch and clear that is missing or out of
// order.
func appendResponse(all []moment, index int32, r replay.Response) []moment {
	previous := r.Dispatched
	for _, m := range []moment{
		{at: r.Dispatched, status: domain.Dispatched}, {at: r.EnRoute, status: domain.EnRoute},
		{at: r.OnScene, status: domain.OnScene},
		{at: r.Transporting, status: domain.Transporting}, {at: r.AtHospital, status: domain.AtHospital},
		{at: r.Cleared, status: domain.Available},
	} {
		afterArrival := r.Turnaround().Valid() && r.AtHospital >= r.Dispatched &&
			m.at > r.AtHospital && m.status != domain.Available
		if m.at < previous || m.at > r.Cleared || afterArrival {
			continue
		}
		m.index = index
		previous = m.at
		if m.at == r.Dispatched {
			m.stage = responseBegins
		}
		all = append(all, m)
	}
	return all
}
