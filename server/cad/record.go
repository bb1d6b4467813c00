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
	binary.BigEndian.PutUint64(id[:], uint64(at.UnixMilli())<<16|0x8000|uint64(rank)) // Version 8: a layout of one's own.
	copy(id[8:], key.Sign(fmt.Appendf(nil, "%s %s", kind, data)))
	id[8] = id[8]&0x3f | 0x80
	return domain.Record{ID: id.String(), Kind: kind, At: at, Data: data}
}

// A time in the repeated hour is taken as the second if the message came from liveEarly before that to liveLate after it.
const liveEarly, liveLate = 2 * time.Minute, 30 * time.Minute

// write adds a record, if its time is given, and says which reading of that time it took. before is the time that it follows.
func (r *reading) write(kind string, rank byte, body any, at, before moment) moment {
	if !at.given() || r.spent() {
		return moment{}
	}
	data, _ := json.Marshal(body) // It is plain data.
	record := newRecord(r.key, kind, rank, data, at.first)
	if !at.second.Equal(at.first) && !r.memory.holds(record) {
		second, age := newRecord(r.key, kind, rank, data, at.second), r.now.Sub(at.second)
		if r.memory.holds(second) || age >= -liveEarly && (age <= liveLate || at.first.Before(before.first)) {
			record = second
		}
	}
	r.visits += len(data) / 16 // Long details, written many times over, are work too.
	r.records = append(r.records, record)
	return exactly(record.At)
}
