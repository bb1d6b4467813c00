package plan

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

func (p *Plan) describeDispatch() Section {
	s, d := Section{Title: "Dispatch"}, p.Dispatch
	for _, r := range d.Rules {
		var responses []string
		for _, response := range r.Try {
			responses = append(responses, response.Describe())
		}
		s.say("From %s, %s gets %s.", p.LevelName(r.FromLevel), r.Pattern, strings.Join(responses, "; or else "))
		if r.Minimum != "" {
			s.say("From %s, advice for %s says so when it has no %s.",
				p.LevelName(r.FromLevel), r.Pattern, KindWords(r.Minimum))
		}
	}
	for _, o := range d.Offers {
		s.say("From %s, the closest %s is offered to assess a %s call.",
			p.LevelName(o.FromLevel), KindWords(o.Unit), o.Pattern)
	}
	if d.OneWayFrom != "" {
		s.say("From %s, a limited-access highway gets units for the reported direction only.",
			p.LevelName(d.OneWayFrom))
	}
	for _, name := range determinantNames {
		if code := d.Codes[name]; code != "" {
			s.say("Units go %s to a call of level %s.", code, name)
		}
	}
	if only := d.DriverOnly; only != nil {
		s.sayIf(only.After > 0, "After %s with no full crew, "+
			"a driver-only unit may go as first responder in its own area.", Span(only.After))
		s.sayIf(only.PairFrom != "", "From %s, a chase unit pairs with a driver-only unit.", p.LevelName(only.PairFrom))
	}
	s.say("Nearby is within %s. Estimates assume %g mph over a straight line.", Span(d.Nearby), d.MilesPerHour)
	s.say("The boards warn when a CAD link has been silent for %s.", Span(d.FeedQuietAfter))
	for _, limit := range p.MutualAid.Limits {
		s.say("%s", p.DescribeAidLimit(limit))
	}
	s.sayIf(len(p.MutualAid.Partners) > 0, "Mutual aid partners: %s.", strings.Join(p.MutualAid.Partners, ", "))
	for _, step := range p.MutualAid.Checklist {
		s.say("A crew that is lent: %s", step)
	}
	return s
}

func (s *Section) sayIf(applies bool, format string, args ...any) {
	if applies {
		s.say(format, args...)
	}
}

// DescribeAidLimit words a limit on lending as one sentence.
func (p *Plan) DescribeAidLimit(limit AidLimit) string {
	if len(limit.Only) == 0 {
		return fmt.Sprintf("From %s, no unit is lent.", p.LevelName(limit.FromLevel))
	}
	var names []string
	for _, name := range limit.Only {
		names = append(names, strings.ToUpper(name[:1])+name[1:])
	}
	return fmt.Sprintf("From %s, a unit is lent only for %s calls.",
		p.LevelName(limit.FromLevel), strings.Join(names, " or "))
}

// KindWords is a kind of unit as it is said.
func KindWords(kind string) string {
	switch kind {
	case "als", "bls":
		return strings.ToUpper(kind) + " transport unit"
	case "engine", "paramedic_engine", "bus", "supervisor":
		return strings.ReplaceAll(kind, "_", " ")
	}
	return kind + " unit"
}

// Describe says whom a response sends.
func (r Response) Describe() string {
	var seats []string
	for _, seat := range r.Send {
		words := "the closest " + KindWords(seat.Unit)
		if seat.FirstDue {
			words = "the first-due " + KindWords(seat.Unit)
		}
		if seat.Nearby {
			words += " nearby"
		}
		if seat.Within > 0 {
			words += " within " + Span(seat.Within)
		}
		if seat.Optional {
			words += " (if there is one)"
		}
		seats = append(seats, words)
	}
	if r.After > 0 {
		return fmt.Sprintf("%s, after a hold of %s", strings.Join(seats, " and "), Span(r.After))
	}
	return strings.Join(seats, " and ")
}

func (p *Plan) describePosting() Section {
	s, posting := Section{Title: "Posting and transfers"}, p.Posting
	if p.Night != nil {
		s.say("Night is %s.", *p.Night)
	}
	if posting != nil {
		p.sayPosts(&s)
	}
	if t := p.Transfers; t != nil {
		s.sayIf(t.MaxMiles > 0, "A Code 2 transfer goes at most %g miles from hospital %s, "+
			"unless an officer waives that.", t.MaxMiles, t.Hospital)
		for _, peak := range t.Peaks {
			s.say("A Code 2 transfer does not start on a weekday from %s.", peak)
		}
		s.sayIf(len(t.LocalUnits) > 0, "At night %s take local transfers, and the rest rotate.",
			strings.Join(t.LocalUnits, " and "))
		s.sayIf(t.Long > 0, "A transfer of over %s prompts a call-back.", Span(t.Long))
		s.sayActions("When a transfer is declined: ", nil, t.Declined)
	}
	return s
}

func (p *Plan) sayPosts(s *Section) {
	posting := p.Posting
	for _, name := range slices.Sorted(maps.Keys(posting.Areas)) {
		area := posting.Areas[name]
		s.say("Area %s has stations %s.", name, strings.Join(area.Stations, ", "))
		s.sayIf(area.CoverPost != "", "Its first unit stands at %s, or is one of these in quarters: %s.",
			area.CoverPost, cmp.Or(strings.Join(area.Stays, ", "), "none"))
	}
	for _, l := range p.Levels {
		s.sayIf(len(posting.Table[l.ID]) > 0, "At %s the posts are %s.", l.Name,
			strings.Join(posting.Table[l.ID], ", "))
	}
	if b := posting.Balance; len(b) == 2 {
		s.say("Units in %s are kept even with those in %s.", strings.Join(b[0], " and "), strings.Join(b[1], " and "))
	}
	s.say("A unit keeps within %s of its post.", Span(posting.Within))
	if n := posting.Night; n != nil {
		s.sayIf(n.FromLevel != "", "At night, units are moved from %s.", p.LevelName(n.FromLevel))
		s.sayIf(n.UnitsOut > 0, "At night, units are moved when %d are expected out for %s.", n.UnitsOut, Span(n.For))
	}
	if b := posting.Standby; b != nil {
		s.say("%s is in reserve, and is used while %s is committed.", b.Unit, b.BacksUp)
		s.sayIf(b.DayLevel != "", "By day %s is used only from %s.", b.Unit, p.LevelName(b.DayLevel))
	}
}

func (p *Plan) describeStaffing() Section {
	s, staffing := Section{Title: "Staffing"}, p.Staffing
	s.sayIf(staffing.ReportsCrews, "A station sends more than one suppression unit only if it has reported crews, "+
		"each of %d qualified people.", staffing.CrewSize)
	for _, name := range slices.Sorted(maps.Keys(staffing.Minimums)) {
		mix := staffing.Minimums[name]
		s.say("The least %s crew is paramedics: %d, nurses: %d, EMTs: %d.", name, mix.Paramedics, mix.Nurses, mix.EMTs)
	}
	if staffing.ConfirmBy != nil {
		s.say("Each unit's status is confirmed daily by %s.", *staffing.ConfirmBy)
	}
	s.sayIf(staffing.CheckOutFrom != "", "From %s a chief checks each transport unit out of service.",
		p.LevelName(staffing.CheckOutFrom))
	if c := p.CallBacks; c != nil {
		s.say("From %s, staff are called back if it will last %s. Each agency has %s to answer.",
			p.LevelName(c.FromLevel), Span(c.Lasting), Span(c.Wait))
		s.sayIf(c.Hospital != "", "They are also called back then if hospital %s is on diversion.", c.Hospital)
		for _, a := range c.Agencies {
			s.say("%s can be asked (stations %s).", a.Name, strings.Join(a.Stations, ", "))
		}
		s.sayActions("When a call-back starts: ", nil, c.Notify)
	}
	if surge := p.SurgeUnits; surge != nil {
		for _, step := range surge.Steps {
			s.say("%s", strings.TrimSpace(fmt.Sprintf("From %s, %d surge units in all. %s",
				p.LevelName(step.FromLevel), step.Units, step.Note)))
		}
		for i, at := range surge.Stations {
			s.say("%s",
				strings.TrimSpace(fmt.Sprintf("Surge unit %d goes to station %s. %s", i+1, at.Station, at.Note)))
		}
		s.sayIf(surge.Approver != "", "Any other station needs the approval of %s.", surge.Approver)
	}
	return s
}
