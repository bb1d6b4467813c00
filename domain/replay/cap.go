package replay

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
)

// capped returns the response as if its unit had cleared no later than limit after reaching the hospital. Zero is no
// limit.
func (r Response) capped(limit time.Duration) Response {
	if limit > 0 && r.Turnaround().Valid() && r.AtHospital >= r.Dispatched {
		r.Cleared = min(r.Cleared, r.AtHospital+Instant(limit.Milliseconds()))
	}
	return r
}

type statusData struct {
	Unit   string        `json:"unit"`
	Status domain.Status `json:"status"`
}

// capLog makes each unit available once limit has passed at a hospital, and drops its later statuses from that visit. A
// unit that had by then been sent on, or gone out of service, is left as it was.
func capLog(entries []Entry, visits []domain.Visit, limit time.Duration) []Entry {
	all, stayed := slices.Clone(entries), map[string]domain.Visit{}
	for i, visit := range visits {
		if at := visit.Arrived.Add(limit); visit.Cleared.IsZero() || visit.Cleared.After(at) {
			data, _ := json.Marshal(statusData{visit.Unit, domain.Available}) // It is plain data.
			id := uuid.NewSHA1(uuid.Max, fmt.Append(nil, i)).String()
			all = append(all, Entry{Record: domain.Record{ID: id, Kind: domain.KindUnitStatus, At: at, Data: data}})
			stayed[id] = visit
		}
	}
	slices.SortStableFunc(all, func(a, b Entry) int { return a.At.Compare(b.At) })
	waiting, cut := map[string]bool{}, map[string]domain.Visit{}
	return slices.DeleteFunc(all, func(e Entry) bool {
		var status statusData
		if e.Kind != domain.KindUnitStatus || json.Unmarshal(e.Data, &status) != nil {
			return false
		}
		if visit, added := stayed[e.ID]; added {
			cut[status.Unit] = visit
			return !waiting[status.Unit]
		}
		waiting[status.Unit] = status.Status == domain.AtHospital ||
			status.Status == domain.Available && waiting[status.Unit]
		visit, wasCut := cut[status.Unit]
		return wasCut && waiting[status.Unit] && (visit.Cleared.IsZero() || e.At.Before(visit.Cleared))
	})
}
