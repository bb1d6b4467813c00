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

// shelvedPart is the first and last instant at which a cluster holds part of a series.
type shelvedPart struct {
	clusterRef
	from, to time.Time
}

// volumesOf visits the volumes that may hold some of a series, in about the order of their times, or its reverse.
// A call's are found in the catalogue, and are known only by the times of the whole volume.
func (s *State) volumesOf(series string, latestFirst bool) iter.Seq[Span] {
	return func(yield func(Span) bool) {
		if len(s.volumes) == 0 || s.recalling || series == "" {
			return
		}
		if id, isCall := strings.CutPrefix(series, callPrefix); isCall {
			for volume := range s.catalogue.volumes(name{ofIncident, id}.digest()) {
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

// spansOf is the volumes' parts of a series, by their starts.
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

// eachPart visits what is still shelved of a series in one volume.
func (s *State) eachPart(in Span, visit func(shelvedPart)) {
	s.eachCluster(in.Volume, func(ref clusterRef, c *shelvedCluster) {
		for i := range c.Spans {
			if span := &c.Spans[i]; span.Series == in.Series {
				visit(shelvedPart{ref, span.From, span.To})
			}
		}
	})
}

// fetchBetween recalls the parts of a series between two instants, up to a number of them.
func (s *State) fetchBetween(series string, from, to time.Time, most int) {
	var found []shelvedPart
	for span := range s.volumesOf(series, false) {
		if len(found) < most && !span.To.Before(from) && !span.From.After(to) {
			s.eachPart(span, func(part shelvedPart) {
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

// fetchBefore recalls the last part of a series to end by an instant, unless it ends before since.
func (s *State) fetchBefore(series string, at, since time.Time) (fetched bool) {
	last := shelvedPart{to: since}
	for span := range s.volumesOf(series, true) {
		if !span.From.After(at) && !span.To.Before(last.to) {
			s.eachPart(span, func(part shelvedPart) {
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

// firstAfter is the first shelved part of a series to begin after an instant.
func (s *State) firstAfter(series string, at time.Time) (first shelvedPart, found bool) {
	first.from = endOfTime
	for span := range s.volumesOf(series, false) {
		if span.To.After(at) && span.From.Before(first.from) {
			s.eachPart(span, func(part shelvedPart) {
				if part.from.After(at) && part.from.Before(first.from) {
					first = part
				}
			})
		}
	}
	return first, first.volume != 0
}

// fetchCall recalls the calls with a number on which a record of some time can bear. An opening that is sure to start
// a call of its own bears only on one that is still open.
func (s *State) fetchCall(id string, at time.Time, opens bool) {
	const reach = numberRests + openingLag
	var shelvedTo time.Time
	for volume := range s.catalogue.volumes(name{ofIncident, id}.digest()) {
		if l := s.label(volume); l != nil {
			shelvedTo = later(shelvedTo, l.To)
		}
	}
	if shelvedTo.IsZero() {
		return
	}
	series := callPrefix + id
	if at.Add(-reach).Before(shelvedTo) {
		s.fetchBetween(series, at.Add(-reach), at.Add(reach), math.MaxInt)
		s.fetchLatestCall(id)
	}
	if opens {
		s.fetch(name{ofOpenCall, id})
	} else if opened := s.openingBy(id, at); !opened.After(shelvedTo) {
		s.fetchBefore(series, at, opened)
	}
	// The number's first call may have no opening, and would then become part of this one.
	if at.Before(shelvedTo) && s.openingBy(id, at).IsZero() {
		if next, found := s.firstAfter(series, at); found {
			s.recall(next.clusterRef)
		}
	}
}

// openingBy is when the call in memory that a number meant at an instant was opened, or zero unless that was before it.
func (s *State) openingBy(id string, at time.Time) time.Time {
	if c := s.callAt(id, at); c != nil && c.opened != nil && c.opened.at.Before(at) {
		return c.opened.at
	}
	return time.Time{}
}

// fetchLatestCall recalls the last call with a number, unless it is in memory.
func (s *State) fetchLatestCall(id string) {
	s.fetchBefore(callPrefix+id, endOfTime, s.lastNamed(id))
}

// lastNamed is the time of the latest record in memory that names a call's number, or zero.
func (s *State) lastNamed(id string) time.Time {
	n := s.incidents[id]
	if n == nil {
		return time.Time{}
	}
	return later(n.events.last().instant(), n.mentions.events.last().instant())
}
