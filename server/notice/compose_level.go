package notice

import (
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

type levelFields struct {
	at          time.Time
	Level, From string
	Cause       level.Cause
	Figures     level.Measures
}

// levelChange is a change of level, with the plan's settings that a digest needs.
type levelChange struct {
	At    time.Time `json:"at"`
	Level idAndName `json:"level"`
	Rank  int       `json:"rank"`
	// Fresh marks a new plan, whose ranks cannot be compared with the last one's.
	Fresh  bool          `json:"fresh,omitempty"`
	Window time.Duration `json:"window"`
}

type idAndName struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

func (f entryFields) levelChange(p *plan.Plan) *levelChange {
	return &levelChange{
		f.at.In(p.Zone), idAndName{f.Level, p.LevelName(f.Level)}, p.Rank(f.Level),
		f.Cause == level.ByPlan, p.Notices.DigestWithin,
	}
}

func figuresInWords(m level.Measures) string {
	return fmt.Sprintf("%s, %d available, %s.", m.Words(plan.CommittedPercent), m.Available, m.Words(plan.Pending))
}

func composeLevel(n *notice, s *domain.State, f entryFields) {
	p, view := s.Plan(), s.LevelView()
	n.Step = f.levelChange(p)
	name, explanation := n.Step.Level.Name, view.Explanation
	// One commit can hold several changes, and the view explains only the last.
	if view.ID != f.Level {
		explanation = fmt.Sprintf("%s at %s: %s", name, p.Clock(f.at, n.At), figuresInWords(f.Figures))
	}
	n.Bulletin = newBulletin(s, f, n.Step.Level, explanation, p.NoticesFor(f.From, f.Level))
	n.Bulletin.Kind = "level.changed"
	n.Bulletin.From = &idAndName{f.From, p.LevelName(f.From)}
	if rank := n.Step.Rank; rank >= 0 && !p.Levels[rank].Silent {
		n.Banner = &banner{name, explanation, "level", everyone}
	}
}

func composeProposal(n *notice, s *domain.State, f entryFields) {
	n.Proposal = f.levelChange(s.Plan())
	n.Banner = &banner{
		"Confirm " + n.Proposal.Level.Name + "?", "The figures support a rise: " + figuresInWords(f.Figures),
		"proposal", officers,
	}
}
