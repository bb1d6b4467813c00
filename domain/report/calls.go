package report

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func writeHeld(f *periodData, s *Section) {
	s.Title = "Held calls"
	s.Method = "A call is held if a dispatcher held it, " +
		"or if it was of low priority and had no ambulance for the plan's grace time. " +
		"Its wait runs from its receipt to its first ambulance's dispatch. Percentiles are nearest-rank."
	t := newTable("Held calls", text("Received"), text("Call"), text("Pattern"), text("Held by"),
		tenths("Wait (min)"), whole("Calls back"), text("Outcome"))
	var waited []time.Duration
	received := func(c domain.HeldCall) (time.Time, string) { return cmp.Or(c.Opened, c.Held), c.Incident }
	for _, c := range inOrder(f.Held, received) {
		outcome := "Ambulance sent"
		switch {
		case c.Sent.IsZero() && c.Closed.IsZero():
			outcome = "Still waiting"
			s.omit("from the waits, being still open")
		case c.Sent.IsZero():
			outcome = "Closed with no ambulance"
			s.omit("from the waits, having closed with no ambulance")
		case c.Opened.IsZero() || c.Sent.Before(c.Opened):
			s.omit("from the waits, with no receipt before the dispatch")
		default:
			waited = append(waited, c.Sent.Sub(c.Opened))
		}
		if c.Changed {
			outcome += "; the patient's state changed"
		}
		t.add(f.stamp(c.Opened), c.Incident, c.Pattern, c.HeldBy, minutesBetween(c.Opened, c.Sent), c.Contacts, outcome)
	}
	s.Tables = []*Table{t}
	s.Summary = count(len(t.Rows), "call") + " held."
	if len(waited) > 0 {
		s.Summary += " Wait for an ambulance: " + spreadWords(waited) + "."
	}
	s.figure("Calls held", "%d", len(t.Rows))
}

func writeDepartures(f *periodData, s *Section) {
	s.Title = "First-responder departures"
	s.Method = "Each time that a first responder left a patient for another call. " +
		"The patient was alone until any unit next arrived."
	t := newTable("Departures", text("Time"), text("Unit"), text("Left call"), text("For call"),
		whole("Acuity"), tenths("Alone (min)"), text("Flags"))
	flagged := 0
	var alone []time.Duration
	for _, d := range inOrder(f.Departures, func(d domain.Departure) (time.Time, string) { return d.At, d.Unit }) {
		flagged += min(len(d.Breaches), 1)
		if d.Attended.IsZero() {
			s.omit("from the time alone, with no later arrival")
		} else {
			alone = append(alone, d.Attended.Sub(d.At))
		}
		t.add(f.stamp(d.At), d.Unit, d.Incident, d.For, d.Acuity, minutesBetween(d.At, d.Attended),
			strings.Join(d.Breaches, " "))
	}
	s.Tables = []*Table{t}
	s.Summary = fmt.Sprintf("%s, %d flagged.", count(len(t.Rows), "departure"), flagged)
	if len(alone) > 0 {
		s.Summary += " Time alone: " + spreadWords(alone) + "."
	}
}

func writeTransfers(f *periodData, s *Section) {
	s.Title = "Declined transfers"
	s.Method = "Each transfer between facilities that was declined in the period, and not opened again."
	t := newTable("Declined transfers", text("Requested"), text("Declined"), text("Call"), text("From"),
		text("To"), whole("Code"), tenths("Miles"), text("Reason"), text("By"))
	reasons := map[string]int{}
	declined := func(d domain.DeclinedTransfer) (time.Time, string) { return d.At, d.Incident }
	for _, d := range inOrder(f.Declined, declined) {
		if d.Requested.IsZero() {
			s.omit("of a call that was not recorded as a transfer")
			continue
		}
		reasons[d.Reason]++
		t.add(f.stamp(d.Requested), f.stamp(d.At), d.Incident, cmp.Or(f.Hospitals[d.From], d.From),
			d.To, d.Code, d.Miles, strings.ReplaceAll(d.Reason, "_", " "), d.By)
	}
	s.Tables = []*Table{t}
	s.Summary = count(len(t.Rows), "transfer") + " declined" + breakdown(reasons) + "."
}

func writeExceptions(f *periodData, s *Section) {
	s.Title = "Response-time exceptions"
	s.Method = "Each exception that was reported in the period, with that unit's time from dispatch to scene. " +
		"Where a response was reported more than once, the last counts."
	t := newTable("Exceptions", text("Reported"), text("Unit"), text("Call"), text("Reason"),
		tenths("Dispatch to scene (min)"), text("By"))
	reported := inOrder(f.Exceptions, func(e domain.Exception) (time.Time, string) {
		return e.At, e.Unit + e.Incident + e.Reason
	})
	last, reasons := map[[2]string]int{}, map[string]int{}
	for i, e := range reported {
		last[[2]string{e.Unit, e.Incident}] = i
	}
	for i, e := range reported {
		if last[[2]string{e.Unit, e.Incident}] != i {
			s.omit("replaced by a later report")
			continue
		}
		reasons[e.Reason]++
		t.add(f.stamp(e.At), e.Unit, e.Incident, e.Reason, minutesBetween(e.Sent, e.Arrived), e.By)
	}
	s.Tables = []*Table{t}
	s.Summary = count(len(t.Rows), "exception") + breakdown(reasons) + "."
}
