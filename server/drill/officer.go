package drill

import (
	"time"

	"github.com/surgeline/surgeline/domain"
)

// closeTasks plays the roles that nobody has taken. They keep every deadline, and leave one in
// three of the other tasks open for some hours, so that a visitor has a checklist to work.
func (d *Drill) closeTasks(now time.Time) {
	for _, t := range d.snapshot.tasks {
		at := t.Since.Add(time.Duration(5+t.Order%20) * time.Minute)
		switch {
		case d.watching(t.Role) || t.Due == nil && t.Closed != nil:
			continue
		case t.Due != nil:
			at = t.Due.Add(-30 * time.Second)
		case t.Order%3 == 0:
			at = at.Add(3 * time.Hour)
		}
		if !at.After(now) {
			d.queue(officer, at, domain.KindTaskClosed, data{"task": t.ID, "outcome": "done"})
		}
	}
}

// review plays a duty officer who steps down to what the figures support.
func (d *Drill) review(now time.Time) {
	level := d.snapshot.level
	if level.Proposed != "" {
		d.queue(officer, now, domain.KindLevelConfirmed, data{"level": level.Proposed})
	} else if level.ReviewDue != nil && !level.ReviewDue.After(now) && level.Hold == nil {
		d.queue(officer, now, domain.KindLevelReviewed, data{"level": level.Target})
	}
}
