package cad

import (
	"cmp"
	"slices"
	"strings"

	"github.com/surgeline/surgeline/domain"
)

// unitStatus is the data of a unit.status record.
type unitStatus struct {
	Unit     string        `json:"unit"`
	Status   domain.Status `json:"status"`
	Incident string        `json:"incident,omitempty"`
	Hospital string        `json:"hospital,omitempty"`
	Reason   string        `json:"reason,omitempty"`
}

// callTimes is the fields that time a unit's part in a call, in the order of the first statuses of sequence.
var callTimes = []string{"dispatched", "en_route", "on_scene", "transporting", "at_hospital", "cleared"}

// unit writes what a message says of one unit, and gives the latest of its times.
func (r *converter) unit(s scope) (latest moment) {
	event, ok := r.event(s)
	if !ok {
		return latest
	}
	name := r.text(s, "unit")
	unit := r.units.meaning(name, r.unitNames)
	if unit == "" {
		r.unknown("unit", name,
			"Put it on the roster, or add it to the mapping's units, as a unit of the roster or as ignore.")
	}
	if unit == "" || unit == ignore {
		return latest
	}
	base := unitStatus{Unit: unit, Incident: r.name(s, "incident")}
	latest, timed := r.callTimes(s, base)
	codes := s.each(r.fields["status"])
	if len(codes) > 1 && codes[0].parent == codes[1].parent {
		r.addProblem("invalid", "status is a bare list, whose codes cannot be matched with units or times.")
		return latest
	}
	for _, code := range codes {
		latest = later(latest, r.status(s.from(code), base, timed, event))
	}
	aboutCall := base.Incident != "" && (event != "" && event != status || s.each(r.fields["received"]) != nil)
	given := func(field string) bool { return s.each(r.fields[field]) != nil }
	if len(codes) == 0 && !aboutCall && !slices.ContainsFunc(callTimes, given) {
		r.addProblem("invalid",
			"A unit is named with no status and none of a call's times. Check the mapping's fields.")
	}
	return latest
}

// callTimes gives a record for each of a call's times, and says which statuses those were.
func (r *converter) callTimes(s scope, base unitStatus) (last moment, timed []domain.Status) {
	last, _ = r.time(s, "received", moment{})
	var dispatch moment
	for i, field := range callTimes {
		at, _ := r.time(s, field, last)
		if !at.given() {
			continue
		}
		base.Status = sequence[i]
		if i == 0 {
			dispatch = at
		}
		begins := at == dispatch || !dispatch.given() && beginsCall(base.Status)
		last = r.write(domain.KindUnitStatus, rank(base.Status, begins), r.withHospital(s, base, false), at, last)
		timed = append(timed, base.Status)
	}
	return last, timed
}

func (r *converter) status(s scope, u unitStatus, timed []domain.Status, event string) moment {
	code := r.text(s, "status")
	meaning := r.statuses.meaning(code, ourStatuses)
	if meaning == "" && (event == "" || code != r.text(s, "event")) {
		r.unknown("status", code, "Add it to the mapping's statuses, as ignore if it does not matter.")
	}
	if meaning == "" || meaning == ignore || r.overBudget() {
		return moment{}
	}
	word, reason, _ := strings.Cut(strings.Replace(meaning, stillAtHospital, "available", 1), " ")
	u.Status = domain.Status(word)
	if u.Status == domain.OutOfService {
		u.Reason = cmp.Or(reason, ourReasons.find(r.text(s, "reason")))
	}
	// The time that a call's own field gives a status is better than the time of the message.
	if slices.Contains(timed, u.Status) && meaning != stillAtHospital {
		return moment{}
	}
	return r.write(domain.KindUnitStatus, rank(u.Status, beginsCall(u.Status)),
		r.withHospital(s, u, meaning == stillAtHospital), r.sent(s), moment{})
}

// withHospital adds the hospital. Only one of the roster's is kept, since a destination can be a patient's home.
func (r *converter) withHospital(s scope, u unitStatus, stillThere bool) unitStatus {
	if !carrying(u.Status) && !stillThere {
		return u
	}
	name := r.text(s, "hospital")
	hospital := r.hospitals.meaning(name, r.hospitalList)
	if name == "" || hospital == ignore {
		return u
	}
	u.Hospital = hospital
	if hospital == "" {
		r.unknown("hospital", name,
			"The status was kept without it. Put it on the roster, or add it to the mapping's hospitals.")
	}
	return u
}
