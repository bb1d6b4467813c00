package cad

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	gosync "sync"
	"sync/atomic"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

const (
	mappingSetting = "cad mapping"
	keepAliveEvery = time.Minute
)

// MappingChanged is the action in the audit trail.
const MappingChanged = "changed the CAD mapping"

// Link receives a CAD's messages and submits their records to the log. It is safe for concurrent use.
type Link struct {
	folder  *sync.Folder
	log     *sync.Log
	key     keys.Key
	mapping atomic.Pointer[Mapping]
	tracker statusTracker

	// receiving makes posted deliveries wait unparsed, since a parsed one can take eighty times the memory.
	receiving gosync.Mutex

	// mu serialises deliveries, since reading one depends on those before it.
	mu     gosync.Mutex
	recent *recentRecords
	// logged is when the log last took a record from the link.
	logged time.Time
}

// Outcome is what became of a delivery.
type Outcome struct {
	Counts
	Problems []Problem `json:"problems"`
}

// Open starts the link with the mapping that was last set.
func Open(ctx context.Context, folder *sync.Folder, log *sync.Log) (*Link, error) {
	l := &Link{folder: folder, log: log, key: folder.Keys.For("cad record ids"), recent: newRecentRecords()}
	source, err := sync.Setting(ctx, folder.Read, mappingSetting)
	if err == nil {
		l.logged, err = l.recent.load(ctx, log)
	}
	l.tracker.status = Status{Since: log.Now(), LastHeard: l.logged}
	mapping, mistakes := ParseMapping("mapping", []byte(cmp.Or(source, "{}")))
	if mistakes != nil {
		// The server has to start, or nobody could mend it.
		mapping = ownNames()
		l.tracker.status.note("mapping", "The stored mapping is not in use. "+mistakes.Error(), log.Now())
	}
	mapping.Source = source
	l.mapping.Store(mapping)
	return l, err
}

// Mapping is the one in force.
func (l *Link) Mapping() *Mapping { return l.mapping.Load() }

// SetMapping puts a mapping in force, and forgets the problems that the last one had.
func (l *Link) SetMapping(ctx context.Context, m *Mapping) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if err := sync.SetSetting(ctx, l.folder.Write, mappingSetting, m.Source); err != nil {
		return fmt.Errorf("%w: %w", sync.ErrUnavailable, err)
	}
	l.mapping.Store(m)
	l.tracker.change(func(s *Status) { s.Problems = nil })
	return nil
}

// Try gives the records that a delivery would become under a mapping, and stores nothing.
func (l *Link) Try(m *Mapping, content []byte) (Outcome, []domain.Record, error) {
	d, err := parseDocument(content)
	if err != nil {
		return Outcome{}, nil, err
	}
	return l.read(m, d, newRecentRecords())
}

func (l *Link) read(m *Mapping, d *document, past *recentRecords) (Outcome, []domain.Record, error) {
	r := &converter{
		Mapping: m, now: l.log.Now(), key: l.key, recent: past, problems: []Problem{}, records: []domain.Record{},
	}
	var roster domain.Roster
	if err := l.log.View(func(s *domain.State) error {
		roster, r.localZone = s.WholeRoster(), s.Plan().Zone
		return nil
	}); err != nil {
		return Outcome{}, nil, err
	}
	r.unitNames, r.hospitalList = rosterNames(roster)
	if err := r.read(d); err != nil {
		return Outcome{}, nil, err
	}
	r.records = append(r.records, restatements(l.key, past, r.records)...)
	slices.SortFunc(r.records, func(a, b domain.Record) int { return cmp.Compare(a.ID, b.ID) })
	return Outcome{r.Counts, r.problems}, r.records, nil
}

// Receive stores all that can be used of a delivery, in one commit. The error is a *Refusal if it can never be
// read; after any other, it should be delivered again.
func (l *Link) Receive(ctx context.Context, author domain.Author, content []byte) (Outcome, error) {
	l.receiving.Lock()
	defer l.receiving.Unlock()
	d, err := parseDocument(content)
	return l.deliver(ctx, author, d, err)
}

// deliver stores a document. Its d and err are the results of parseDocument.
func (l *Link) deliver(ctx context.Context, author domain.Author, d *document, err error) (out Outcome, _ error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	var records []domain.Record
	if err == nil {
		out, records, err = l.read(l.Mapping(), d, l.recent)
	}
	if err == nil {
		err = l.submit(ctx, author, records, &out)
	}
	// A feed that sends only what cannot be used is not alive: the level may be as wrong as if it were silent.
	if now := l.log.Now(); err == nil && out.alive() && now.Sub(l.logged).Abs() >= keepAliveEvery {
		note := newRecord(l.key, domain.KindFeedNoted, 0, json.RawMessage(`{"expected":true}`), now)
		err = l.submit(ctx, author, []domain.Record{note}, &Outcome{})
	}
	l.tracker.count(out, err, l.log.Now())
	return out, err
}

func (l *Link) submit(ctx context.Context, author domain.Author, records []domain.Record, out *Outcome) error {
	raw := make([]json.RawMessage, len(records))
	for i, record := range records {
		raw[i], _ = json.Marshal(record) // It is plain data, with a year in range.
	}
	reply, err := l.log.Submit(ctx, author, raw)
	for i, receipt := range reply.Receipts {
		switch {
		case receipt.Result != domain.Stored:
			out.Problems = append(out.Problems, Problem{
				Code: "review", Detail: "A record was kept for an officer to review. " + receipt.Message,
			})
			continue
		case receipt.Repeat:
			out.Repeats++
		default:
			out.Stored++
			l.logged = l.log.Now()
		}
		l.recent.add(records[i])
	}
	return err
}
