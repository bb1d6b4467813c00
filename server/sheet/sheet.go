// Package sheet lays out a patient's short form as a PDF to leave at the hospital.
package sheet

import (
	"encoding/json"
	"errors"
	"io"
	"time"
)

// Sheet is everything that is printed. A zero time is an unknown one.
type Sheet struct {
	Agency string
	Drill  bool
	// Zone is the zone that times are shown in; nil means UTC.
	Zone                                        *time.Location
	Unit, Incident, Hospital, Care              string
	Dispatched, Arrived, Transferred, ReportDue time.Time
	Custody                                     []Holder
	ReceivedBy                                  string
	// Signature is a PNG data URL or empty. An unusable one is left out with a note.
	Signature string
	// Form is the short form as the client sent it, whatever its keys and types.
	Form  json.RawMessage
	Added []Field
}

// Holder is one link in the patient's chain of custody.
type Holder struct {
	Unit       string
	At         time.Time
	ApprovedBy string
}

// Field is a question that the plan adds, answered under the form's "extra".
type Field struct{ ID, Label string }

// Write writes s to w as a PDF.
func Write(w io.Writer, s Sheet) error {
	return errors.New("the sheet's layout is not written yet")
}
