package history

import (
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// fleet keeps the right number of units in service. An export names every unit of every shift, so the idle ones
// beyond the fleet's size wait in reserve.
type fleet struct {
	size, committed int
	// idle is the available units, the longest idle first.
	idle, reserve []*ambulance
	named         []*ambulance
	// standIns has the unit lent to each response that names none.
	standIns map[int32]*ambulance
	ids      names
}

type ambulance struct {
	id     string
	madeUp bool
	// jobs is the responses under way, since rows may overlap. The unit reports the last.
	jobs []job
}

type job struct {
	response int32
	status   domain.Status
}

// muster makes the whole roster before the first record: the named units, enough made-up ones for the most responses
// at once that name none, and any more that the fleet's size needs. Those needed first are the last to be stood down.
func (t *teller) muster(all []moment, size int) {
	t.fleet = fleet{size: size, named: make([]*ambulance, len(t.export.Units)), standIns: map[int32]*ambulance{}, ids: names{}}
	spare := 0
	for _, m := range all {
		if m.status != domain.Dispatched && m.status != domain.Available {
			continue
		}
		switch index := t.export.Responses[m.index].Unit; {
		case index != 0 && t.named[index] == nil:
			t.named[index] = t.enlist(t.export.Units[index])
		case index != 0:
		case m.status == domain.Available:
			spare++
		case spare > 0:
			spare--
		default:
			t.enlist("")
		}
	}
	slices.Reverse(t.idle)
	for len(t.Units) < size {
		t.enlist("")
	}
}

func (t *teller) enlist(name string) *ambulance {
	a := &ambulance{madeUp: name == ""}
	if a.madeUp {
		name = madeUpName(len(t.Units))
	}
	a.id = t.ids.claim(name)
	t.addUnit(a.id)
	t.idle = append(t.idle, a)
	return a
}

func (t *teller) unitFor(response int32) *ambulance {
	if index := t.export.Responses[response].Unit; index != 0 {
		return t.named[index]
	}
	if t.standIns[response] == nil {
		free := slices.Concat(t.idle, t.reserve)
		t.standIns[response] = free[slices.IndexFunc(free, func(a *ambulance) bool { return a.madeUp })]
	}
	return t.standIns[response]
}

// move takes a unit through one status of one response. Between overlapping responses it passes through available
// within the instant: sent straight from one to another, it would leave the first call pending again.
func (t *teller) move(response int32, status domain.Status) {
	a := t.unitFor(response)
	if status == domain.Dispatched {
		t.commit(a)
		a.jobs = append(a.jobs, job{response: response})
	}
	i := slices.IndexFunc(a.jobs, func(j job) bool { return j.response == response })
	reported := i == len(a.jobs)-1
	a.jobs[i].status = status
	if reported {
		t.tellStatus(a, status, response)
	}
	if status != domain.Available {
		return
	}
	delete(t.standIns, response)
	a.jobs = slices.Delete(a.jobs, i, i+1)
	if len(a.jobs) == 0 {
		t.committed, t.idle = t.committed-1, append(t.idle, a)
	} else if resumed := a.jobs[len(a.jobs)-1]; reported {
		t.tellStatus(a, resumed.status, resumed.response)
	}
}

func (t *teller) commit(a *ambulance) {
	if len(a.jobs) > 0 {
		t.tellStatus(a, domain.Available, 0)
		return
	}
	isIt := func(other *ambulance) bool { return other == a }
	t.committed, t.idle, t.reserve = t.committed+1, slices.DeleteFunc(t.idle, isIt), slices.DeleteFunc(t.reserve, isIt)
}

// balance ends an instant by standing down the surplus. There is never a shortfall: a unit that clears stays in service.
func (t *teller) balance() {
	for len(t.idle) > max(t.size-t.committed, 0) {
		t.tellStatus(t.idle[0], domain.OutOfService, 0)
		t.reserve, t.idle = append(t.reserve, t.idle[0]), t.idle[1:]
	}
}
