package domain

import (
	"slices"
	"time"
)

// dated is a fact, with the time of the record that it was taken at.
type dated[T any] struct {
	At   time.Time
	Fact T
}

// shelvedFacts is what reports need of a volume, worked out once, so that they need not recall it.
type shelvedFacts struct {
	Visits     []HeldVisit
	Offloads   []dated[Offload]
	Unused     []dated[Unused]
	Unmade     []dated[string]
	Handoffs   []dated[HandoffMade]
	Held       []dated[HeldCall]
	Departures []dated[Departure]
	Declined   []dated[DeclinedTransfer]
	Reports    []dated[ReportView]
	Exceptions []dated[Exception]
}

// shelvedStory is a volume's part in the story of the level.
type shelvedStory struct {
	Turns    []Turn
	Closings map[string][]Closing
}

// factsOf gathers a period that has no bounds. Its jobs are by unit.
func (s *State) factsOf(b *batch) (f shelvedFacts, story shelvedStory, jobs map[string][]Job) {
	p := &Period{
		From: time.Time{}.Add(time.Nanosecond), To: endOfTime, Now: s.now,
		Unused: map[Unused]int{}, closings: map[string][]Closing{}, Unmade: map[string]int{},
	}
	for _, e := range b.events {
		p.look(s, e)
		f.take(p, e.at)
	}
	jobs = map[string][]Job{}
	for u, part := range b.units {
		p.addVisits(part)
		jobs[u.id] = part.jobs(time.Time{})
	}
	f.Visits = p.Visits
	return f, shelvedStory{p.Turns, p.closings}, jobs
}

// take moves out of a period what one record added to it.
func (f *shelvedFacts) take(p *Period, at time.Time) {
	date(&f.Offloads, &p.Offloads, at)
	date(&f.Handoffs, &p.Handoffs, at)
	date(&f.Held, &p.Held, at)
	date(&f.Departures, &p.Departures, at)
	date(&f.Declined, &p.Declined, at)
	date(&f.Reports, &p.Reports, at)
	date(&f.Exceptions, &p.Exceptions, at)
	dateCounted(&f.Unused, p.Unused, at)
	dateCounted(&f.Unmade, p.Unmade, at)
}

func date[T any](to *[]dated[T], from *[]T, at time.Time) {
	for _, fact := range *from {
		*to = append(*to, dated[T]{at, fact})
	}
	*from = (*from)[:0]
}

func dateCounted[T comparable](to *[]dated[T], from map[T]int, at time.Time) {
	if len(from) == 0 {
		return
	}
	for fact := range from {
		*to = append(*to, dated[T]{at, fact})
	}
	clear(from)
}

// addShelved takes those of a volume's facts that are in the period.
func (p *Period) addShelved(f shelvedFacts, transports map[string]bool) {
	for _, v := range f.Visits {
		if p.Holds(v.Arrived) && transports[v.Unit] {
			p.Visits = append(p.Visits, v)
		}
	}
	for _, o := range f.Offloads {
		if p.mayCount(o.At, o.Fact.Transferred) && p.counts(o.Fact) {
			p.Offloads = append(p.Offloads, o.Fact)
		}
	}
	for _, unused := range within(p, nil, f.Unused) {
		p.Unused[unused]++
	}
	for _, state := range within(p, nil, f.Unmade) {
		p.Unmade[state]++
	}
	p.Handoffs, p.Held, p.Departures = within(p, p.Handoffs, f.Handoffs), within(p, p.Held, f.Held), within(p, p.Departures, f.Departures)
	p.Declined, p.Reports, p.Exceptions = within(p, p.Declined, f.Declined), within(p, p.Reports, f.Reports), within(p, p.Exceptions, f.Exceptions)
}

func within[T any](p *Period, to []T, facts []dated[T]) []T {
	for _, d := range facts {
		if p.Holds(d.At) {
			to = append(to, d.Fact)
		}
	}
	return to
}

func (p *Period) addStory(story shelvedStory) {
	p.Turns = append(p.Turns, story.Turns...)
	for task, closings := range story.Closings {
		p.closings[task] = slices.Concat(p.closings[task], closings)
	}
}

// shelvedBetween is the volumes that are not in memory and may have something between two instants.
func (s *State) shelvedBetween(from, to time.Time) (ids []int64) {
	for _, l := range s.volumes {
		if !l.inMemory && !l.To.Before(from) && !l.From.After(to) {
			ids = append(ids, l.ID)
		}
	}
	return ids
}

// eachPage reads a page of some volumes. It does not use the state, so commits go on.
func eachPage[T any](a Archive, volumes []int64, page Page, visit func(T)) error {
	for _, id := range volumes {
		read, err := readPage[T](a, id, page)
		if err != nil {
			return err
		}
		visit(read)
	}
	return nil
}
