package domain

import (
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// LevelView is the level in force, and why.
type LevelView struct {
	ID          string         `json:"id"`
	Name        string         `json:"name"`
	Since       time.Time      `json:"since"`
	Target      string         `json:"target"`
	Explanation string         `json:"explanation"`
	Figures     level.Measures `json:"figures"`
	Next        *LevelAt       `json:"next,omitempty"`
	ReviewDue   *time.Time     `json:"review_due,omitempty"`
	Hold        *level.Hold    `json:"hold,omitempty"`
	Reviewed    time.Time      `json:"reviewed"`
	Proposed    string         `json:"proposed,omitempty"`
	// AcknowledgeFrom is when the level rose to this one. Crews acknowledge it, or a higher one, after that.
	AcknowledgeFrom *time.Time `json:"acknowledge_from,omitempty"`
	FeedQuiet       bool       `json:"feed_quiet,omitempty"`
	Warnings        []string   `json:"warnings"`
}

// LevelAt is a level and an instant.
type LevelAt struct {
	Level string    `json:"level"`
	At    time.Time `json:"at"`
}

type levelSection struct{}

func (levelSection) items(s *State) []Item {
	return []Item{{Section: "level", Value: s.LevelView(), Audience: everyone}}
}

// LevelView is the level as of the last Judge.
func (s *State) LevelView() LevelView {
	now, standing := s.judged, s.engine.Standing()
	m := s.Measures(now)
	view := LevelView{
		ID:          standing.Level,
		Name:        s.plan.LevelName(standing.Level),
		Since:       standing.Since,
		Target:      s.engine.Target(now, m),
		Explanation: s.engine.Explain(now, m),
		Figures:     m,
		Hold:        standing.Hold,
		Warnings:    []string{},
		Reviewed:    standing.Reviewed,
		Proposed:    standing.Proposed,
	}
	if rank := s.plan.Rank(view.ID); rank > 0 && !s.plan.Levels[rank].Silent {
		view.AcknowledgeFrom = new(earlier(standing.AppearedAt(view.ID), standing.Reached[view.ID]))
	}
	if !s.hasFleet() {
		view.Target = view.ID
		view.Explanation = "No transport unit is on the roster yet, so the level is not being worked out."
		return view
	}
	if next := s.engine.Outlook(now, m); next != nil {
		view.Next = &LevelAt{next.Level, next.At}
	}
	if due, ok := s.engine.ReviewDue(); ok {
		view.ReviewDue = &due
	}
	if minimum := s.plan.MinimumInService; m.InService < minimum {
		view.Warnings = append(view.Warnings,
			fmt.Sprintf("%s in service, fewer than the plan's %d.", count(m.InService, "transport unit"), minimum))
	}
	if quiet := s.feedQuietFrom(); !quiet.IsZero() && !now.Before(quiet) {
		view.FeedQuiet = true
		view.Warnings = append(view.Warnings,
			"The CAD link has sent nothing since "+s.plan.Clock(s.feedHeard, now)+", so the level may be wrong.")
	}
	for _, w := range s.plan.Watches {
		if s.watches[w.ID].On {
			view.Warnings = append(view.Warnings, w.Name+" since "+s.plan.Clock(s.watches[w.ID].Began, now)+".")
		}
	}
	return view
}

type alertSection struct{}

func (alertSection) items(s *State) []Item {
	var view struct {
		Until *time.Time `json:"until,omitempty"`
		By    string     `json:"by,omitempty"`
	}
	if e, rules := s.alert, s.plan.Hospitals.Alert; e != nil && rules != nil && *e.body.(*alertDeclared).On {
		view.Until = new(s.timerStart(e).Add(rules.Lasts))
		view.By = e.author.Name
	}
	return []Item{{Section: "alert", Value: view, Audience: everyone}}
}
