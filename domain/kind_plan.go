package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// KindPlanActivated is the putting of a plan in force.
const KindPlanActivated = "plan.activated"

type planActivated struct {
	serverWritten
	Source string `json:"source"`

	plan *plan.Plan
}

var (
	_ command        = (*planActivated)(nil)
	_ memoryResident = (*planActivated)(nil)
)

func (*planActivated) noun() string { return "new plan" }

// check rejects a plan sent as an ordinary record, since it would not have been parsed.
func (*planActivated) check(*State) *Problem {
	return problem(NotPermitted, "Only the server records a new plan.")
}

func (b *planActivated) perform(s *State, e *event) {
	s.plan = b.plan
	s.plans = append(s.plans, e)
	s.engine = s.engineFor(b.plan, e.at)
	s.judged = e.at
	for _, u := range s.units {
		if u.standby != s.isStandby(u.id) {
			s.markDirty(u, changeOf(e))
		}
	}
	for call := range s.tally.pending {
		s.markDirty(call.number, changeAt(call.opened.at))
	}
	s.show(planSection{}, rosterSection{}, alertSection{}, setAsideSection{}, totalsSection{}, &s.checklist)
	s.showHospitals()
}

func (*planActivated) staysInMemory(time.Duration) bool { return true }

// reopen parses the plan of a stored record.
func (b *planActivated) reopen() (err error) {
	b.plan, err = plan.Reopen(b.Source)
	return err
}
