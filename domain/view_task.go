package domain

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// announceWithin is how soon an announcement must first be made, where the plan does not say.
const announceWithin = 2 * time.Minute

// TaskView is one line of a role's checklist.
type TaskView struct {
	ID string `json:"id"`
	// Task is the plan's id for it, and Group what brought it: "Level II", "Leaving Level 2", or a watch's name.
	Task  string `json:"task"`
	Group string `json:"group"`
	// Order is its place in the plan.
	Order        int        `json:"order"`
	Role         Role       `json:"role"`
	Who          string     `json:"who,omitempty"`
	Do           string     `json:"do"`
	Say          string     `json:"say,omitempty"`
	Show         []string   `json:"show"`
	Since        time.Time  `json:"since"`
	EveryMinutes float64    `json:"every_minutes,omitempty"`
	Due          *time.Time `json:"due,omitempty"`
	// Closed is, for a repeating task, the last time.
	Closed *Closing `json:"closed,omitempty"`

	expires time.Time
}

// Closing is who closed a task, when and how.
type Closing struct {
	Outcome string    `json:"outcome"`
	By      string    `json:"by"`
	At      time.Time `json:"at"`
	Record  string    `json:"record"`
}

// checklist remembers which tasks it last showed, so that it can say when they are gone.
type checklist struct{ shown []string }

func (c *checklist) items(s *State) []Item {
	var items []Item
	gone := c.shown
	c.shown = nil
	for _, t := range s.Tasks() {
		c.shown = append(c.shown, t.ID)
		gone = slices.DeleteFunc(gone, func(id string) bool { return id == t.ID })
		audience := Audience{Roles: []Role{Officer, t.Role}}
		items = append(items, Item{Section: "tasks", ID: t.ID, Value: t, Audience: audience, Expires: t.expires})
	}
	for _, id := range gone {
		items = append(items, Item{Section: "tasks", ID: id})
	}
	return items
}

// Tasks is every role's checklist now: those of the level in force and each below it, those
// that follow a level lately left, and those of each watch's episode.
func (s *State) Tasks() []*TaskView {
	var tasks []*TaskView
	standing := s.engine.Standing()
	add := func(group string, planned []plan.Task, appeared, since, expires time.Time) {
		for _, t := range planned {
			if expires.IsZero() || expires.After(s.now) {
				tasks = slices.DeleteFunc(tasks, func(lower *TaskView) bool { return lower.Task == t.Replaces })
				tasks = append(tasks, s.taskView(t, group, taskID(t.ID, appeared), since, expires))
			}
		}
	}
	for _, l := range s.plan.Levels {
		if since, ok := standing.Reached[l.ID]; ok {
			add(l.Name, l.Tasks, standing.AppearedAt(l.ID), since, time.Time{})
		} else if left, ok := s.levelsLeft[l.ID]; ok {
			add("Leaving "+l.Name, l.OnLeaving.Tasks, left, left, left.Add(keepFinishedCalls))
		}
	}
	for _, w := range s.plan.Watches {
		if e := s.watches[w.ID]; e.On {
			add(w.Name, w.Tasks, e.Began, e.Began, time.Time{})
		} else if !e.Began.IsZero() {
			add(w.Name, w.Tasks, e.Began, e.Began, e.Ended.Add(w.QuietFor))
		}
	}
	for i, t := range tasks {
		t.Order = i
	}
	return tasks
}

func (s *State) taskView(t plan.Task, group, id string, since, expires time.Time) *TaskView {
	view := &TaskView{
		ID:           id,
		Task:         t.ID,
		Group:        group,
		Role:         Role(t.Role),
		Who:          t.Who,
		Do:           t.Do,
		Say:          s.plan.Spoken(t.Say, s.Level()),
		Show:         orEmpty(t.Show),
		Since:        since,
		EveryMinutes: t.Every.Minutes(),
		expires:      expires,
	}
	var closed *event
	if known := s.tasks[view.ID]; known != nil && len(known.events) > 0 {
		closed = known.events.last()
		view.Closed = &Closing{closed.body.(*taskClosed).Outcome, closed.author.Name, closed.at, closed.id}
	}
	view.Due = timeOrNil(s.due(t, since, closed))
	return view
}

// due is zero for a task with no deadline left. An announcement that names the level falls due again when the level
// changes.
func (s *State) due(t plan.Task, since time.Time, closed *event) time.Time {
	switch {
	case t.Every == 0 && (closed != nil || t.Within == 0):
		return time.Time{}
	case closed == nil && t.Say == "":
		return since.Add(cmp.Or(t.Within, t.Every))
	case closed == nil:
		return since.Add(cmp.Or(t.Within, announceWithin))
	}
	due := closed.at.Add(t.Every)
	if changed := s.engine.Standing().Since; strings.Contains(t.Say, "{level}") && changed.After(closed.at) {
		return earlier(due, changed.Add(cmp.Or(t.Within, announceWithin)))
	}
	return due
}
