package sheet

import (
	"encoding/json"
	"io"
	"time"

	"github.com/surgeline/surgeline/server/pdf"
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

// Write writes s to w as a PDF: one page, or more when the form needs them. It is safe for concurrent use.
func Write(w io.Writer, s Sheet) error {
	doc := pdf.New("Short form")
	s.layOut(doc)
	return doc.Write(w)
}

func (s Sheet) layOut(doc canvas) {
	form := readAnswers(s.Form)
	name := readName(form)
	p := newPages(doc, s.Drill, name.oneLine())
	p.row(cell{share: 2, text: s.Agency, style: strong}, cell{share: 1, text: s.zoneNote(), style: small})
	p.patient(form, name)
	p.assessment(form)
	p.vitals(form, s)
	p.care(form, s.Added)
	p.transport(s)
	p.receipt(s)
	p.footers(s.reportNote())
}

func (s Sheet) zone() *time.Location {
	if s.Zone == nil {
		return time.UTC
	}
	return s.Zone
}

func (s Sheet) zoneNote() string { return "Times are 24-hour, " + s.zone().String() }

// clock names the zone each time, since one hour of the year happens twice.
func (s Sheet) clock(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.In(s.zone()).Format("2006-01-02 15:04 MST")
}

func (s Sheet) reportNote() string {
	const note = "This is a short form. The full report is to follow"
	if s.ReportDue.IsZero() {
		return note + "."
	}
	return note + ", due by " + s.clock(s.ReportDue) + "."
}
