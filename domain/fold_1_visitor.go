package domain

// visitor is an officer or a chief, who may be checked in at one hospital.
type visitor struct {
	history
	at *hospital
}

func (*visitor) phase() phase        { return foldAssignments }
func (*visitor) items(*State) []Item { return nil }

func (v *visitor) refold(s *State, _ change) {
	if v.at != nil {
		s.show(v.at)
		v.at = nil
	}
	if e := v.events.last(); e != nil && *e.body.(*hospitalVisited).Present {
		v.at = lookup(s.hospitals, e.body.(*hospitalVisited).Hospital)
		v.at.temporary = false
		s.show(v.at)
	}
}
