package domain

import (
	"reflect"
	"slices"
	"time"
)

// dated is a fact, with the time of the record that gave rise to it.
type dated[T any] struct {
	At   time.Time
	Fact T
}

// archivedFacts is what reports need of a volume, worked out once, so that they need not recall it.
type archivedFacts struct {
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

// archivedLevelHistory is a cluster's level changes and closed tasks.
type archivedLevelHistory struct {
	Turns    []Turn
	Closings map[string][]Closing
}

// factPages is the pages of a volume that readers use without recalling it. Each leaves out the clusters that add
// nothing.
type factPages struct {
	facts        []fromCluster[archivedFacts]
	levelHistory []fromCluster[archivedLevelHistory]
	jobs         []fromCluster[[]unitJobs]
	loose        []fromCluster[[]LooseEnd]
	// period is scratch space with no bounds, which gathers each cluster's facts in turn.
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
	var facts archivedFacts
	var jobs []unitJobs
	p := pages.period
	for _, e := range c.events {
		p.addEvent(s, e)
		facts.moveFrom(p, e.at)
		loose = append(loose, s.looseEndsOf(e)...)
	}
	for _, part := range c.units {
		p.addVisits(part)
		jobs = append(jobs, unitJobs{part.id, part.jobs(time.Time{})})
	}
	facts.Visits = p.Visits
	p.Visits = nil
	if !reflect.ValueOf(&facts).Elem().IsZero() {
		pages.facts = append(pages.facts, fromCluster[archivedFacts]{index, facts})
	}
	if len(p.Turns) > 0 || len(p.closings) > 0 {
		history := archivedLevelHistory{p.Turns, p.closings}
		pages.levelHistory = append(pages.levelHistory, fromCluster[archivedLevelHistory]{index, history})
		p.Turns = nil
		p.closings = map[string][]Closing{}
	}
	if len(jobs) > 0 {
		pages.jobs = append(pages.jobs, fromCluster[[]unitJobs]{index, jobs})
	}
	if len(loose) > 0 {
		pages.loose = append(pages.loose, fromCluster[[]LooseEnd]{index, loose})
	}
	return loose
}

// moveFrom moves into f the facts that one record has just added to a period.
func (f *archivedFacts) moveFrom(p *Period, at time.Time) {
	moveDated(&f.Offloads, &p.Offloads, at)
	moveDated(&f.Handoffs, &p.Handoffs, at)
	moveDated(&f.Held, &p.Held, at)
	moveDated(&f.Departures, &p.Departures, at)
	moveDated(&f.Declined, &p.Declined, at)
	moveDated(&f.Reports, &p.Reports, at)
	moveDated(&f.Exceptions, &p.Exceptions, at)
	moveCounted(&f.Unused, p.Unused, at)
	moveCounted(&f.Unmade, p.Unmade, at)
}

func moveDated[T any](to *[]dated[T], from *[]T, at time.Time) {
	for _, fact := range *from {
		*to = append(*to, dated[T]{at, fact})
	}
	*from = (*from)[:0]
}

func moveCounted[T comparable](to *[]dated[T], from map[T]int, at time.Time) {
	if len(from) == 0 {
		return
	}
	for fact := range from {
		*to = append(*to, dated[T]{at, fact})
	}
	clear(from)
}

// addArchived takes those of a volume's facts that are in the period.
func (p *Period) addArchived(f archivedFacts, transports map[string]bool) {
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
	for _, unused := range appendWithin(p, nil, f.Unused) {
		p.Unused[unused]++
	}
	for _, state := range appendWithin(p, nil, f.Unmade) {
		p.Unmade[state]++
	}
	p.Handoffs = appendWithin(p, p.Handoffs, f.Handoffs)
	p.Held = appendWithin(p, p.Held, f.Held)
	p.Departures = appendWithin(p, p.Departures, f.Departures)
	p.Declined = appendWithin(p, p.Declined, f.Declined)
	p.Reports = appendWithin(p, p.Reports, f.Reports)
	p.Exceptions = appendWithin(p, p.Exceptions, f.Exceptions)
}

func appendWithin[T any](p *Period, to []T, facts []dated[T]) []T {
	for _, d := range facts {
		if p.Holds(d.At) {
			to = append(to, d.Fact)
		}
	}
	return to
}

func (p *Period) addLevelHistory(history archivedLevelHistory) {
	p.Turns = append(p.Turns, history.Turns...)
	for task, closings := range history.Closings {
		p.closings[task] = slices.Concat(p.closings[task], closings)
	}
}

// volumesBetween is the volumes that may have something between two instants.
func (s *State) volumesBetween(from, to time.Time) (volumes []volumeRef) {
	for l := range s.labels {
		if !l.To.Before(from) && !l.From.After(to) {
			volumes = append(volumes, s.refTo(l))
		}
	}
	return volumes
}

// eachPage reads one page of each volume, and visits the part of each cluster that has not been recalled. It does not
// use the state, so commits can go on meanwhile.
func eachPage[T any](a Archive, volumes []volumeRef, page Page, visit func(T)) error {
	for _, v := range volumes {
		read, err := readPage[[]fromCluster[T]](a, v.id, page)
		if err != nil {
			return err
		}
		slices.Sort(v.recalled)
		for _, part := range read {
			if _, taken := slices.BinarySearch(v.recalled, part.Cluster); !taken {
				visit(part.Value)
			}
		}
	}
	return nil
}
