package domain

import "time"

// retypeBackdating is how far back a change of a unit's type applies. That is enough to mend a recent slip in the
// roster, while older calls keep the type that the unit had then.
const retypeBackdating = 24 * time.Hour

type formerType struct {
	was UnitType
	// changed is the record that gave the unit its next type.
	changed *event
}

// retype ends the unit's present type, and gives the instant from which to fold it again.
func (u *unit) retype(e *event) (since time.Time) {
	since = e.at.Add(-retypeBackdating)
	u.formerly = append(u.formerly, formerType{u.roster.Type, e})
	// The calls that it is still on go by its new type, however old they are.
	for n := len(u.steps); n > 0 && !u.steps[n-1].isIdle(); n-- {
		since = earlier(since, u.steps[n-1].at)
	}
	return since
}

func (u *unit) typeAt(at time.Time) UnitType {
	for _, former := range u.formerly {
		if at.Before(former.changed.at.Add(-retypeBackdating)) {
			return former.was
		}
	}
	return u.roster.Type
}
