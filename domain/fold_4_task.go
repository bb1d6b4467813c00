package domain

import (
	"fmt"
	"time"
)

// task is one appearance of one of the plan's tasks. Its id is the plan's id for it and when it
// appeared, so that a record about the last surge's task never closes this one's.
type task struct{ history }

var _ ending = (*task)(nil)

func taskID(planned string, since time.Time) string {
	return fmt.Sprintf("%s@%d", planned, since.UnixMilli())
}

func (*task) phase() phase              { return foldPlaces }
func (*task) refold(s *State, _ change) { s.show(&s.checklist) }
func (*task) items(*State) []Item       { return nil }
