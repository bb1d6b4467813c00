package plan

import (
	"fmt"
	"strings"
)

// Describe writes the plan in plain sentences.
func (p *Plan) Describe() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\nTimes are %s time. Levels run from least to most severe.\n", p.Name, p.TimeZone)
	for _, l := range p.Levels {
		writeSection(&b, fmt.Sprintf("%s (id %s)", l.Name, l.ID), p.describeLevel(l))
	}
	writeSection(&b, "In the field", p.describeField())
	return b.String()
}

func writeSection(b *strings.Builder, title string, sentences []string) {
	fmt.Fprintf(b, "\n%s\n", title)
	for _, sentence := range sentences {
		fmt.Fprintf(b, "  %s\n", sentence)
	}
}

func (p *Plan) describeLevel(l Level) []string {
	var sentences []string
	if l.Summary != "" {
		sentences = append(sentences, l.Summary)
	}
	if len(l.WhenAny) == 0 {
		sentences = append(sentences, "In force when no other level is.")
	} else {
		sentences = append(sentences, "Starts when "+p.describeConditions(l.WhenAny, ", or when ")+".", l.Leave.describe())
	}
	for _, ask := range l.Crew {
		sentences = append(sentences, "Crews: "+ask)
	}
	return sentences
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
			parts[i] = fmt.Sprintf("%s or higher has lasted %s and its trigger still holds", p.LevelName(c.Sustained), Span(c.For))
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

func (p *Plan) describeField() []string {
	sentences := []string{fmt.Sprintf("Short forms are used from %s. The full report is due %s after dispatch.",
		p.LevelName(p.ShortForm.FromLevel), Span(p.ShortForm.ReportDue))}
	say := func(format string, args ...any) { sentences = append(sentences, fmt.Sprintf(format, args...)) }
	if h := p.Handoff; h != nil {
		say("From %s a crew may hold up to %d BLS patients, with an officer's approval. A request lapses after %s.",
			p.LevelName(h.FromLevel), h.Capacity, Span(h.ExpiresAfter))
	} else {
		say("There are no multi-patient handoffs.")
	}
	for _, clock := range p.Hospitals.Clocks {
		say("%s after hospital arrival: %s", Span(clock.After), clock.Reminder)
	}
	for _, prompt := range p.Hospitals.Prompts {
		say("From %s, with %d or more units at one hospital: %s", p.LevelName(prompt.FromLevel), prompt.Units, prompt.Say)
	}
	if a := p.Hospitals.Alert; a != nil {
		say("From %s an officer may declare %s, which lasts %s unless renewed.", p.LevelName(a.FromLevel), a.Name, Span(a.Lasts))
	}
	if p.MinimumInService > 0 {
		say("The boards warn when fewer than %d transport units are in service.", p.MinimumInService)
	}
	if p.FirstResponders.MayLeave {
		say("A first responder may leave a level 4 or 5 patient for another call, through the checklist.")
	}
	return sentences
}
