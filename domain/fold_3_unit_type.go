package domain

import "time"

// retypeReach is how far back a change of type counts. It mends a slip in the roster, and leaves older
// calls as they were: those of an ambulance that becomes a chase car were not left without one.
const retypeReach = 24 * time.Hour

type formerType struct {
	was UnitType
	// changed is the record that gave it another.
	changed *event
}

// retype ends the unit's present type, and gives the instant from which to fold it again.
func (u *unit) retype(e *event) (since time.Time) {
	since = e.at.Add(-retypeReach)
	u.formerly = append(u.formerly, formerType{u.listed.Type, e})
	// The calls that it is still on go by its new type, however old they are.
	for n := len(u.steps); n > 0 && !u.steps[n-1].atRest(); n-- {
		since = earlier(since, u.steps[n-1].at)
	}
	return since
}

func (u *unit) typeAt(at time.Time) UnitType {
	for _, former := range u.formerly {
		if at.Before(former.changed.at.Add(-retypeReach)) {
			return former.was
		}
	}
	return u.listed.Type
}
