package desk

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// Transfer is what the plan's limits make of a transfer between facilities.
type Transfer struct {
	// Blocked is "distance" or "peak_hours" for one that should not start; Until is when the peak ends.
	Blocked string     `json:"blocked,omitempty"`
	Until   *time.Time `json:"until,omitempty"`
	// CallBack says that it is long enough to prompt one.
	CallBack bool `json:"call_back,omitempty"`
	// EngineTo is the station to move an engine to, when the standby unit has to go.
	EngineTo string `json:"engine_to,omitempty"`
}

func (m fleetMap) adviseTransfer(call *domain.IncidentView, pool pool) (Advice, *Transfer) {
	rules, t := cmp.Or(m.Plan.Transfers, &plan.Transfers{}), call.Transfer
	found := &Transfer{CallBack: longTransfer(rules, t)}
	advice := Advice{Action: NoUnit, Units: []string{}, Offers: []Offer{}, Code: fmt.Sprint("Code ", t.Code)}
	if t.Code == 2 {
		advice.Reason = m.checkTransferLimits(rules, call, found)
		if found.Blocked != "" {
			return advice, found
		}
	}
	var units, lastResort []Candidate
	for _, c := range pool.units {
		switch {
		case !plan.IsKind(c.Type, "transport") || !pool.canStaff(c):
		case m.isStandby(c.Unit):
			lastResort = append(lastResort, c)
		default:
			units = append(units, c)
		}
	}
	unit, reason := m.transferUnit(rules, t, units)
	if len(units) == 0 && len(lastResort) > 0 {
		c := lastResort[0]
		unit = c.Unit
		reason = c.Unit + " is the last resort. Move an engine to station " + c.Station + "."
		found.EngineTo = c.Station
	}
	advice.Reason = reason
	if unit != "" {
		advice.Action, advice.Units = Dispatch, []string{unit}
	}
	return advice, found
}

func longTransfer(rules *plan.Transfers, t *domain.TransferDetails) bool {
	return rules.Long > 0 && (t.Distant || float64(t.Minutes) > rules.Long.Minutes())
}

func (m fleetMap) isStandby(unit string) bool {
	posting := m.Plan.Posting
	return posting != nil && posting.Standby != nil && posting.Standby.Unit == unit
}

// checkTransferLimits records in found any limit that stops a routine transfer, and returns the reason in words.
func (m fleetMap) checkTransferLimits(rules *plan.Transfers, call *domain.IncidentView, found *Transfer) string {
	if miles := call.Transfer.Miles; rules.MaxMiles > 0 && miles > rules.MaxMiles && call.WaivedBy == "" {
		found.Blocked = "distance"
		return fmt.Sprintf("%g miles is beyond the plan's %g. Decline it, or have an officer waive the distance.",
			miles, rules.MaxMiles)
	}
	day := m.Now.In(m.Plan.Zone).Weekday()
	for _, peak := range rules.Peaks {
		if day != time.Saturday && day != time.Sunday && m.Plan.During(peak, m.Now) {
			until := m.Plan.OnDayOf(m.Now, peak.Until)
			if !until.After(m.Now) {
				until = m.Plan.OnDayOf(m.Now, peak.Until+24*60)
			}
			found.Blocked, found.Until = "peak_hours", &until
			return fmt.Sprintf("A Code 2 transfer does not start on a weekday from %s. Wait, or decline it.", peak)
		}
	}
	return ""
}

// transferUnit chooses among units, which are closest first.
func (m fleetMap) transferUnit(
	rules *plan.Transfers, t *domain.TransferDetails, units []Candidate,
) (unit, reason string) {
	first := func(order []string) string {
		for _, id := range order {
			if slices.ContainsFunc(units, func(c Candidate) bool { return c.Unit == id }) {
				return id
			}
		}
		return ""
	}
	switch {
	case len(units) == 0:
		return "", "No transport unit is available."
	case t.Code == 3:
		return units[0].Unit, "Code 3 gets the closest unit."
	case !m.Plan.IsNight(m.Now):
		return first(m.longestAvailable()), "By day, Code 2 gets the first unit available: " +
			"the one that has been free longest."
	case t.Local && t.From == rules.Hospital && first(rules.LocalUnits) != "":
		return first(rules.LocalUnits), "At night it takes the local transfers from that hospital."
	case first(m.rotation()) != "":
		return first(m.rotation()), "It is the first available unit in the night rotation."
	}
	return "", "No unit in the night rotation is available."
}

func (m fleetMap) longestAvailable() []string {
	return m.transportsBy(func(u *domain.UnitView) time.Time { return u.Since })
}

// rotation is the night's order. A unit that finishes a night transfer goes to the bottom.
func (m fleetMap) rotation() []string {
	if m.Plan.Transfers == nil || m.Plan.Night == nil {
		return []string{}
	}
	order := m.transportsBy(func(u *domain.UnitView) time.Time { return m.LastNightTransfer[u.ID] })
	return slices.DeleteFunc(order, func(id string) bool {
		return m.isStandby(id) || slices.Contains(m.Plan.Transfers.LocalUnits, id)
	})
}

func (m fleetMap) transportsBy(when func(*domain.UnitView) time.Time) []string {
	units, ids := transports(m.Picture), []string{}
	slices.SortStableFunc(units, func(a, b *domain.UnitView) int { return when(a).Compare(when(b)) })
	for _, u := range units {
		ids = append(ids, u.ID)
	}
	return ids
}
