package domain

import (
	"reflect"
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

// factPages is the pages of a volume that readers use without recalling it. Each leaves out the clusters that add nothing.
type factPages struct {
	facts   []fromCluster[shelvedFacts]
	stories []fromCluster[shelvedStory]
	jobs    []fromCluster[[]unitJobs]
	loose   []fromCluster[[]LooseEnd]
	// period has no bounds. It gathers each cluster's facts in turn.
	period *Period
}

type unitJobs struct {
	Unit string
	Jobs []Job
}

func newFactPages(s *State) *factPages {
	return &factPages{period: &Period{
		From: time.Time{}.Add(time.Nanosecond), To: endOfTime, Now: s.now,
		Unused: map[Unused]int{}, closings: map[string][]Closing{}, Unmade: map[string]int{},
	}}
}

// add gathers a cluster's facts, and gives its loose ends.
func (pages *factPages) add(s *State, index int, c *cluster) (loose []LooseEnd) {
	var facts shelvedFacts
	var jobs []unitJobs
	p := pages.period
	for _, e := range c.events {
		p.look(s, e)
		facts.take(p, e.at)
		loose = append(loose, s.looseEndsOf(e)...)
	}
	for _, part := range c.units {
		p.addVisits(part)
		jobs = append(jobs, unitJobs{part.id, part.jobs(time.Time{})})
	}
	facts.Visits, p.Visits = p.Visits, nil
	if !reflect.ValueOf(&facts).Elem().IsZero() {
		pages.facts = append(pages.facts, fromCluster[shelvedFacts]{index, facts})
	}
	if len(p.Turns) > 0 || len(p.closings) > 0 {
		pages.stories = append(pages.stories, fromCluster[shelvedStory]{index, shelvedStory{p.Turns, p.closings}})
		p.Turns, p.closings = nil, map[string][]Closing{}
	}
	if len(jobs) > 0 {
		pages.jobs = append(pages.jobs, fromCluster[[]unitJobs]{index, jobs})
	}
	if len(loose) > 0 {
		pages.loose = append(pages.loose, fromCluster[[]LooseEnd]{index, loose})
	}
	return loose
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

// shelvedBetween is the volumes that may have something between two instants.
func (s *State) shelvedBetween(from, to time.Time) (volumes []volumeRef) {
	for l := range s.labels {
		if !l.To.Before(from) && !l.From.After(to) {
			volumes = append(volumes, s.refTo(l))
		}
	}
	return volumes
}

// eachPage visits what a page of some volumes has of each cluster that is still shelved. It does not use the state, so commits go on.
func eachPage[T any](a Archive, volumes []volumeRef, page Page, visit func(T)) error {
	for _, v := range volumes {
		read, err := readPage[[]fromCluster[T]](a, v.id, page)
		if err != nil {
			return err
		}
		slices.Sort(v.taken)
		for _, part := range read {
			if _, taken := slices.BinarySearch(v.taken, part.Cluster); !taken {
				visit(part.Value)
			}
		}
	}
	return nil
}
