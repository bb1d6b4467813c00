// Package domain holds the rules: it judges records, folds them into the state of the fleet and
// its patients, and says who may see what. It does no I/O and reads no clock.
package domain

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"
)

// Record is what an author sends.
type Record struct {
	ID   string          `json:"id"`
	Kind string          `json:"kind"`
	At   time.Time       `json:"at"`
	Data json.RawMessage `json:"data"`
}

// Entry is a record as the log keeps it. Its Data is the operational part only: no patient text.
type Entry struct {
	Record
	Seq      int64
	Received time.Time
	Author   Author
	Verdict
	// HasText says that the record held more than Data, and that the whole of it is stored apart.
	HasText bool
	// Resent marks a record that an earlier log had already judged.
	Resent bool
	// Legacy marks a record that was stored when a call's number could be used again only after it had been closed.
	Legacy bool
}

// Verdict is what became of a record at its receipt.
type Verdict struct {
	Result  Result `json:"result"`
	Code    Code   `json:"code,omitempty"`
	Message string `json:"message,omitempty"`
	Flags   []Code `json:"flags"`
}

// Result is stored, refused or review.
type Result string

// The results.
const (
	Stored  Result = "stored"
	Refused Result = "refused"
	Review  Result = "review"
)

// Code says why a record was refused or set aside, or what a fact was flagged for.
type Code string

// The codes.
const (
	Invalid            Code = "invalid"
	NotPermitted       Code = "not_permitted"
	IDReused           Code = "id_reused"
	LevelTooLow        Code = "level_too_low"
	NotBLS             Code = "not_bls"
	NoShortForm        Code = "no_short_form"
	DifferentHospital  Code = "different_hospital"
	OverCapacity       Code = "over_capacity"
	NotHolder          Code = "not_holder"
	NotApproved        Code = "not_approved"
	CustodyConflict    Code = "custody_conflict"
	ClearedWithPatient Code = "cleared_with_patient"
	AcuityTooHigh      Code = "acuity_too_high"
	ConditionsUnmet    Code = "conditions_unmet"
	ClockDoubtful      Code = "clock_doubtful"
)

// Problem is a code with its explanation. The message is shown to crews, and never quotes patient text.
type Problem struct {
	Code    Code
	Message string
}

func problem(code Code, format string, args ...any) *Problem {
	return &Problem{code, fmt.Sprintf(format, args...)}
}

// firstOf is the first problem that applies.
func firstOf(problems ...*Problem) *Problem {
	for _, p := range problems {
		if p != nil {
			return p
		}
	}
	return nil
}

// allOf is every problem that applies.
func allOf(problems ...*Problem) []*Problem {
	return slices.DeleteFunc(problems, func(p *Problem) bool { return p == nil })
}

func codesOf(problems []*Problem) []Code {
	codes := []Code{}
	for _, p := range problems {
		codes = appendNew(codes, p.Code)
	}
	return codes
}
