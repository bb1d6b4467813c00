package notice

import (
	"cmp"
	"fmt"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

var declineReasons = map[string]string{
	"distance": "the destination is too far", "peak_hours": "it would start in peak hours",
	"no_unit": "no unit could be spared", "other": "another reason",
}

// composeDeclined leaves out the destination, which says something about the patient.
func composeDeclined(n *notice, s *domain.State, f entryFields) {
	p, t := s.Plan(), s.DeclinedTransfer(f.Incident)
	// A late record that a later one has replaced needs no notice.
	if p.Transfers == nil || t == nil || !t.At.Equal(f.at) {
		return
	}
	n.Bulletin = eventBulletin(s, f, "transfer.declined", "Transfer declined", p.Transfers.Declined)
	n.Bulletin.Summary = fmt.Sprintf("%s declined the transfer requested at %s: %s.",
		t.By, t.Requested.In(p.Zone).Format(fullTime), cmp.Or(declineReasons[t.Reason], t.Reason))
}

func composeCallBack(n *notice, s *domain.State, f entryFields) {
	if rules := s.Plan().CallBacks; rules != nil {
		n.Bulletin = eventBulletin(s, f, "callback.started", "Call-back started", rules.Notify)
		n.Bulletin.Summary = "Staff are being called back to crew another unit."
		if f.Station != "" {
			n.Bulletin.Summary = "Staff are being called back to cover station " + f.Station + "."
		}
	}
}

func composeWatch(n *notice, s *domain.State, f entryFields) {
	for _, w := range s.Plan().Watches {
		if w.ID == f.Watch && f.Begins {
			n.Bulletin = eventBulletin(s, f, "watch.began", w.Name, w.Notify)
			n.Bulletin.Watch = &idAndName{w.ID, w.Name}
		}
	}
}

// eventBulletin makes a bulletin about something other than a change of level. It gives the current level.
func eventBulletin(s *domain.State, f entryFields, kind, headline string, notices []plan.Notice) *bulletin {
	view := s.LevelView()
	f.Figures = view.Figures
	b := newBulletin(s, f, idAndName{view.ID, view.Name}, view.Explanation, notices)
	b.Kind, b.Headline = kind, headline
	return b
}
