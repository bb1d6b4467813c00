package cad

import (
	"context"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// remembered is how many records back the link looks for those that bear on a new one. Repeats are the log's to find, at any age.
const remembered = 20_000

// memory is the link's latest records, without their text.
type memory struct {
	ids    map[string]bool
	byUnit map[unitInstant][]told
	// queue is oldest first.
	queue []kept
}

type unitInstant struct {
	unit   string
	millis int64
}

type kept struct {
	id string
	at unitInstant
}

func newMemory() *memory { return &memory{ids: map[string]bool{}, byUnit: map[unitInstant][]told{}} }

func (m *memory) holds(record domain.Record) bool { return m.ids[record.ID] }

func (m *memory) add(record domain.Record) {
	if m.holds(record) {
		return
	}
	t := toldBy(record)
	at := unitInstant{t.Unit, record.At.UnixMilli()}
	m.ids[t.id], m.queue = true, append(m.queue, kept{t.id, at})
	if t.Unit != "" && len(m.byUnit[at]) < maxTied {
		m.byUnit[at] = append(m.byUnit[at], t)
	}
	if len(m.queue) > remembered {
		oldest := m.queue[0]
		m.queue = m.queue[1:]
		delete(m.ids, oldest.id)
		m.byUnit[oldest.at] = slices.DeleteFunc(m.byUnit[oldest.at], func(t told) bool { return t.id == oldest.id })
		if len(m.byUnit[oldest.at]) == 0 {
			delete(m.byUnit, oldest.at)
		}
	}
}

// recall reads the end of the log, and gives when a feed last added to it.
func (m *memory) recall(ctx context.Context, log *sync.Log) (heard time.Time, err error) {
	var end int64
	if err := log.View(func(s *domain.State) error { end = s.Seq(); return nil }); err != nil {
		return heard, err
	}
	err = log.Rows(ctx, end-remembered, -1, func(row sync.Row) error {
		if row.Author.Role == domain.Feed && row.Result == domain.Stored {
			m.add(row.Record)
			heard = row.Received
		}
		return nil
	})
	return heard, err
}
