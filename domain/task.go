package domain

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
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

// KindTaskClosed is the closing of a checklist task.
const KindTaskClosed = "task.closed"

type taskClosed struct {
	Task    string `json:"task"`
	Outcome string `json:"outcome"`
}

var _ subjectLister = (*taskClosed)(nil)

func (*taskClosed) noun() string { return "closed task" }

func (b *taskClosed) check(*State) *Problem {
	return firstOf(required("task", b.Task), oneOf("outcome", b.Outcome, "done", "not_needed"))
}

// permits admits the task's role, and officers. A task that today's plan no longer has may still be closed late.
func (b *taskClosed) permits(s *State, a Author) bool {
	for _, planned := range s.plan.AllTasks() {
		if strings.HasPrefix(b.Task, planned.ID+"@") {
			return a.is(Officer, Role(planned.Role))
		}
	}
	return a.Role == System || slices.Contains(plan.TaskRoles, string(a.Role))
}

func (b *taskClosed) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.tasks, b.Task)}
}
