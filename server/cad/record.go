package cad

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/keys"
)

// newRecord derives the id from the content alone: the time, a rank that orders records of one instant, and a digest.
// The digest is keyed, since ids are in the clear and an address could otherwise be guessed from one.
func newRecord(key keys.Key, kind string, rank byte, data json.RawMessage, at time.Time) domain.Record {
	var id uuid.UUID
	// Version 8: a layout of one's own.
	binary.BigEndian.PutUint64(id[:], uint64(at.UnixMilli())<<16|0x8000|uint64(rank))
	copy(id[8:], key.Sign(fmt.Appendf(nil, "%s %s", kind, data)))
	id[8] = id[8]&0x3f | 0x80
	return domain.Record{ID: id.String(), Kind: kind, At: at, Data: data}
}

// When clocks go back, an hour occurs twice. A time in it is read as the second occurrence if its message arrived
// between liveEarly before that and liveLate after it.
const liveEarly, liveLate = 2 * time.Minute, 30 * time.Minute

// write adds a record if its time is given, and returns which occurrence of that time it used. before is the time of
// the event that it follows.
func (r *converter) write(kind string, rank byte, body any, at, before moment) moment {
	if !at.given() || r.overBudget() {
		return moment{}
	}
	data, _ := json.Marshal(body) // It is plain data.
	record := newRecord(r.key, kind, rank, data, at.first)
	if !at.second.Equal(at.first) && !r.recent.holds(record) {
		second, age := newRecord(r.key, kind, rank, data, at.second), r.now.Sub(at.second)
		if r.recent.holds(second) || age >= -liveEarly && (age <= liveLate || at.first.Before(before.first)) {
			record = second
		}
	}
	r.visits += len(data) / 16 // Long details, written many times over, are work too.
	r.records = append(r.records, record)
	return exactly(record.At)
}
