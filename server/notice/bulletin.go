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
	Lists map[string][]listMessage `json:"lists"`
}

// report is a webhook's body.
type report struct {
	ID          string         `json:"id"`
	Kind        string         `json:"kind"`
	Agency      string         `json:"agency"`
	At          time.Time      `json:"at"`
	Level       idAndName      `json:"level"`
	From        *idAndName     `json:"from,omitempty"`
	Watch       *idAndName     `json:"watch,omitempty"`
	Summary     string         `json:"summary,omitempty"`
	Explanation string         `json:"explanation"`
	Figures     level.Measures `json:"figures"`
	OnCalls     []unitSummary  `json:"on_calls"`
	Out         []unitSummary  `json:"out_of_service"`
	// Changes counts the changes that a digest stands for, and Earlier is the last of those before this one.
	Changes int            `json:"changes,omitempty"`
	Earlier []earlierLevel `json:"earlier,omitempty"`
}

// listMessage is what the plan says to tell a list, and when it came to apply.
type listMessage struct {
	At    time.Time `json:"at"`
	Words string    `json:"words"`
}

type earlierLevel struct {
	At    time.Time `json:"at"`
	Level idAndName `json:"level"`
}

type unitSummary struct {
	Unit     string        `json:"unit"`
	Status   domain.Status `json:"status"`
	Since    time.Time     `json:"since"`
	Hospital string        `json:"hospital,omitempty"`
	Reason   string        `json:"reason,omitempty"`
}

func listKey(name string) string { return strings.ToLower(oneLine(name)) }

func newBulletin(
	s *domain.State, f entryFields, current idAndName, explanation string, notices []plan.Notice,
) *bulletin {
	p := s.Plan()
	b := &bulletin{Lists: map[string][]listMessage{}, report: report{
		Agency: p.Name, At: f.at.In(p.Zone), Level: current, Explanation: explanation,
		Figures: f.Figures, OnCalls: []unitSummary{}, Out: []unitSummary{},
	}}
	b.Zone, _ = b.At.Zone()
	for _, n := range notices {
		messages := b.Lists[listKey(n.List)]
		if n.Say != "" {
			messages = append(messages, listMessage{b.At, p.Spoken(n.Say, current.ID)})
		}
		b.Lists[listKey(n.List)] = messages
	}
	for _, listed := range s.Roster().Units {
		b.addUnit(s, s.Unit(listed.ID))
	}
	return b
}

// addUnit lists a unit that is on a call or out of service. A reason is given only for out of service, where it is one
// of a fixed set. Any other is free text, which must not leave the server.
func (b *bulletin) addUnit(s *domain.State, u *domain.UnitView) {
	line := unitSummary{Unit: u.ID, Status: u.Status, Since: u.Since.In(s.Plan().Zone)}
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

// absorb merges in the earlier changes that were held back, so that b reports those too.
func (b *bulletin) absorb(held *bulletin) {
	b.From, b.Changes = held.From, max(held.Changes, 1)+1
	b.Earlier = append(slices.Clone(held.Earlier), earlierLevel{held.At, held.Level})
	b.Earlier = b.Earlier[max(0, len(b.Earlier)-maxEarlier):]
	for list, messages := range held.Lists {
		if len(b.Lists[list]) == 0 {
			b.Lists[list] = messages
		}
	}
}
