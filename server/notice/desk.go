package notice

import (
	"cmp"
	"fmt"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

var declineReasons = map[string]string{
	"distance": "the destination is too far", "peak_hours": "it would start in peak hours", "no_unit": "no unit could be spared", "other": "another reason",
}

// tellDeclined leaves out the destination, which says something about the patient.
func tellDeclined(n *notice, s *domain.State, f facts) {
	p, t := s.Plan(), s.DeclinedTransfer(f.Incident)
	// A late record that a later one has overtaken is no news.
	if p.Transfers == nil || t == nil || !t.At.Equal(f.at) {
		return
	}
	n.Bulletin = aside(s, f, "transfer.declined", "Transfer declined", p.Transfers.Declined)
	n.Bulletin.Summary = fmt.Sprintf("%s declined the transfer requested at %s: %s.",
		t.By, t.Requested.In(p.Zone).Format(fullTime), cmp.Or(declineReasons[t.Reason], t.Reason))
}

func tellCallBack(n *notice, s *domain.State, f facts) {
	if rules := s.Plan().CallBacks; rules != nil {
		n.Bulletin = aside(s, f, "callback.started", "Call-back started", rules.Notify)
		n.Bulletin.Summary = "Staff are being called back to crew another unit."
		if f.Station != "" {
			n.Bulletin.Summary = "Staff are being called back to cover station " + f.Station + "."
		}
	}
}

func tellWatch(n *notice, s *domain.State, f facts) {
	for _, w := range s.Plan().Watches {
		if w.ID == f.Watch && f.Begins {
			n.Bulletin = aside(s, f, "watch.began", w.Name, w.Notify)
			n.Bulletin.Watch = &named{w.ID, w.Name}
		}
	}
}

// aside is a bulletin about something other than the level, which it gives as it stands.
func aside(s *domain.State, f facts, kind, headline string, notices []plan.Notice) *bulletin {
	view := s.LevelView()
	f.Figures = view.Figures
	b := newBulletin(s, f, named{view.ID, view.Name}, view.Explanation, notices)
	b.Kind, b.Headline = kind, headline
	return b
}
