package desk

import (
	"slices"
	"time"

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

func (c Crews) less(unitType string) Crews {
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
			crews = crews.less(string(u.Type))
		}
		crews.Suppression = max(0, crews.Suppression)
		free[u.Station] = crews
	}
	return free
}

// Checks is the units that somebody should look into.
type Checks struct {
	// Unchecked is out of service and waits for a chief; Recall is on training or a detail.
	Unchecked []string `json:"unchecked"`
	Recall    []string `json:"recall"`
	// Unconfirmed has had no status check today, which is due by ConfirmBy.
	Unconfirmed []string   `json:"unconfirmed"`
	ConfirmBy   *time.Time `json:"confirm_by,omitempty"`
}

func checks(pic *domain.Picture) Checks {
	p := pic.Plan
	found := Checks{Unchecked: []string{}, Recall: []string{}, Unconfirmed: []string{}}
	if by := p.Staffing.ConfirmBy; by != nil {
		found.ConfirmBy = new(p.OnDayOf(pic.Now, *by))
	}
	for _, u := range transports(pic) {
		if found.ConfirmBy != nil && (u.ConfirmedAt == nil || u.ConfirmedAt.Before(p.OnDayOf(pic.Now, 0))) {
			found.Unconfirmed = append(found.Unconfirmed, u.ID)
		}
		if u.Status != domain.OutOfService || u.Reason == "reserve" || !p.AtLeast(pic.Level, p.Staffing.CheckOutFrom) {
			continue
		}
		if u.CheckedBy == "" {
			found.Unchecked = append(found.Unchecked, u.ID)
		}
		if u.Reason == "training" || u.Reason == "detail" {
			found.Recall = append(found.Recall, u.ID)
		}
	}
	return found
}

func transports(pic *domain.Picture) []*domain.UnitView {
	return slices.DeleteFunc(slices.Clone(pic.Units), func(u *domain.UnitView) bool { return !u.Type.Transports() })
}

// Pair is a driver-only ambulance and the chase unit that would crew it.
type Pair struct {
	Unit string `json:"unit"`
	With string `json:"with"`
}

// pairs gives each driver-only unit the closest chase unit not yet taken.
func pairs(w world) []Pair {
	found := []Pair{}
	rule := w.Plan.Dispatch.DriverOnly
	if rule == nil || !w.Plan.AtLeast(w.Level, rule.PairFrom) {
		return found
	}
	taken := map[string]bool{}
	for _, u := range transports(w.Picture) {
		at, _ := w.whereIs(u)
		for _, c := range closestFirst(w.candidates(at, nil, nil)) {
			if u.Status == domain.DriverOnly && c.Type == string(domain.Chase) && !taken[c.Unit] {
				taken[c.Unit], found = true, append(found, Pair{u.ID, c.Unit})
				break
			}
		}
	}
	return found
}
