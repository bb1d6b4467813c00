package cad

import (
	"cmp"
	"encoding/json"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/keys"
)

// sequence is the order of statuses within one call.
var sequence = []domain.Status{
	domain.Dispatched, domain.EnRoute, domain.OnScene, domain.Transporting, domain.AtHospital,
	domain.Available, domain.DriverOnly, domain.OutOfService,
}

// The ranks of one instant: a call opens, a unit ends one call, it begins the next, and a call closes.
const (
	endingRank    = 0x10
	beginningRank = 0x20
	restatedRank  = 0x30
	lastRank      = 0xff
)

func rank(s domain.Status, begins bool) byte {
	if begins {
		return beginningRank + byte(slices.Index(sequence, s))
	}
	return endingRank + byte(slices.Index(sequence, s))
}

func carrying(s domain.Status) bool { return s == domain.Transporting || s == domain.AtHospital }

// setsOut is the statuses that, with nothing else to go by, are taken to begin a call and not to end one.
func setsOut(s domain.Status) bool { return s.Committed() && !carrying(s) }

// told is a status that the link has sent to the log.
type told struct {
	id string
	unitStatus
}

func toldBy(record domain.Record) (t told) {
	t.id = record.ID
	if record.Kind == "unit.status" {
		_ = json.Unmarshal(record.Data, &t.unitStatus) // The link wrote it, or the log checked it.
	}
	return t
}

// restatements mends what ranks cannot. A dispatch comes before its own clear and after the last call's, so no fixed
// order of ids suits every second. Where a unit's statuses of one instant would end on the wrong one, the right one
// is said again after them all, whichever of them came first.
func restatements(key keys.Key, past *memory, records []domain.Record) (again []domain.Record) {
	ties := map[unitInstant][]told{}
	for _, record := range records {
		t := toldBy(record)
		at := unitInstant{t.Unit, record.At.UnixMilli()}
		if t.Unit != "" && ties[at] == nil {
			ties[at] = slices.Clone(past.byUnit[at])
		}
		if t.Unit != "" && len(ties[at]) < maxTied && !slices.Contains(ties[at], t) {
			ties[at] = append(ties[at], t)
		}
	}
	for at, tied := range ties {
		slices.SortFunc(tied, func(a, b told) int { return cmp.Compare(a.id, b.id) })
		if want, last := outcome(tied), tied[len(tied)-1]; want.Status != last.Status || want.Incident != last.Incident {
			data, _ := json.Marshal(want) // It is plain data.
			again = append(again, newRecord(key, "unit.status", restatedRank+byte(len(tied)), data, time.UnixMilli(at.millis).UTC()))
		}
	}
	return again
}

// maxTied is far more statuses than a unit has in one instant, and few enough for their count to be a rank.
const maxTied = 100

// outcome is the status that a unit is left in: the furthest of a call just begun, or else of one not ended, or else the clear.
func outcome(tied []told) unitStatus {
	standing := func(t told) int {
		begun := slices.ContainsFunc(tied, func(d told) bool {
			return d.Status == domain.Dispatched && (t.Incident == d.Incident && t.Incident != "" || t.Incident == "" && setsOut(t.Status))
		})
		ended := slices.ContainsFunc(tied, func(end told) bool {
			unnamed := end.Incident == "" || t.Incident == ""
			return !end.Status.Committed() && (unnamed && !begun || !unnamed && end.Incident == t.Incident)
		})
		switch {
		case !t.Status.Committed():
			return 1
		case ended:
			return 0
		case begun:
			return 3
		}
		return 2
	}
	return slices.MaxFunc(tied, func(a, b told) int {
		return cmp.Or(standing(a)-standing(b), slices.Index(sequence, a.Status)-slices.Index(sequence, b.Status), cmp.Compare(a.Incident, b.Incident))
	}).unitStatus
}
