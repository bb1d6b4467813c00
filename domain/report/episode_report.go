package report

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// taskInstance is one appearance of a task. since is part of its id. appeared is later if a new plan brought the task.
type taskInstance struct {
	plan.Task
	group           string
	since, appeared time.Time
}

func instancesOf(group string, tasks []plan.Task, since, now time.Time) (instances []taskInstance) {
	for _, t := range tasks {
		instances = append(instances, taskInstance{t, group, since, now})
	}
	return instances
}

// listTasks notes the checklist as it stood, without the tasks that a higher level's had replaced.
func (e *episode) listTasks(p *plan.Plan, now time.Time) {
	var shown []taskInstance
	for _, l := range p.Levels {
		if since, ok := e.reached[l.ID]; ok {
			for _, d := range instancesOf(l.Name, l.Tasks, since, now) {
				shown = slices.DeleteFunc(shown, func(lower taskInstance) bool { return lower.ID == d.Replaces })
				shown = append(shown, d)
			}
		}
	}
	e.list(shown)
}

func (e *episode) list(instances []taskInstance) {
	for _, d := range instances {
		same := func(known taskInstance) bool { return known.ID == d.ID && known.since.Equal(d.since) }
		if !slices.ContainsFunc(e.tasks, same) {
			e.tasks = append(e.tasks, d)
		}
	}
}

var outcomeWords = map[string]string{"done": "Done", "not_needed": "Not needed"}

func (e *episode) taskTable() (t *Table, closed int) {
	t = newTable("Episode tasks", text("Task"), text("For"), text("Appeared"),
		text("Outcome"), text("By"), text("Closed"), whole("Times"))
	for _, d := range e.tasks {
		closings := inOrder(e.Closings(d.ID, d.since), func(c domain.Closing) (time.Time, string) {
			return c.At, c.Record
		})
		var first domain.Closing
		if len(closings) > 0 {
			first = closings[0]
			closed++
		}
		t.add(d.group+": "+d.Do, cmp.Or(d.Who, d.Role), e.stamp(d.appeared),
			cmp.Or(outcomeWords[first.Outcome], "Not closed"), first.By, e.stamp(first.At), len(closings))
	}
	return t, closed
}

func writeEpisodes(f *periodData, s *Section) {
	s.Title = "After-action report"
	s.Method = "An episode runs from leaving the plan's first level until coming back to it. " +
		"One that touches the period is shown whole, " +
		"under the plan of its day. Its tasks are those that its levels and watches put on a checklist. " +
		"A task that repeats shows its first closing, and how many times it was closed."
	episodes, watches := f.episodes()
	if watches > 0 {
		s.omitted["of a watch that began outside any episode"] = watches
	}
	list := newTable("Episodes", whole("Episode"), text("Began"), tenths("Hours"), text("Highest"), text("Cause"),
		whole("Overrides"), whole("Reviews"), whole("Tasks"), whole("Closed"))
	var longest time.Duration
	var allTasks, allClosed int
	for i, e := range episodes {
		tasks, closed := e.taskTable()
		lasted := cmp.Or(e.ended, f.Now).Sub(e.began)
		longest = max(longest, lasted)
		allTasks += len(e.tasks)
		allClosed += closed
		list.add(i+1, f.stamp(e.began), lasted.Hours(), e.peak, e.cause, e.overrides, e.reviews, len(e.tasks), closed)
		s.Parts = append(s.Parts, Part{
			Title: fmt.Sprintf("Episode %d: %s, %s", i+1, e.peak, e.began.In(f.dates.zone).Format("Mon 2 Jan 15:04")),
			Summary: fmt.Sprintf("%s to %s, %s hours. %d of %s closed. Cause: %s",
				f.stamp(e.began), cmp.Or(f.stamp(e.ended), "now, and not over"),
				decimal(lasted.Hours()), closed, count(len(e.tasks), "task"), e.cause),
			Tables: nonEmpty(e.timeline, tasks),
		})
	}
	s.Tables = []*Table{list}
	s.Summary = "There was no episode."
	s.figure("Episodes", "%d", len(episodes))
	if len(episodes) > 0 {
		s.Summary = fmt.Sprintf("%s, the longest lasting %s hours. %d of %s closed.",
			count(len(episodes), "episode"), decimal(longest.Hours()), allClosed, count(allTasks, "task"))
	}
}
