package desk

import "github.com/surgeline/surgeline/domain"

// Surge is the surge units wanted at the level, and where the next ones go.
type Surge struct {
	Wanted    int      `json:"wanted"`
	InService []string `json:"in_service"`
	Note      string   `json:"note,omitempty"`
	// Stations is those with no surge unit yet, in order.
	Stations []SurgeStation `json:"stations"`
	Approver string         `json:"approver,omitempty"`
}

// SurgeStation is a place for a surge unit. Due says that the level calls for it now.
type SurgeStation struct {
	Station string `json:"station"`
	Note    string `json:"note,omitempty"`
	Due     bool   `json:"due"`
}

func surge(pic *domain.Picture) *Surge {
	rules := pic.Plan.SurgeUnits
	if rules == nil {
		return nil
	}
	s := &Surge{InService: []string{}, Stations: []SurgeStation{}, Approver: rules.Approver}
	for _, step := range rules.Steps {
		if pic.Plan.AtLeast(pic.Level, step.FromLevel) && step.Units >= s.Wanted {
			s.Wanted, s.Note = step.Units, step.Note
		}
	}
	staffed := map[string]bool{}
	for _, u := range pic.Units {
		if u.Joined == "surge" {
			s.InService = append(s.InService, u.ID)
			staffed[u.Station] = true
		}
	}
	for _, at := range rules.Stations {
		if !staffed[at.Station] {
			due := len(s.InService)+len(s.Stations) < s.Wanted
			s.Stations = append(s.Stations, SurgeStation{at.Station, at.Note, due})
		}
	}
	return s
}
