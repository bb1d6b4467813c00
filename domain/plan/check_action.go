package plan

import (
	"fmt"
	"slices"
)

// actionChecker walks a plan's tasks in order, so that it knows which ids came before.
type actionChecker struct {
	*mistakeList
	tasks []string
}

func checkActions(ms *mistakeList, p *Plan) {
	c := actionChecker{mistakeList: ms}
	for rank, l := range p.Levels {
		path := fmt.Sprintf("levels[%d]", rank)
		c.actions(path, l.Tasks, l.Notify)
		c.actions(path+".on_leaving", l.OnLeaving.Tasks, l.OnLeaving.Notify)
		if rank == 0 && (l.Confirm || len(l.Notify)+len(l.OnLeaving.Tasks)+len(l.OnLeaving.Notify) > 0) {
			ms.addAlways(path, "the first level is never risen to or left. Move confirm, "+
				"notify and on_leaving to the level above it.")
		}
	}
	c.notices("notices.on_change", p.Notices.OnChange)
	if p.Transfers != nil {
		c.notices("transfers.notify_declined", p.Transfers.Declined)
	}
	if p.CallBacks != nil {
		c.notices("call_backs.notify", p.CallBacks.Notify)
	}
	for i, w := range p.Watches {
		c.watch(p, w, p.Watches[:i], fmt.Sprintf("watches[%d]", i))
	}
}

func (c *actionChecker) watch(p *Plan, w Watch, earlier []Watch, path string) {
	if w.ID == "" || w.Name == "" || len(w.WhenAny) == 0 {
		c.add(path, "a watch needs an id, a name and when_any.")
	}
	if slices.ContainsFunc(earlier, func(other Watch) bool { return other.ID == w.ID }) {
		c.add(path+".id", "two watches have the id %q. Give each its own.", w.ID)
	}
	for i, condition := range w.WhenAny {
		checkCondition(c.mistakeList, p, len(p.Levels), condition, fmt.Sprintf("%s.when_any[%d]", path, i))
	}
	c.actions(path, w.Tasks, w.Notify)
}

func (c *actionChecker) actions(path string, tasks []Task, notices []Notice) {
	for i, task := range tasks {
		c.task(task, fmt.Sprintf("%s.tasks[%d]", path, i))
	}
	c.notices(path+".notify", notices)
}

func (c *actionChecker) task(t Task, path string) {
	switch {
	case t.ID == "" || t.Do == "" || t.Role == "":
		c.add(path, "a task needs an id, a role and what to \"do\".")
	case len(t.ID) > 40:
		c.add(path+".id", "this id is longer than 40 characters. Put the long text in \"do\".")
	case slices.Contains(c.tasks, t.ID):
		c.add(path+".id", "two tasks have the id %q. Give each its own.", t.ID)
	default:
		c.oneOf(path+".role", "role for a task", t.Role, TaskRoles)
	}
	if t.Replaces != "" && !slices.Contains(c.tasks, t.Replaces) {
		c.add(path+".replaces", "no task above this one has the id %q. Name one from a less severe level.", t.Replaces)
	}
	for i, fact := range t.Show {
		c.oneOf(fmt.Sprintf("%s.show[%d]", path, i), "fact", fact, TaskFacts)
	}
	c.tasks = append(c.tasks, t.ID)
}

func (c *actionChecker) notices(path string, notices []Notice) {
	for i, n := range notices {
		if n.List == "" || len(n.List) > 64 {
			c.add(fmt.Sprintf("%s[%d]", path, i), "a notice needs the name of its \"list\", of at most 64 characters.")
		}
	}
}
