package cad

import (
	"context"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// maxRecent is how many records back the link looks for those that affect a new one. The log itself finds repeats, at
// any age.
const maxRecent = 20_000

// recentRecords is the link's latest records, without their text.
type recentRecords struct {
	ids    map[string]bool
	byUnit map[unitInstant][]sentStatus
	// queue is oldest first.
	queue []recentID
}

type unitInstant struct {
	unit   string
	millis int64
}

type recentID struct {
	id string
	at unitInstant
}

func newRecentRecords() *recentRecords {
	return &recentRecords{ids: map[string]bool{}, byUnit: map[unitInstant][]sentStatus{}}
}

func (m *recentRecords) holds(record domain.Record) bool { return m.ids[record.ID] }

func (m *recentRecords) add(record domain.Record) {
	if m.holds(record) {
		return
	}
	t := sentStatusOf(record)
	at := unitInstant{t.Unit, record.At.UnixMilli()}
	m.ids[t.id] = true
	m.queue = append(m.queue, recentID{t.id, at})
	if t.Unit != "" && len(m.byUnit[at]) < maxTied {
		m.byUnit[at] = append(m.byUnit[at], t)
	}
	if len(m.queue) > maxRecent {
		oldest := m.queue[0]
		m.queue = m.queue[1:]
		delete(m.ids, oldest.id)
		m.byUnit[oldest.at] = slices.DeleteFunc(m.byUnit[oldest.at], func(t sentStatus) bool {
			return t.id == oldest.id
		})
		if len(m.byUnit[oldest.at]) == 0 {
			delete(m.byUnit, oldest.at)
		}
	}
}

// load reads the end of the log, and returns when a feed last added to it.
func (m *recentRecords) load(ctx context.Context, log *sync.Log) (heard time.Time, err error) {
	var end int64
	if err := log.View(func(s *domain.State) error { end = s.Seq(); return nil }); err != nil {
		return heard, err
	}
	err = log.Rows(ctx, end-maxRecent, -1, func(row sync.Row) error {
		if row.Author.Role == domain.Feed && row.Result == domain.Stored {
			m.add(row.Record)
			heard = row.Received
		}
		return nil
	})
	return heard, err
}
