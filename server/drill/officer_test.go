package drill_test

import (
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestTheDrillOpensWithTasksToDoAndNoneOverdueAndItsCrewsAcknowledgeTheLevel(t *testing.T) {
	c := simulated(t, "prince-georges")
	c.play(2, false)
	tasks := look(c, (*domain.State).Tasks)
	open := slices.ContainsFunc(tasks, func(task *domain.TaskView) bool { return task.Closed == nil })
	overdue := slices.ContainsFunc(tasks, func(task *domain.TaskView) bool { return task.Due != nil && task.Due.Before(c.clock.Now()) })
	if seen := look(c, func(s *domain.State) *domain.LevelAt { return s.Unit("A801").LevelSeen }); !open || overdue || seen == nil {
		t.Errorf("open: %v, overdue: %v, level seen: %v", open, overdue, seen)
	}
}
