package replay

import "time"

// Instant is a Unix time in milliseconds, or zero for a time that is missing. A time.Time is three times the size, and
// an export has millions.
type Instant int64

// Time returns the instant in UTC.
func (i Instant) Time() time.Time { return time.UnixMilli(int64(i)).UTC() }

// Export is what a CAD export says about ambulances. Calls, units, hospitals and priorities are referred to by index.
// Units, Hospitals and Priorities each begin with a blank entry, so that index zero means "not named".
type Export struct {
	Responses  []Response
	Calls      []Call
	Units      []string
	Hospitals  []string
	Priorities []Priority
	// Transfers has each response's transfer of care, or is nil if the file has no such column.
	Transfers []Instant
}

// Priority is how urgent a call was said to be.
type Priority struct{ Determinant, Pattern string }

// Call is one incident. Closed matters only if no ambulance was sent.
type Call struct {
	ID                 string
	Received, Closed   Instant
	Priority, Stations int32
}

// Response is one ambulance's part in one call. One with no unit is an ambulance of its own.
type Response struct {
	Call, Unit, Hospital                                            int32
	Dispatched, EnRoute, OnScene, Transporting, AtHospital, Cleared Instant
}

// Span runs from an instant up to, but not including, another.
type Span struct{ From, To Instant }

// Valid reports whether both ends are present and in order.
func (s Span) Valid() bool { return s.From > 0 && s.From <= s.To }

// Committed is dispatch to clear.
func (r Response) Committed() Span { return Span{r.Dispatched, r.Cleared} }

// Turnaround is hospital arrival to clear.
func (r Response) Turnaround() Span { return Span{r.AtHospital, r.Cleared} }

// Waits gives, for each call, its receipt to its first ambulance dispatch, or to its close if it had none.
func (e *Export) Waits() []Span {
	waits := make([]Span, len(e.Calls))
	for _, response := range e.Responses {
		wait := &waits[response.Call]
		wait.To = Earliest(wait.To, response.Dispatched)
	}
	for i, call := range e.Calls {
		waits[i].From = call.Received
		if waits[i].To == 0 {
			waits[i].To = call.Closed
		}
	}
	return waits
}

// Earliest returns the earlier of two instants, either of which may be missing.
func Earliest(a, b Instant) Instant {
	if a == 0 || b != 0 && b < a {
		return b
	}
	return a
}

// Open is the span for which a call with this wait was open. One with no receipt opens when its wait would have ended.
func (c Call) Open(wait Span) Span {
	from := Earliest(wait.From, wait.To)
	return Span{from, max(from, wait.To, c.Closed)}
}
