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
	id       string
	invented bool
	// jobs is the responses under way, since rows may overlap. The unit reports the last.
	jobs []job
}

type job struct {
	response int32
	status   domain.Status
}

// buildRoster makes the whole roster before the first record. It has the named units, enough invented ones for the
// responses that name none, and any more that the fleet's size needs. Those needed first are the last to be stood down.
func (b *recordBuilder) buildRoster(all []moment, size int) {
	b.fleet = fleet{
		size: size, named: make([]*ambulance, len(b.export.Units)), standIns: map[int32]*ambulance{}, ids: names{},
	}
	spare := 0
	for _, m := range all {
		if m.status != domain.Dispatched && m.status != domain.Available {
			continue
		}
		switch index := b.export.Responses[m.index].Unit; {
		case index != 0 && b.named[index] == nil:
			b.named[index] = b.addAmbulance(b.export.Units[index])
		case index != 0:
		case m.status == domain.Available:
			spare++
		case spare > 0:
			spare--
		default:
			b.addAmbulance("")
		}
	}
	slices.Reverse(b.idle)
	for len(b.Units) < size {
		b.addAmbulance("")
	}
}

func (b *recordBuilder) addAmbulance(name string) *ambulance {
	a := &ambulance{invented: name == ""}
	if a.invented {
		name = inventedName(len(b.Units))
	}
	a.id = b.ids.claim(name)
	b.addUnit(a.id)
	b.idle = append(b.idle, a)
	return a
}

func (b *recordBuilder) unitFor(response int32) *ambulance {
	if index := b.export.Responses[response].Unit; index != 0 {
		return b.named[index]
	}
	if b.standIns[response] == nil {
		free := slices.Concat(b.idle, b.reserve)
		b.standIns[response] = free[slices.IndexFunc(free, func(a *ambulance) bool { return a.invented })]
	}
	return b.standIns[response]
}

// move takes a unit through one status of one response. Between overlapping responses the unit reports available for an
// instant, because going straight from one to another would leave the first call pending again.
func (b *recordBuilder) move(response int32, status domain.Status) {
	a := b.unitFor(response)
	if status == domain.Dispatched {
		b.commit(a)
		a.jobs = append(a.jobs, job{response: response})
	}
	i := slices.IndexFunc(a.jobs, func(j job) bool { return j.response == response })
	reported := i == len(a.jobs)-1
	a.jobs[i].status = status
	if reported {
		b.addStatus(a, status, response)
	}
	if status != domain.Available {
		return
	}
	delete(b.standIns, response)
	a.jobs = slices.Delete(a.jobs, i, i+1)
	if len(a.jobs) == 0 {
		b.committed--
		b.idle = append(b.idle, a)
	} else if resumed := a.jobs[len(a.jobs)-1]; reported {
		b.addStatus(a, resumed.status, resumed.response)
	}
}

func (b *recordBuilder) commit(a *ambulance) {
	if len(a.jobs) > 0 {
		b.addStatus(a, domain.Available, 0)
		return
	}
	isIt := func(other *ambulance) bool { return other == a }
	b.committed++
	b.idle = slices.DeleteFunc(b.idle, isIt)
	b.reserve = slices.DeleteFunc(b.reserve, isIt)
}

// balance ends an instant by standing down the surplus. There is never a shortfall: a unit that clears stays in
// service.
func (b *recordBuilder) balance() {
	for len(b.idle) > max(b.size-b.committed, 0) {
		b.addStatus(b.idle[0], domain.OutOfService, 0)
		b.reserve = append(b.reserve, b.idle[0])
		b.idle = b.idle[1:]
	}
}
