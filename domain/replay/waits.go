package replay

import (
	"cmp"
	"encoding/json"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Waits is the time spent at hospitals. Offload is arrival to transfer of care, and is nil where no such time is known.
type Waits struct {
	Offload *Spread `json:"offload,omitempty"`
	// Hospitals has those that the file names, the most time lost first.
	Hospitals []HospitalWaits `json:"hospitals,omitempty"`
}

// HospitalWaits is one hospital's. HoursLost is the unit-hours of turnaround beyond UsualCap.
type HospitalWaits struct {
	Hospital   string  `json:"hospital"`
	Turnaround Spread  `json:"turnaround"`
	Offload    *Spread `json:"offload,omitempty"`
	HoursLost  float64 `json:"unit_hours_lost"`
}

// byHospital keeps the waits at no named hospital under "".
type byHospital map[string][]time.Duration

func (b byHospital) add(hospital string, span Span) {
	if span.Valid() {
		b[hospital] = append(b[hospital], time.Duration(span.To-span.From)*time.Millisecond)
	}
}

func waitsOf(r Result, e *Export, log []Entry) (w Waits) {
	turnarounds, offloads := byHospital{}, byHospital{}
	if e != nil {
		e.gatherWaits(turnarounds, offloads)
	} else {
		r.gatherWaits(log, turnarounds, offloads)
	}
	var all []time.Duration
	for _, durations := range offloads {
		all = append(all, durations...)
	}
	w.Offload = spreadOrNil(all)
	delete(turnarounds, "")
	for name, durations := range turnarounds {
		lost := 0.0
		for _, d := range durations {
			lost += max(d-UsualCap, 0).Seconds()
		}
		w.Hospitals = append(w.Hospitals, HospitalWaits{
			name, SpreadOf(durations), spreadOrNil(offloads[name]), hours(lost),
		})
	}
	slices.SortFunc(w.Hospitals, func(a, b HospitalWaits) int {
		return cmp.Or(cmp.Compare(b.HoursLost, a.HoursLost), cmp.Compare(a.Hospital, b.Hospital))
	})
	return w
}

func spreadOrNil(durations []time.Duration) *Spread {
	if len(durations) == 0 {
		return nil
	}
	return new(SpreadOf(durations))
}

func (e *Export) gatherWaits(turnarounds, offloads byHospital) {
	for i, r := range e.Responses {
		name := ""
		if r.Hospital != 0 {
			name = e.Hospitals[r.Hospital]
			turnarounds.add(name, r.Turnaround())
		}
		if i < len(e.Transfers) {
			offloads.add(name, Span{r.AtHospital, e.Transfers[i]})
		}
	}
}

func (r Result) gatherWaits(log []Entry, turnarounds, offloads byHospital) {
	span := func(from, to time.Time) Span { return Span{Instant(from.UnixMilli()), Instant(to.UnixMilli())} }
	for _, visit := range r.state.Visits() {
		turnarounds.add(visit.Hospital, span(visit.Arrived, visit.Cleared))
	}
	for _, e := range log {
		var named struct{ Patient string }
		if e.Kind != domain.KindPatientTransferred || json.Unmarshal(e.Data, &named) != nil {
			continue
		}
		if p := r.state.Patient(named.Patient); p != nil && p.Records.Transferred == e.ID && p.ArrivedAt != nil {
			offloads.add(p.Hospital, span(*p.ArrivedAt, *p.TransferredAt))
		}
	}
}
