package plan

import (
	"slices"
	"strings"
	"time"
)

// Task is something that a role must do, or decide is not needed.
type Task struct {
	ID       string        `yaml:"id" doc:"A name for the task, unique in the plan." need:"yes"`
	Role     string        `yaml:"role" doc:"Whose checklist it is on." need:"yes" of:"roles"`
	Who      string        `yaml:"who" doc:"The post that the policy names, such as Duty chief."`
	Do       string        `yaml:"do" doc:"What to do." need:"yes"`
	Say      string        `yaml:"say" doc:"Words to read out. {level} stands for the name of the level in force."`
	Within   time.Duration `yaml:"within" doc:"It is overdue this long after it appears."`
	Every    time.Duration `yaml:"every" doc:"It falls due again this long after each time that it is closed."`
	Replaces string        `yaml:"replaces" doc:"The id of a lower level's task, which is not shown while this one is."`
	Show     []string      `yaml:"show" doc:"Live facts to put beside it." of:"facts"`
}

// TaskRoles are the roles that have a checklist. Crews get advice instead.
var TaskRoles = []string{"officer", "chief", "dispatcher", "hospital", "admin"}

// TaskFacts are the live facts that a task can show.
var TaskFacts = []string{"fleet", "out_of_service", "recallable", "driver_only", "hospitals", "pending", "forecast"}

// Notice is a message to a distribution list, whose members an admin keeps in the app.
type Notice struct {
	List string `yaml:"list" doc:"The distribution list to tell." need:"yes"`
	Say  string `yaml:"say" doc:"Words to put first. {level} stands for the name of the level in force."`
}

// Leaving is what follows when the level falls below one that had been reached.
type Leaving struct {
	Tasks  []Task   `yaml:"tasks" doc:"Tasks that appear then."`
	Notify []Notice `yaml:"notify" doc:"Lists that are told then."`
}

// Watch is a trigger that brings tasks and notices without changing the level.
type Watch struct {
	ID      string      `yaml:"id" doc:"A name for the watch, unique in the plan." need:"yes"`
	Name    string      `yaml:"name" doc:"What it is called." need:"yes"`
	WhenAny []Condition `yaml:"when_any" doc:"It is on while any of these is true." need:"yes"`
	// QuietFor keeps a figure that hovers at its bound from starting episode after episode.
	QuietFor time.Duration `yaml:"quiet_for" doc:"A new episode begins only after it has been off this long. Default 30m."`
	Tasks    []Task        `yaml:"tasks" doc:"Tasks for each episode."`
	Notify   []Notice      `yaml:"notify" doc:"Lists that are told once in each episode."`
}

// Notices is what is sent on every change of level.
type Notices struct {
	OnChange     []Notice      `yaml:"on_change" doc:"Lists that are told of every change of level, with the figures."`
	DigestWithin time.Duration `yaml:"digest_within" doc:"Changes this soon after a notice go as one digest, unless the level is worse than any told. Default 10m."`
}

// NoticesFor returns the notices for a change of level: those for every change, and those of each level entered or left
// on the way.
func (p *Plan) NoticesFor(from, to string) []Notice {
	notices := slices.Clone(p.Notices.OnChange)
	was, is := p.Rank(from), p.Rank(to)
	for rank, l := range p.Levels {
		if was < rank && rank <= is {
			notices = append(notices, l.Notify...)
		} else if is < rank && rank <= was {
			notices = append(notices, l.OnLeaving.Notify...)
		}
	}
	return notices
}

// Lists names every distribution list that the plan tells.
func (p *Plan) Lists() []string {
	notices := slices.Clone(p.Notices.OnChange)
	for _, l := range p.Levels {
		notices = slices.Concat(notices, l.Notify, l.OnLeaving.Notify)
	}
	for _, w := range p.Watches {
		notices = append(notices, w.Notify...)
	}
	if p.Transfers != nil {
		notices = append(notices, p.Transfers.Declined...)
	}
	if p.CallBacks != nil {
		notices = append(notices, p.CallBacks.Notify...)
	}
	names := []string{}
	for _, n := range notices {
		names = append(names, n.List)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Unattended is the plan as it runs with nobody to confirm a rise, as in a replay.
func (p *Plan) Unattended() *Plan {
	alone := *p
	alone.Levels = slices.Clone(p.Levels)
	for i := range alone.Levels {
		alone.Levels[i].Confirm = false
	}
	return &alone
}

// AllTasks is every task in the plan.
func (p *Plan) AllTasks() []Task {
	var tasks []Task
	for _, l := range p.Levels {
		tasks = slices.Concat(tasks, l.Tasks, l.OnLeaving.Tasks)
	}
	for _, w := range p.Watches {
		tasks = append(tasks, w.Tasks...)
	}
	return tasks
}

// Spoken returns a task's or a notice's words, with {level} replaced by the level's name.
func (p *Plan) Spoken(words, level string) string {
	return strings.ReplaceAll(words, "{level}", p.LevelName(level))
}
