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

// Ranks order the records of one instant: a call opens, a unit ends one call, it begins the next, and a call closes.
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

// beginsCall reports whether a status, with nothing else to go by, is taken to begin a call and not to end one.
func beginsCall(s domain.Status) bool { return s.Committed() && !carrying(s) }

// sentStatus is a status that the link has sent to the log.
type sentStatus struct {
	id string
	unitStatus
}

func sentStatusOf(record domain.Record) (t sentStatus) {
	t.id = record.ID
	if record.Kind == domain.KindUnitStatus {
		_ = json.Unmarshal(record.Data, &t.unitStatus) // The link wrote it, or the log checked it.
	}
	return t
}

// restatements returns extra status records for the cases that ranks cannot order. A dispatch comes before its own
// clear but after the previous call's, so no fixed order of ids is always right. Where a unit's statuses of one instant
// would end on the wrong one, the right one is repeated after them all.
func restatements(key keys.Key, past *recentRecords, records []domain.Record) (again []domain.Record) {
	ties := map[unitInstant][]sentStatus{}
	for _, record := range records {
		t := sentStatusOf(record)
		at := unitInstant{t.Unit, record.At.UnixMilli()}
		if t.Unit != "" && ties[at] == nil {
			ties[at] = slices.Clone(past.byUnit[at])
		}
		if t.Unit != "" && len(ties[at]) < maxTied && !slices.Contains(ties[at], t) {
			ties[at] = append(ties[at], t)
		}
	}
	for at, tied := range ties {
		slices.SortFunc(tied, func(a, b sentStatus) int { return cmp.Compare(a.id, b.id) })
		want, last := finalStatus(tied), tied[len(tied)-1]
		if want.Status != last.Status || want.Incident != last.Incident {
			data, _ := json.Marshal(want) // It is plain data.
			afterAll := restatedRank + byte(len(tied))
			record := newRecord(key, domain.KindUnitStatus, afterAll, data, time.UnixMilli(at.millis).UTC())
			again = append(again, record)
		}
	}
	return again
}

// maxTied is far more statuses than a unit has in one instant, and few enough for their count to be a rank.
const maxTied = 100

// finalStatus is the status that a unit is left in. In order of preference, it is the furthest status of a call just
// begun, the furthest of a call not ended, or the clear.
func finalStatus(tied []sentStatus) unitStatus {
	priority := func(t sentStatus) int {
		begun := slices.ContainsFunc(tied, func(d sentStatus) bool {
			return d.Status == domain.Dispatched &&
				(t.Incident == d.Incident && t.Incident != "" || t.Incident == "" && beginsCall(t.Status))
		})
		ended := slices.ContainsFunc(tied, func(end sentStatus) bool {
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
	return slices.MaxFunc(tied, func(a, b sentStatus) int {
		return cmp.Or(priority(a)-priority(b), slices.Index(sequence, a.Status)-slices.Index(sequence, b.Status),
			cmp.Compare(a.Incident, b.Incident))
	}).unitStatus
}
