package domain

import (
	"slices"
	"strings"

	"github.com/surgeline/surgeline/domain/plan"
)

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
