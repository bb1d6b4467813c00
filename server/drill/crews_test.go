package drill_test

import (
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestATakenUnitIsNoLongerSimulated(t *testing.T) {
	c := simulated(t, "prince-georges")
	_, before := c.enter("crew")
	c.play(120, false)
	after := look(c, func(s *domain.State) *domain.UnitView { return s.Unit(before.ID) })
	if after.Status != domain.Dispatched || after.Assignment.AcknowledgedAt != nil {
		t.Errorf("%+v", after)
	}
}
