package domain

import (
	"fmt"
	"time"
)

// task is one appearance of one of the plan's tasks. Its id joins the plan's id for it to the time of that appearance,
// so that a record about the last surge's task never closes this surge's.
type task struct{ history }

var _ archivable = (*task)(nil)

func taskID(planned string, since time.Time) string {
	return fmt.Sprintf("%s@%d", planned, since.UnixMilli())
}

func (*task) phase() phase              { return foldCalls }
func (*task) refold(s *State, _ change) { s.show(&s.checklist) }
func (*task) items(*State) []Item       { return nil }
