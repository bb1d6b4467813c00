package domain

import (
	"encoding/json"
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
