package county

import (
	"time"

	"github.com/surgeline/surgeline/domain"
)

// cadLag is how long after a crew's tap the CAD has the same status.
const cadLag = 5 * time.Second

// Absence is a crew whose phone sends nothing, while the CAD goes on reporting its unit.
type Absence struct {
	Unit int
	// Queued is what the phone has kept, in order.
	Queued []Record
}

// Divide queues the crew's events. It gives everyone else's, and the CAD's own records of the unit's statuses.
func (a *Absence) Divide(events []Event) (others []Event, byCAD []Record) {
	for _, e := range events {
		if e.Unit != a.Unit {
			others = append(others, e)
			continue
		}
		a.Queued = append(a.Queued, e.Record)
		kind, data := e.content()
		if kind == domain.KindUnitStatus {
			byCAD = append(byCAD, NewRecord(e.At.Add(cadLag), kind, data))
		}
	}
	return others, byCAD
}
