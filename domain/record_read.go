package domain

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"regexp"
	"strings"
	"time"

	"github.com/google/uuid"
)

// MaxRecordBytes is the size beyond which a record is invalid.
const MaxRecordBytes = 256 << 10

// Submission is a record read as far as it can be without the state. Reading never fails: a
// record that is malformed carries its Problem, and is kept for review.
type Submission struct {
	// Record has the id in its standard form and only the operational data. What could not be read is zero.
	Record
	// SentID is the id as its author wrote it, for the receipt.
	SentID string
	// DeviceAt is the author's own clock, before any correction; zero if it was not sent or is no real time.
	DeviceAt time.Time
	HasText  bool
	Problem  *Problem
	// First is what an earlier log made of this record, when it is resent after a restore.
	First *FirstReceipt
	// Lost says that it is timed in the stretch of the log that a restore lost, so it may have been heard before.
	Lost bool

	body body
	// whole is the data with its patient text.
	whole json.RawMessage
	sent  sentRecord
}

// FirstReceipt is the part of a verified receipt that a resent record keeps.
type FirstReceipt struct {
	Verdict
	Received time.Time
}

var kindShape = regexp.MustCompile(`^[a-z0-9_.]{1,64}$`)

// Read takes one record as it came over the wire. The submission shares raw, which must not change until it has been
// admitted.
func Read(raw []byte) (sub Submission) {
	sent := readSentRecord(raw)
	record := sent.record()
	switch {
	case !sent.readable:
		sub.Problem = problem(Invalid, "A record must be an object with an id, a kind, a time and data.")
	case len(raw) > MaxRecordBytes:
		sub = envelope(record)
		sub.Problem = problem(Invalid,
			"This record is larger than %d KiB, the limit for one record.", MaxRecordBytes>>10)
	case TooDeep(raw):
		sub = envelope(record)
		sub.Problem = problem(Invalid, "The record is nested more than %d deep.", MaxNesting)
	default:
		sub = Prepare(record)
	}
	if at := timeOf(sent.deviceAt); plausible(at) {
		sub.DeviceAt = at
	}
	sub.sent = sent
	return sub
}

// Prepare is Read for a record that is already decoded.
func Prepare(r Record) Submission {
	sub := envelope(r)
	if sub.Problem != nil {
		return sub
	}
	sub.body, sub.Problem = decodeWhole(r.Kind, r.Data)
	if sub.Problem != nil {
		return sub
	}
	sub.Data, sub.Problem = storable(r.Kind, sub.body)
	if sub.Problem != nil {
		return sub
	}
	sub.whole = r.Data
	sub.HasText = holdsMore(r.Data, sub.Data)
	return sub
}

// storable encodes a body for the log, and checks that a start could decode it again.
func storable(kind string, b body) (data []byte, p *Problem) {
	data, err := json.Marshal(b)
	if err != nil {
		// encoding/json reads some times that it will not write, such as one whose offset is +24:00.
		return nil, badTime
	}
	_, p = decode(kind, data)
	if p != nil {
		return nil, p
	}
	return data, nil
}

var badTime = problem(Invalid, "A time in the record's data is not like 2026-01-05T14:03:00Z.")

func envelope(r Record) Submission {
	sub := Submission{SentID: r.ID, Record: Record{ID: standardID(r.ID)}}
	_, known := kinds[r.Kind]
	if known || kindShape.MatchString(r.Kind) {
		sub.Kind = r.Kind
	}
	if plausible(r.At) {
		sub.At = r.At.UTC()
	}
	switch {
	case sub.ID == "":
		sub.Problem = problem(Invalid, "The record's id is missing or is not a UUID.")
	case sub.Kind == "":
		sub.Problem = problem(Invalid, "The record's kind is missing or is not like unit.status.")
	case !known:
		sub.Problem = problem(Invalid, "This server does not know the kind of record %q.", sub.Kind)
	case sub.At.IsZero():
		sub.Problem = problem(Invalid, "The record's time (at) is missing or is not like 2026-01-05T14:03:00Z.")
	}
	return sub
}

// plausible admits any time that can be written back as JSON. A clock that is centuries off is flagged, not refused.
func plausible(t time.Time) bool { return !t.IsZero() && t.UTC().Year() >= 1 && t.UTC().Year() <= 9999 }

func standardID(text string) string {
	id, err := uuid.Parse(text)
	if err != nil {
		return ""
	}
	return id.String()
}

// decodeWhole reads data that still has its patient text.
func decodeWhole(kind string, data []byte) (body, *Problem) {
	b, p := decode(kind, data)
	if d, ok := b.(textSeparator); ok {
		d.separateText(data)
	}
	if w, ok := b.(textChecker); ok && p == nil {
		p = w.checkText(data)
	}
	return b, p
}

func decode(kind string, data []byte) (body, *Problem) {
	newOfKind, known := kinds[kind]
	if !known {
		return nil, problem(Invalid, "This server does not know the kind of record %q.", kind)
	}
	if !bytes.HasPrefix(bytes.TrimSpace(data), []byte("{")) {
		return nil, problem(Invalid, "The record's data is missing or is not an object.")
	}
	b := newOfKind()
	err := json.Unmarshal(data, b)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		field := mismatch.Field[strings.LastIndex(mismatch.Field, ".")+1:]
		return nil, problem(Invalid, "%s should be %s.", field, typeWords(mismatch.Type))
	}
	if err != nil {
		return nil, badTime
	}
	return b, nil
}

func typeWords(t reflect.Type) string {
	switch t.Kind() {
	case reflect.String:
		return "text"
	case reflect.Bool:
		return "true or false"
	case reflect.Int:
		return "a whole number"
	case reflect.Float64:
		return "a number"
	case reflect.Slice:
		return "a list"
	}
	return "an object"
}
