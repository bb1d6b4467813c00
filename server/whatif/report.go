package whatif

import (
	_ "embed"
	"fmt"
	"html/template"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
)

const warningsShown, hospitalsShown = 50, 40

// Report is ready to show. Its paths are SVG, in a box replay.Slices wide and 100 high.
type Report struct {
	File      string     `json:"file"`
	Subject   string     `json:"subject"`
	Period    string     `json:"period"`
	Findings  []string   `json:"findings"`
	Cautions  []string   `json:"cautions,omitempty"`
	Scenarios []Scenario `json:"scenarios"`
	Charts    []Chart    `json:"charts"`

	HospitalNote string     `json:"hospital_note"`
	Hospitals    []Hospital `json:"hospitals,omitempty"`

	Assumptions []string          `json:"assumptions"`
	Columns     []history.Reading `json:"columns,omitempty"`
	Notes       []string          `json:"notes"`
	Warnings    []string          `json:"warnings,omitempty"`
}

// Hospital has its median and 90th percentile as percentages of the longest shown.
type Hospital struct {
	Name    string  `json:"name"`
	Lost    string  `json:"lost"`
	Figures string  `json:"figures"`
	Median  float64 `json:"median"`
	P90     float64 `json:"p90"`
}

// New makes the report of a comparison that has at least one change.
func New(file string, past *history.History, c replay.Comparison, zone *time.Location) Report {
	const layout = "2 Jan 2006 15:04"
	base := c.Scenarios[0]
	r := Report{
		File: file, Subject: fmt.Sprintf("%s, with %s", base.Plan.Name, level.Count(base.Fleet, "transport unit")),
		Period:   fmt.Sprintf("%s to %s (%s)", c.From.In(zone).Format(layout), c.To.In(zone).Format(layout), zone),
		Findings: findings(c, zone), Cautions: cautions(c), Charts: []Chart{loadChart(c, zone), dayChart(c, zone)},
		Assumptions: c.Assumptions, Columns: past.Readings, Notes: past.Notes,
	}
	for i := range c.Scenarios {
		r.Scenarios = append(r.Scenarios, scenario(c, i, zone))
	}
	r.addHospitals(c)
	for _, w := range c.Warnings[:min(len(c.Warnings), warningsShown)] {
		r.Warnings = append(r.Warnings, fmt.Sprintf("Line %d: %s", w.Row, w.Problem))
	}
	if more := len(c.Warnings) - warningsShown; more > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("And %d more, which surgeline replay --format json lists.", more))
	}
	r.Notes = append(slices.Clip(r.Notes), fmt.Sprintf("Rows not used in full: %d.", len(c.Warnings)))
	return r
}

func (r *Report) addHospitals(c replay.Comparison) {
	shown, longest := c.Hospitals[:min(len(c.Hospitals), hospitalsShown)], 1.0
	for _, h := range shown {
		longest = max(longest, h.Turnaround.P90Minutes)
	}
	for _, h := range shown {
		figures := "Turnaround: " + spread(h.Turnaround, "visit") + "."
		if h.Offload != nil {
			figures += " Offload: " + spread(*h.Offload, "patient") + "."
		}
		r.Hospitals = append(r.Hospitals, Hospital{
			h.Hospital, fmt.Sprintf("%.1f unit-hours lost", h.HoursLost), figures,
			100 * h.Turnaround.MedianMinutes / longest, 100 * h.Turnaround.P90Minutes / longest,
		})
	}
	r.HospitalNote = hospitalNote(c)
}

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string
)

// HTML is the report as one page that needs no network and no script.
func (r Report) HTML() (string, error) {
	page, err := template.New("page").Parse(strings.Replace(pageSource, "/* page.css */", pageStyle, 1))
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = page.Execute(&text, r)
	return text.String(), err
}
