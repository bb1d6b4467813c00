package notice

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

// bulletin is what lists and webhooks are told. Its times carry the agency's offset.
type bulletin struct {
	report
	// Headline is empty for a change of level.
	Headline string `json:"headline,omitempty"`
	// Zone is the short name of the agency's zone at At.
	Zone string `json:"zone"`
	// Lists is the lists to tell, by listKey, each with the plan's words for it.
	Lists map[string][]saying `json:"lists"`
}

// report is a webhook's body.
type report struct {
	ID          string         `json:"id"`
	Kind        string         `json:"kind"`
	Agency      string         `json:"agency"`
	At          time.Time      `json:"at"`
	Level       named          `json:"level"`
	From        *named         `json:"from,omitempty"`
	Watch       *named         `json:"watch,omitempty"`
	Summary     string         `json:"summary,omitempty"`
	Explanation string         `json:"explanation"`
	Figures     level.Measures `json:"figures"`
	OnCalls     []unitLine     `json:"on_calls"`
	Out         []unitLine     `json:"out_of_service"`
	// Changes counts the changes that a digest stands for, and Earlier is the last of those before this one.
	Changes int            `json:"changes,omitempty"`
	Earlier []earlierLevel `json:"earlier,omitempty"`
}

type saying struct {
	At    time.Time `json:"at"`
	Words string    `json:"words"`
}

type earlierLevel struct {
	At    time.Time `json:"at"`
	Level named     `json:"level"`
}

type unitLine struct {
	Unit     string        `json:"unit"`
	Status   domain.Status `json:"status"`
	Since    time.Time     `json:"since"`
	Hospital string        `json:"hospital,omitempty"`
	Reason   string        `json:"reason,omitempty"`
}

func listKey(name string) string { return strings.ToLower(oneLine(name)) }

func newBulletin(s *domain.State, f facts, inForce named, explanation string, notices []plan.Notice) *bulletin {
	p := s.Plan()
	b := &bulletin{Lists: map[string][]saying{}, report: report{
		Agency: p.Name, At: f.at.In(p.Zone), Level: inForce, Explanation: explanation, Figures: f.Figures, OnCalls: []unitLine{}, Out: []unitLine{},
	}}
	b.Zone, _ = b.At.Zone()
	for _, n := range notices {
		said := b.Lists[listKey(n.List)]
		if n.Say != "" {
			said = append(said, saying{b.At, p.Spoken(n.Say, inForce.ID)})
		}
		b.Lists[listKey(n.List)] = said
	}
	for _, listed := range s.Roster().Units {
		b.list(s, s.Unit(listed.ID))
	}
	return b
}

// list takes a reason only where the rules limit it to set words: elsewhere it is whatever was typed.
func (b *bulletin) list(s *domain.State, u *domain.UnitView) {
	line := unitLine{Unit: u.ID, Status: u.Status, Since: u.Since.In(s.Plan().Zone)}
	switch {
	case u.Status.Committed():
		if u.Hospital != "" {
			line.Hospital = s.HospitalName(u.Hospital)
		}
		b.OnCalls = append(b.OnCalls, line)
	case u.Status == domain.OutOfService:
		line.Reason = cmp.Or(u.Reason, "no reason given")
		b.Out = append(b.Out, line)
	case u.Status == domain.DriverOnly:
		b.Out = append(b.Out, line)
	}
}

const maxEarlier = 50

// absorb makes b stand also for the changes before it, which nobody has been told of.
func (b *bulletin) absorb(held *bulletin) {
	b.From, b.Changes = held.From, max(held.Changes, 1)+1
	b.Earlier = append(slices.Clone(held.Earlier), earlierLevel{held.At, held.Level})
	b.Earlier = b.Earlier[max(0, len(b.Earlier)-maxEarlier):]
	for list, said := range held.Lists {
		if len(b.Lists[list]) == 0 {
			b.Lists[list] = said
		}
	}
}
