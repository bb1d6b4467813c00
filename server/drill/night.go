package drill

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/history"
	"github.com/surgeline/surgeline/sync"
)

// feed is the author of a file's records. They may hold anything, so one that goes to review is not an error.
var feed = domain.Author{ID: "history-file", Name: "History file", Role: domain.System}

// exactFor is how far back from the start each instant is committed alone, so that the level and its clocks
// are what they would have been. Older history goes in five-minute commits.
const exactFor = 12 * time.Hour

type night struct {
	history.Playback
	from time.Time
	// shift moves the file's times so that from is the moment when the drill opens.
	shift time.Duration
}

// Night plays a real file: everything up to from is history, and the rest happens in real time.
func Night(playback history.Playback, from time.Time) (Script, error) {
	if len(playback.Records) == 0 {
		return nil, errors.New("the file has no records to play")
	}
	first, last := playback.Records[0].At, playback.Records[len(playback.Records)-1].At
	if from.Before(first.Add(-time.Hour)) || from.After(last) {
		const layout = "2006-01-02 15:04"
		return nil, fmt.Errorf("--from %s is outside the file, which runs from %s to %s",
			from.Format(layout), first.In(from.Location()).Format(layout), last.In(from.Location()).Format(layout))
	}
	return &night{Playback: playback, from: from}, nil
}

func (n *night) note() string {
	return "A real night from a dispatch export, playing from " + n.from.Format("15:04 on 2 January 2006") +
		", with its times moved to now. The first responders and any patients are invented, and nothing here is kept."
}

func (n *night) prepare(now time.Time) (domain.Roster, time.Time) {
	n.shift = now.Sub(n.from)
	extra := slices.DeleteFunc([]domain.RosterUnit{
		{ID: "Engine 1", Type: domain.Engine}, {ID: "Engine 2", Type: domain.Engine},
		{ID: "Engine 3", Type: domain.ParamedicEngine},
	}, func(added domain.RosterUnit) bool {
		return slices.ContainsFunc(n.Units, func(own domain.RosterUnit) bool { return own.ID == added.ID })
	})
	listed := domain.Roster{Units: slices.Concat(n.Units, extra), Hospitals: n.Hospitals}
	if len(listed.Hospitals) == 0 {
		listed.Hospitals = []domain.RosterHospital{{ID: "hospital", Name: "Hospital"}}
	}
	began := n.Records[0].At.Add(n.shift).UTC()
	if began.After(now) {
		began = now
	}
	return listed, began
}

func (n *night) past(ctx context.Context, d *Drill, clock *sync.ManualClock, now time.Time) error {
	for len(n.Records) > 0 && !n.Records[0].At.After(n.from) {
		at := n.Records[0].At.Add(n.shift)
		if now.Sub(at) > exactFor {
			at = at.Add(5 * time.Minute)
		}
		clock.Set(at)
		n.tick(d, at)
		if err := d.flush(ctx); err != nil {
			return err
		}
		d.closeTasks(at)
		d.review(at)
		if err := d.flush(ctx); err != nil {
			return err
		}
	}
	return nil
}

// tick plays the file up to now, skipping the records of units that visitors have taken.
func (n *night) tick(d *Drill, now time.Time) {
	for ; len(n.Records) > 0 && !n.Records[0].At.Add(n.shift).After(now); n.Records = n.Records[1:] {
		r := n.Records[0]
		var about struct{ Unit string }
		_ = json.Unmarshal(r.Data, &about) // A record about no unit is played.
		if !slices.ContainsFunc(d.snapshot.units, func(u *unit) bool { return u.ID == about.Unit && u.taken() }) {
			d.queueAs(feed, r.ID, r.At.Add(n.shift), r.Kind, r.Data)
		}
	}
}
