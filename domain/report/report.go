package report

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// Report is everything said of one period.
type Report struct {
	Title string `json:"title"`
	// About says what it covers, and when it was made.
	About    string     `json:"about"`
	From     string     `json:"from"`
	To       string     `json:"to"`
	Drill    bool       `json:"drill"`
	Sections []*Section `json:"sections"`
}

// Section is one subject, with how it was worked out.
type Section struct {
	ID      string   `json:"id"`
	Title   string   `json:"title"`
	Summary string   `json:"summary"`
	Figures []Figure `json:"figures,omitempty"`
	Tables  []*Table `json:"tables,omitempty"`
	Parts   []Part   `json:"parts,omitempty"`
	Method  string   `json:"method"`
	LeftOut string   `json:"left_out"`

	omitted map[string]int
}

// Figure is a number fit for the first page.
type Figure struct {
	Label string `json:"label"`
	Value string `json:"value"`
}

// Part is one episode's own pages.
type Part struct {
	Title   string   `json:"title"`
	Summary string   `json:"summary"`
	Tables  []*Table `json:"tables"`
}

type subject struct {
	id    string
	write func(*periodData, *Section)
	// kinds is the kinds of record that the section is worked out from.
	kinds []string
}

var subjects = []subject{
	{"levels", writeLevels, nil},
	{"hospitals", writeHospitals, []string{
		domain.KindUnitStatus, domain.KindPatientAdded, domain.KindPatientTransferred,
	}},
	{"handoffs", writeHandoffs, []string{
		domain.KindHandoffRequested, domain.KindHandoffAccepted, domain.KindHandoffGiven,
	}},
	{"held", writeHeld, []string{domain.KindIncidentOpened, domain.KindIncidentHeld, domain.KindIncidentContacted}},
	{"departures", writeDepartures, []string{domain.KindResponderDeparted}},
	{"transfers", writeTransfers, []string{domain.KindTransferDeclined}},
	{"owed", writeOwed, []string{domain.KindShortFormCompleted, domain.KindReportFiled}},
	{"exceptions", writeExceptions, []string{domain.KindResponseReported}},
	{"episodes", writeEpisodes, []string{
		domain.KindLevelSet, domain.KindLevelReviewed, domain.KindLevelConfirmed, domain.KindTaskClosed,
	}},
}

var unusedWords = map[domain.Result]string{
	domain.Stored: "voided by a correction", domain.Refused: "refused by the rules",
	domain.Review: "set aside for review and not put right",
}

// SectionIDs lists the sections, in their order.
func SectionIDs() (ids []string) {
	for _, s := range subjects {
		ids = append(ids, s.id)
	}
	return ids
}

// periodData is a period's facts, with its dates.
type periodData struct {
	*domain.Period
	dates Dates
}

// Build writes the report on a period that was gathered for these dates: one section, or with "" all.
func Build(period *domain.Period, dates Dates, only string, drill bool) *Report {
	f := &periodData{period, dates}
	slices.SortFunc(f.Turns, func(a, b domain.Turn) int { return int(a.Seq - b.Seq) })
	r := &Report{
		Title: f.lastPlan().Name + " surge report", From: dates.first.Format(time.DateOnly),
		To: dates.last.Format(time.DateOnly), Drill: drill,
		About: fmt.Sprintf("%s, in %s time. Made at %s, with every correction known then.",
			dates, dates.zone, f.stamp(f.Now)),
	}
	if drill {
		r.Title = "DRILL: " + r.Title
	}
	for _, about := range subjects {
		if only == "" || only == about.id {
			r.Sections = append(r.Sections, about.section(f))
		}
	}
	return r
}

func (about subject) section(f *periodData) *Section {
	s := &Section{ID: about.id, omitted: map[string]int{}}
	about.write(f, s)
	for unused, n := range f.Unused {
		if slices.Contains(about.kinds, unused.Kind) {
			s.omitted[unusedWords[unused.Result]] += n
		}
	}
	s.LeftOut = "Records left out: 0."
	if total, reasons := tally(s.omitted); total > 0 {
		s.LeftOut = fmt.Sprintf("Records left out: %d (%s).", total, strings.Join(reasons, "; "))
	}
	s.Tables = nonEmpty(s.Tables...)
	return s
}

// omit counts a record that a figure leaves out. The reason is printed after the count.
func (s *Section) omit(reason string) { s.omitted[reason]++ }

func (s *Section) figure(label, format string, args ...any) {
	s.Figures = append(s.Figures, Figure{label, fmt.Sprintf(format, args...)})
}

func (f *periodData) lastPlan() *plan.Plan { return f.PlanAt(f.To.Add(-time.Nanosecond)) }

// stamp names the zone's offset, which tells apart the two 01:30s of a night when clocks go back.
func (f *periodData) stamp(at time.Time) string {
	if at.IsZero() {
		return ""
	}
	return at.In(f.dates.zone).Format("2006-01-02 15:04 MST")
}

func (f *periodData) hospital(id string) string {
	if name, listed := f.Hospitals[id]; listed {
		return name
	}
	if id == "" {
		return "Hospital not named"
	}
	return id
}
