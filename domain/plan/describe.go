package plan

import (
	"fmt"
	"slices"
	"strings"
)

// Section is one part of a plan in plain sentences. Together the sections cover every setting, so comparing them shows
// all that a new version changes.
type Section struct {
	Title     string   `json:"title"`
	Sentences []string `json:"sentences"`
}

func (s *Section) say(format string, args ...any) {
	s.Sentences = append(s.Sentences, fmt.Sprintf(format, args...))
}

// Sections gives the plan in plain sentences.
func (p *Plan) Sections() []Section {
	sections := []Section{p.describeWhole()}
	for _, l := range p.Levels {
		sections = append(sections, p.describeLevel(l))
	}
	for _, w := range p.Watches {
		s := Section{Title: w.Name}
		s.say("Raised when %s. A new episode needs %s without it.",
			p.describeConditions(w.WhenAny, ", or when "), Span(w.QuietFor))
		s.sayActions("", w.Tasks, w.Notify)
		sections = append(sections, s)
	}
	sections = append(sections, p.describeHospitals(), p.describeShortForm(), p.describeCalls(),
		p.describeDispatch(), p.describePosting(), p.describeStaffing())
	return slices.DeleteFunc(sections, func(s Section) bool { return len(s.Sentences) == 0 })
}

// Describe writes the sections as text.
func (p *Plan) Describe() string {
	var parts []string
	for _, s := range p.Sections() {
		parts = append(parts, s.Title+"\n  "+strings.Join(s.Sentences, "\n  ")+"\n")
	}
	return strings.Join(parts, "\n")
}

func (p *Plan) describeWhole() Section {
	s := Section{Title: "The plan"}
	s.say("%s keeps %s time.", p.Name, p.TimeZone)
	s.say("Its levels, least severe first, are %s.", strings.Join(p.LevelIDs(), ", "))
	if p.MinimumInService > 0 {
		s.say("The boards warn when fewer than %d transport units are in service.", p.MinimumInService)
	}
	s.sayActions("On every change of level: ", nil, p.Notices.OnChange)
	s.say("Changes within %s of a notice go as one digest, unless the level is worse than any told.",
		Span(p.Notices.DigestWithin))
	s.say("What is left unfinished for %s leaves the boards for the list of loose ends.", Span(p.LooseAfter))
	return s
}

func (p *Plan) describeLevel(l Level) Section {
	s := Section{Title: l.Name}
	if l.Summary != "" {
		s.say("%s", l.Summary)
	}
	if len(l.WhenAny) == 0 {
		s.say("In force when no other level is.")
	} else {
		s.say("Starts when %s.", p.describeConditions(l.WhenAny, ", or when "))
		s.say("%s", l.Leave.describe())
	}
	if l.Confirm {
		s.say("An officer confirms the rise before it takes effect.")
	}
	if l.Silent {
		s.say("Phones are not alerted to it, and crews do not acknowledge it.")
	}
	for _, ask := range l.Crew {
		s.say("Crews: %s", ask)
	}
	s.sayActions("", l.Tasks, l.Notify)
	s.sayActions("On leaving it: ", l.OnLeaving.Tasks, l.OnLeaving.Notify)
	return s
}

func (s *Section) sayActions(when string, tasks []Task, notices []Notice) {
	for _, t := range tasks {
		s.say("%s%s", when, t.describe())
	}
	for _, n := range notices {
		s.say("%sThe list %q is told.%s", when, n.List, quoted(n.Say))
	}
}

func quoted(words string) string {
	if words == "" {
		return ""
	}
	return " The words: “" + words + "”"
}

func (t Task) describe() string {
	who := "Task for the " + t.Role
	if t.Who != "" {
		who += " (" + t.Who + ")"
	}
	if t.Within > 0 {
		who += ", within " + Span(t.Within)
	}
	if t.Every > 0 {
		who += ", every " + Span(t.Every)
	}
	if t.Replaces != "" {
		who += ", in place of " + t.Replaces
	}
	sentence := who + ": " + t.Do + quoted(t.Say)
	if len(t.Show) > 0 {
		sentence += " Shown beside it: " + strings.ReplaceAll(strings.Join(t.Show, ", "), "_", " ") + "."
	}
	return sentence
}

func (l Leave) describe() string {
	switch {
	case l.QuietFor > 0:
		return "Ends once the figures have been below it for " + Span(l.QuietFor) + " without a break."
	case l.ReviewEvery > 0:
		return "Ends when an officer steps down, at a review due every " + Span(l.ReviewEvery) + "."
	}
	return "Ends as soon as the figures are below it."
}

func (p *Plan) describeConditions(conditions []Condition, joiner string) string {
	parts := make([]string, len(conditions))
	for i, c := range conditions {
		switch {
		case c.All != nil:
			parts[i] = p.describeConditions(c.All, " and ")
		case c.Sustained != "":
			parts[i] = fmt.Sprintf("%s or higher has lasted %s and its trigger still holds",
				p.LevelName(c.Sustained), Span(c.For))
		default:
			parts[i] = measureWords[c.Measure] + " is " + c.describeBounds()
		}
	}
	return strings.Join(parts, joiner)
}

func (c Condition) describeBounds() string {
	unit := ""
	if c.Measure.isPercent() {
		unit = "%"
	}
	words := []string{"at least", "more than", "at most", "less than"}
	var parts []string
	for i, bound := range []*float64{c.AtLeast, c.MoreThan, c.AtMost, c.FewerThan} {
		if bound != nil {
			parts = append(parts, fmt.Sprintf("%s %g%s", words[i], *bound, unit))
		}
	}
	return strings.Join(parts, " and ")
}
