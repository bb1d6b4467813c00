package report

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// extraWait is how much longer a crew that holds the others stays at the hospital if it also holds the patients moved.
func extraWait(h domain.HandoffMade, others []time.Time, transports bool) time.Duration {
	if !transports {
		return 0
	}
	anyway := slices.MaxFunc(append(slices.Clip(others), h.At), time.Time.Compare)
	return max(0, slices.MaxFunc(h.Moved, time.Time.Compare).Sub(anyway))
}

func writeHandoffs(f *periodData, s *Section) {
	s.Title = "Handoffs"
	s.Method = "The giver is spared the time from the handoff, " +
		"or from the transfer of the last patient whom it kept, until the last patient handed over is transferred. " +
		"The receiver's extra wait is counted in the same way, and taken off. Only ambulances' time counts. " +
		"It assumes that the hospital would have taken each patient at the same time with no handoff."
	t := newTable("Handoffs", text("Time"), text("Hospital"), text("Crews"), whole("Patients"), text("Approved by"),
		whole("Giver spared (min)"), whole("Extra wait (min)"), whole("Given back (min)"), text("Flags"))
	var spared, extra time.Duration
	patients := 0
	made := func(h domain.HandoffMade) (time.Time, string) { return h.At, h.From + h.To }
	for _, h := range inOrder(f.Handoffs, made) {
		minutes := []any{nil, nil, nil}
		patients += h.Patients
		switch {
		case len(h.Moved) == 0:
			s.omit("from the hours, having moved no known patient")
		case slices.ContainsFunc(slices.Concat(h.Moved, h.Kept, h.Joined), time.Time.IsZero):
			s.omit("from the hours, as a patient of either crew has no transfer of care")
		default:
			giver, taker := extraWait(h, h.Kept, h.GiverTransports), extraWait(h, h.Joined, h.TakerTransports)
			spared += giver
			extra += taker
			minutes = []any{giver.Minutes(), taker.Minutes(), (giver - taker).Minutes()}
		}
		t.add(f.stamp(h.At), f.hospital(h.Hospital), h.From+" to "+h.To, h.Patients, h.ApprovedBy,
			minutes[0], minutes[1], minutes[2], strings.Join(h.Breaches, " "))
	}
	s.Tables = []*Table{t}
	s.Summary = "There was no handoff."
	if len(t.Rows) > 0 {
		net := decimal((spared - extra).Hours())
		s.figure("Unit-hours given back by handoffs", "%s", net)
		s.Summary = fmt.Sprintf("%s of %s gave back %s unit-hours: givers were spared %s, "+
			"and receivers waited %s more.",
			count(len(t.Rows), "handoff"), count(patients, "patient"), net,
			decimal(spared.Hours()), decimal(extra.Hours()))
	}
	if unmade, _ := tally(f.Unmade); unmade > 0 {
		s.Summary += fmt.Sprintf(" %s moved nobody%s.", count(unmade, "request"), breakdown(f.Unmade))
	}
}
