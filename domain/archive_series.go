package domain

import (
	"iter"
	"math"
	"slices"
	"strings"
	"time"
)

// series is the name of the event's series, or "". See seriesMember.
func (e *event) series() string {
	if b, ok := e.body.(seriesMember); ok {
		return b.series(e)
	}
	return ""
}

func personSeries(id string) string { return "person " + id }

func unitSeries(id string) string { return "unit " + id }

// callPrefix starts the name of the series that is a call's number.
const callPrefix = "call "

// archivedPart is the first and last instant at which a cluster holds part of a series.
type archivedPart struct {
	clusterRef
	from, to time.Time
}

// volumesOf visits the volumes that may hold part of a series, roughly in time order or its reverse. For a call's
// number they come from the catalogue, so each span has the times of its whole volume.
func (s *State) volumesOf(series string, latestFirst bool) iter.Seq[Span] {
	return func(yield func(Span) bool) {
		if len(s.volumes) == 0 || s.recalling || series == "" {
			return
		}
		if id, isCall := strings.CutPrefix(series, callPrefix); isCall {
			for volume := range s.catalogue.volumes(subjectName{ofIncident, id}.digest()) {
				if l := s.label(volume); l != nil && !yield(Span{series, volume, l.From, l.To}) {
					return
				}
			}
			return
		}
		spans, order := s.spansOf(series), slices.All[[]Span]
		if latestFirst {
			order = slices.Backward[[]Span]
		}
		for _, span := range order(spans) {
			if !yield(span) {
				return
			}
		}
	}
}

// spansOf lists the volumes' spans of a series, ordered by their starts.
func (s *State) spansOf(series string) []Span {
	spans, known := s.spans[series]
	if !known {
		var err error
		spans, err = s.archive.Spans(series)
		s.fail(err)
		slices.SortFunc(spans, func(a, b Span) int { return a.From.Compare(b.From) })
		s.spans[series] = spans
	}
	return spans
}

// eachPart visits what is still archived of a series in one volume.
func (s *State) eachPart(in Span, visit func(archivedPart)) {
	s.eachCluster(in.Volume, func(ref clusterRef, c *archivedCluster) {
		for i := range c.Spans {
			if span := &c.Spans[i]; span.Series == in.Series {
				visit(archivedPart{ref, span.From, span.To})
			}
		}
	})
}

// recallBetween recalls the parts of a series between two instants, up to a number of them.
func (s *State) recallBetween(series string, from, to time.Time, most int) {
	var found []archivedPart
	for span := range s.volumesOf(series, false) {
		if len(found) < most && !span.To.Before(from) && !span.From.After(to) {
			s.eachPart(span, func(part archivedPart) {
				if len(found) < most && !part.to.Before(from) && !part.from.After(to) {
					found = append(found, part)
				}
			})
		}
	}
	for _, part := range found {
		s.recall(part.clusterRef)
	}
}

// recallBefore recalls the last part of a series that ends by at, unless it ends before since.
func (s *State) recallBefore(series string, at, since time.Time) (recalled bool) {
	last := archivedPart{to: since}
	for span := range s.volumesOf(series, true) {
		if !span.From.After(at) && !span.To.Before(last.to) {
			s.eachPart(span, func(part archivedPart) {
				if !part.to.After(at) && !part.to.Before(last.to) {
					last = part
				}
			})
		}
	}
	if last.volume != 0 {
		s.recall(last.clusterRef)
	}
	return last.volume != 0
}

// firstAfter is the first archived part of a series to begin after an instant.
func (s *State) firstAfter(series string, at time.Time) (first archivedPart, found bool) {
	first.from = endOfTime
	for span := range s.volumesOf(series, false) {
		if span.To.After(at) && span.From.Before(first.from) {
			s.eachPart(span, func(part archivedPart) {
				if part.from.After(at) && part.from.Before(first.from) {
					first = part
				}
			})
		}
	}
	return first, first.volume != 0
}

// recallCall recalls the calls with a number that a record made at that time could affect. opens says that the record
// is an opening. Unless a call was near in time, an opening can affect only one that is still open.
func (s *State) recallCall(id string, at time.Time, opens bool) {
	const window = numberRests + openingLag
	var archivedUntil time.Time
	for volume := range s.catalogue.volumes(subjectName{ofIncident, id}.digest()) {
		if l := s.label(volume); l != nil {
			archivedUntil = later(archivedUntil, l.To)
		}
	}
	if archivedUntil.IsZero() {
		return
	}
	series := callPrefix + id
	if at.Add(-window).Before(archivedUntil) {
		s.recallBetween(series, at.Add(-window), at.Add(window), math.MaxInt)
		s.recallLatestCall(id)
	}
	if opens {
		s.recallName(subjectName{ofOpenCall, id})
	} else if opened := s.openingBy(id, at); !opened.After(archivedUntil) {
		s.recallBefore(series, at, opened)
	}
	// The number's first call may have no opening, and would then become part of this one.
	if at.Before(archivedUntil) && s.openingBy(id, at).IsZero() {
		if next, found := s.firstAfter(series, at); found {
			s.recall(next.clusterRef)
		}
	}
}

// openingBy is the opening time of the call in memory that a number meant at an instant. It is zero unless that call
// was opened before the instant.
func (s *State) openingBy(id string, at time.Time) time.Time {
	if c := s.callAt(id, at); c != nil && c.opened != nil && c.opened.at.Before(at) {
		return c.opened.at
	}
	return time.Time{}
}

// recallLatestCall recalls the last call with a number, unless it is in memory.
func (s *State) recallLatestCall(id string) {
	s.recallBefore(callPrefix+id, endOfTime, s.lastNamed(id))
}

// lastNamed is the time of the latest record in memory that names a call's number, or zero.
func (s *State) lastNamed(id string) time.Time {
	n := s.incidents[id]
	if n == nil {
		return time.Time{}
	}
	return later(n.events.last().instant(), n.mentions.events.last().instant())
}
