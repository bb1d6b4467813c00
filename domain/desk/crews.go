package desk

import (
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// Crews is what a station has free. An ambulance takes an EMS crew if there is one, and otherwise a suppression crew.
type Crews struct {
	Suppression int `json:"suppression_crews"`
	EMS         int `json:"ems_crews"`
}

// unlimited stands for the ambulance crews of a station that has made no report.
const unlimited = 1000

func (c Crews) afterSending(unitType string) Crews {
	switch transports := plan.IsKind(unitType, "transport"); {
	case transports && c.EMS > 0:
		c.EMS--
	case transports || plan.IsKind(unitType, "suppression"):
		c.Suppression--
	}
	return c
}

func (c Crews) possible() bool { return c.Suppression >= 0 }

// StationCrews is the crews that a station's report amounts to. With no report it has one suppression crew.
func StationCrews(p *plan.Plan, report *domain.StationView) Crews {
	if report == nil {
		return Crews{Suppression: 1, EMS: unlimited}
	}
	crews := Crews{report.Suppression, report.EMS}
	if report.Qualified != nil {
		crews.Suppression = min(crews.Suppression, *report.Qualified/p.Staffing.CrewSize)
	}
	if report.Keeps {
		crews.EMS++
	}
	return crews
}

// freeCrews is each station's crews less those out on calls, where the plan limits them.
func freeCrews(pic *domain.Picture) map[string]Crews {
	free := map[string]Crews{}
	for _, u := range pic.Units {
		if !pic.Plan.Staffing.ReportsCrews || u.Station == "" {
			continue
		}
		crews, seen := free[u.Station]
		if !seen {
			crews = StationCrews(pic.Plan, pic.Stations[u.Station])
		}
		if u.Status.Committed() {
			crews = crews.afterSending(string(u.Type))
		}
		crews.Suppression = max(0, crews.Suppression)
		free[u.Station] = crews
	}
	return free
}
