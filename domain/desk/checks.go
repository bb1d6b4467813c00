package desk

import (
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Checks is the units that somebody should look into.
type Checks struct {
	// Unchecked units are out of service and await a chief's check. Recall units are on training or a detail.
	Unchecked []string `json:"unchecked"`
	Recall    []string `json:"recall"`
	// Unconfirmed units have had no status check today, which is due by ConfirmBy.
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
