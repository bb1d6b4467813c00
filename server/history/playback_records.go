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

// recordBuilder turns an export's rows into the records that crews and a dispatcher would have made.
type recordBuilder struct {
	Playback
	fleet
	export    *replay.Export
	waits     []replay.Span
	now       replay.Instant
	incidents []string
	hospitals map[int32]string
	claimed   names
}

func playbackOf(e *replay.Export, size int) Playback {
	b := &recordBuilder{export: e, waits: e.Waits(), hospitals: map[int32]string{}, claimed: names{}}
	calls := names{}
	for i, call := range e.Calls {
		b.incidents = append(b.incidents, calls.claim(cmp.Or(call.ID, fmt.Sprint("Call ", i+1))))
	}
	all := moments(e, b.waits)
	b.buildRoster(all, size)
	for i, m := range all {
		b.now = m.at
		if m.stage < callOpens {
			b.move(m.index, m.status)
		} else {
			b.addCall(m)
		}
		if i == len(all)-1 || all[i+1].at != m.at {
			b.balance()
		}
	}
	return b.Playback
}

type data map[string]any

func (b *recordBuilder) addCall(m moment) {
	call, about := b.export.Calls[m.index], data{"incident": b.incidents[m.index]}
	switch m.stage {
	case callOpens:
		priority := b.export.Priorities[call.Priority]
		about.setIf(priority.Determinant != "", "determinant", clip(priority.Determinant))
		about.setIf(priority.Pattern != "", "pattern", clip(priority.Pattern))
		about.setIf(call.Stations > 0, "stations", call.Stations)
		about.setIf(!b.waits[m.index].Valid(), "needs_transport", false)
		b.record(domain.KindIncidentOpened, about)
	case callAnswered:
		about["needs_transport"] = false
		b.record(domain.KindIncidentUpdated, about)
	default:
		b.record(domain.KindIncidentClosed, about)
	}
}

func (d data) setIf(when bool, key string, value any) {
	if when {
		d[key] = value
	}
}

func (b *recordBuilder) addStatus(a *ambulance, status domain.Status, response int32) {
	about := data{"unit": a.id, "status": status}
	about.setIf(status == domain.OutOfService, "reason", "reserve")
	if status.Committed() {
		r := b.export.Responses[response]
		about["incident"] = b.incidents[r.Call]
		if status == domain.Transporting || status == domain.AtHospital {
			about["hospital"] = b.hospital(r.Hospital)
		}
	}
	b.record(domain.KindUnitStatus, about)
}

func (b *recordBuilder) hospital(index int32) string {
	if _, listed := b.hospitals[index]; !listed {
		h := unnamedHospital
		if name := b.export.Hospitals[index]; name != "" {
			h = domain.RosterHospital{ID: name, Name: fmt.Sprintf("%.200s", name)}
		}
		h.ID = b.claimed.claim(h.ID)
		b.hospitals[index] = h.ID
		b.Hospitals = append(b.Hospitals, h)
	}
	return b.hospitals[index]
}

// record gives each record a UUIDv7 that ends in its position, since the live rules order those of one instant by id.
func (b *recordBuilder) record(kind string, about data) {
	var id uuid.UUID
	binary.BigEndian.PutUint64(id[:8], uint64(b.now)<<16|0x7000)
	binary.BigEndian.PutUint64(id[8:], 1<<63|uint64(len(b.Records)))
	encoded, _ := json.Marshal(about) // It holds only text, numbers and booleans.
	b.Records = append(b.Records, domain.Record{ID: id.String(), Kind: kind, At: b.now.Time(), Data: encoded})
}
