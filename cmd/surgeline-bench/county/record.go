package county

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
)

// Record is a record as a phone sends it.
type Record struct {
	ID   string
	JSON json.RawMessage
}

// NewRecord takes its data as JSON.
func NewRecord(at time.Time, kind, data string) Record {
	id, stamp := newID(at), at.UTC().Format("2006-01-02T15:04:05.000Z")
	const format = `{"id":"%s","kind":"%s","at":"%s","device_at":"%s","data":%s}`
	return Record{id, fmt.Appendf(nil, format, id, kind, stamp, stamp, data)}
}

// withID is the same record under another id.
func (r Record) withID(id string) Record {
	return Record{id, bytes.Replace(r.JSON, []byte(r.ID), []byte(id), 1)}
}

// content is what NewRecord was given.
func (r Record) content() (kind, data string) {
	var fields struct {
		Kind string
		Data json.RawMessage
	}
	_ = json.Unmarshal(r.JSON, &fields) // NewRecord wrote it.
	return fields.Kind, string(fields.Data)
}

// SignOn puts its author on a unit.
func SignOn(at time.Time, unit int) Record {
	return NewRecord(at, domain.KindCrewSignedOn, fmt.Sprintf(`{"unit":%q}`, Unit(unit)))
}

// newID is a UUIDv7 of a given instant, where the library's are always of the present.
func newID(at time.Time) string {
	var id uuid.UUID
	binary.BigEndian.PutUint64(id[:], uint64(at.UnixMilli())<<16|0x7000|rand.Uint64()>>52)
	binary.BigEndian.PutUint64(id[8:], 1<<63|rand.Uint64()>>2)
	return id.String()
}
