package domain

// KindUnitRestocking says that a unit at a hospital is replacing what it used.
const KindUnitRestocking = "unit.restocking"

type unitRestocking struct {
	aboutUnit
	Cylinders int `json:"cylinders"`
}

var (
	_ subjectLister = (*unitRestocking)(nil)
	_ unitUpdater   = (*unitRestocking)(nil)
)

func (*unitRestocking) noun() string { return "restocking" }

func (b *unitRestocking) check(s *State) *Problem {
	return firstOf(s.onRoster("unit", b.Unit), between("cylinders", b.Cylinders, 0, 20))
}

func (*unitRestocking) updateUnit(t *transition) {
	if t.present() {
		t.delay = "resupply"
	}
}
