package history

import (
	"cmp"
	"encoding/binary"
	"encoding/json"
	"fmt"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/replay"
)

var unnamedHospital = domain.RosterHospital{ID: "unnamed", Name: "Hospital (not named in the file)"}

// teller turns an export's rows into the records that crews and a dispatcher would have made.
type teller struct {
	Playback
	fleet
	export    *replay.Export
	waits     []replay.Span
	now       replay.Instant
	incidents []string
	hospitals map[int32]string
	claimed   names
}

func retell(e *replay.Export, size int) Playback {
	t := &teller{export: e, waits: e.Waits(), hospitals: map[int32]string{}, claimed: names{}}
	calls := names{}
	for i, call := range e.Calls {
		t.incidents = append(t.incidents, calls.claim(cmp.Or(call.ID, fmt.Sprint("Call ", i+1))))
	}
	all := moments(e, t.waits)
	t.muster(all, size)
	for i, m := range all {
		t.now = m.at
		if m.stage < callOpens {
			t.move(m.index, m.status)
		} else {
			t.tellCall(m)
		}
		if i == len(all)-1 || all[i+1].at != m.at {
			t.balance()
		}
	}
	return t.Playback
}

type data map[string]any

func (t *teller) tellCall(m moment) {
	call, about := t.export.Calls[m.index], data{"incident": t.incidents[m.index]}
	switch m.stage {
	case callOpens:
		priority := t.export.Priorities[call.Priority]
		about.setIf(priority.Determinant != "", "determinant", clip(priority.Determinant))
		about.setIf(priority.Pattern != "", "pattern", clip(priority.Pattern))
		about.setIf(call.Stations > 0, "stations", call.Stations)
		about.setIf(!t.waits[m.index].Valid(), "needs_transport", false)
		t.record("incident.opened", about)
	case callAnswered:
		about["needs_transport"] = false
		t.record("incident.updated", about)
	default:
		t.record("incident.closed", about)
	}
}

func (d data) setIf(when bool, key string, value any) {
	if when {
		d[key] = value
	}
}

func (t *teller) tellStatus(a *ambulance, status domain.Status, response int32) {
	about := data{"unit": a.id, "status": status}
	about.setIf(status == domain.OutOfService, "reason", "reserve")
	if status.Committed() {
		r := t.export.Responses[response]
		about["incident"] = t.incidents[r.Call]
		if status == domain.Transporting || status == domain.AtHospital {
			about["hospital"] = t.hospital(r.Hospital)
		}
	}
	t.record("unit.status", about)
}

func (t *teller) hospital(index int32) string {
	if _, listed := t.hospitals[index]; !listed {
		h := unnamedHospital
		if name := t.export.Hospitals[index]; name != "" {
			h = domain.RosterHospital{ID: name, Name: fmt.Sprintf("%.200s", name)}
		}
		h.ID = t.claimed.claim(h.ID)
		t.hospitals[index], t.Hospitals = h.ID, append(t.Hospitals, h)
	}
	return t.hospitals[index]
}

// record gives each record a UUIDv7 that ends in its position, since the live rules order those of one instant by id.
func (t *teller) record(kind string, about data) {
	var id uuid.UUID
	binary.BigEndian.PutUint64(id[:8], uint64(t.now)<<16|0x7000)
	binary.BigEndian.PutUint64(id[8:], 1<<63|uint64(len(t.Records)))
	encoded, _ := json.Marshal(about) // It holds only text, numbers and booleans.
	t.Records = append(t.Records, domain.Record{ID: id.String(), Kind: kind, At: t.now.Time(), Data: encoded})
}
