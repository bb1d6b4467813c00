package domain_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// memoryArchive is an archive of a county's log.
type memoryArchive struct {
	log     *[]domain.Entry
	volumes map[int64]domain.Volume
	last    []byte
	seq     int64
	// read counts the entries that have been read back.
	read int
}

func (a *memoryArchive) Entries(seqs []int64) (entries []domain.Entry, _ error) {
	for _, seq := range seqs {
		entries = append(entries, (*a.log)[seq-1])
	}
	a.read += len(seqs)
	return entries, nil
}

func (a *memoryArchive) Positions(id string) (seqs []int64, _ error) {
	for _, e := range *a.log {
		if e.ID == id {
			seqs = append(seqs, e.Seq)
		}
	}
	return seqs, nil
}

func (a *memoryArchive) Page(volume int64, page domain.Page) ([]byte, error) {
	return a.volumes[volume].Pages[page], nil
}

func (a *memoryArchive) Spans(series string) (spans []domain.Span, _ error) {
	for _, v := range a.volumes {
		for _, span := range v.Spans {
			if span.Series == series {
				spans = append(spans, span)
			}
		}
	}
	return spans, nil
}

// twins is one county twice: with all of its log in memory, and with an archive.
type twins struct {
	t             *testing.T
	whole, lean   *county
	memoryArchive *memoryArchive
	pace          domain.Pace
}

func newTwins(t *testing.T, planName string, pace domain.Pace) *twins {
	w := &twins{t: t, whole: newCounty(t, planName), pace: pace}
	w.lean = &county{State: w.whole.State, t: t, now: start, log: slices.Clone(w.whole.log)}
	w.memoryArchive = &memoryArchive{log: &w.lean.log, volumes: map[int64]domain.Volume{}}
	w.whole.NewID = func() string { return serverID(w.whole) }
	w.restart()
	return w
}

func serverID(c *county) string { return fmt.Sprintf("ffffffff-0000-7000-8000-%012d", c.Seq()) }

func (w *twins) restart() {
	var labels [][]byte
	for _, id := range slices.Sorted(maps.Keys(w.memoryArchive.volumes)) {
		labels = append(labels, w.memoryArchive.volumes[id].Pages[domain.LabelPage])
	}
	state, err := domain.Reopen(w.memoryArchive, w.memoryArchive.last, labels)
	for _, entry := range w.lean.log[w.memoryArchive.seq:] {
		if err == nil {
			err = state.Restore(entry)
		}
	}
	if err != nil {
		w.t.Fatal(err)
	}
	state.Resume(w.lean.Standing(), w.lean.now)
	state.NewID = func() string { return serverID(w.lean) }
	w.lean.State, w.lean.shown = state, map[string]domain.Item{}
	w.lean.commit()
}

func (w *twins) checkpoint() {
	c := w.lean.Checkpoint(w.pace)
	for _, v := range c.Dropped {
		delete(w.memoryArchive.volumes, v.ID)
	}
	for _, v := range c.Added {
		w.memoryArchive.volumes[v.ID] = v
	}
	w.memoryArchive.last, w.memoryArchive.seq = c.State, c.Seq
	w.lean.commit()
}

func (w *twins) both(do func(*county)) {
	do(w.whole)
	do(w.lean)
}

func (w *twins) deliver(by domain.Author, r domain.Record) {
	w.t.Helper()
	w.agree(fmt.Sprintf("the receipt of %s %s at %s", r.Kind, r.Data, r.At), func(c *county) any {
		return c.deliver(by, r)
	})
	if w.lean.CheckpointDue(w.pace) {
		w.checkpoint()
	}
}

func (w *twins) agree(what string, ask func(*county) any) {
	w.t.Helper()
	if got, want := text(ask(w.lean)), text(ask(w.whole)); got != want || w.lean.Err() != nil {
		alike := 0
		for alike < min(len(got), len(want)) && got[alike] == want[alike] {
			alike++
		}
		from := max(0, alike-300)
		w.t.Fatalf("%s (%v):\nwith the archive %.600s\nwithout          %.600s", what, w.lean.Err(), got[from:],
			want[from:])
	}
}

func text(v any) string {
	raw, err := json.Marshal(v)
	if err != nil {
		return err.Error()
	}
	return string(raw)
}

// sameView lets a finished thing have left either view, and nothing else differ.
func (w *twins) sameView() {
	w.t.Helper()
	open := func(item domain.Item) bool {
		report, owed := item.Value.(*domain.ReportView)
		return item.Value != nil && item.Expires.IsZero() || owed && report.FiledAt == nil &&
			report.Due.After(w.whole.now)
	}
	visible := func(item domain.Item) bool { return item.Value != nil && item.Expires.After(w.whole.now) }
	for _, key := range slices.Concat(slices.Collect(maps.Keys(w.whole.shown)),
		slices.Collect(maps.Keys(w.lean.shown))) {
		if a, b := w.whole.shown[key], w.lean.shown[key]; open(a) || open(b) || visible(a) && visible(b) {
			w.agree(key, func(c *county) any { return []any{c.shown[key].Value, c.shown[key].Audience} })
		}
	}
	w.agree("the desk", func(c *county) any {
		p := c.Picture(c.now)
		p.Plan = nil
		slices.Sort(p.Diverting)
		return p
	})
	w.agree("the loose ends", func(c *county) any { return c.looseEnds(domain.LooseQuery{Limit: 7}) })
	w.agree("the trend", func(c *county) any { return c.TrendSinceReview(c.now) })
}

func sorted[T any](list []T) (texts []string) {
	for _, item := range list {
		texts = append(texts, text(item))
	}
	slices.Sort(texts)
	return texts
}

func (w *twins) sameFigures(from, to time.Time) {
	w.t.Helper()
	gathered := map[*county]map[string]any{}
	w.both(func(c *county) {
		lend := func(look func(*domain.State) error) error { return look(c.State) }
		p, err := domain.GatherPeriod(lend, from, to, c.now)
		jobs, failure := domain.GatherJobs(lend, from)
		if err != nil || failure != nil {
			w.t.Fatal(err, failure)
		}
		turns := slices.DeleteFunc(p.Turns, func(turn domain.Turn) bool { return !p.Holds(turn.At) })
		gathered[c] = map[string]any{
			"visits": sorted(p.Visits), "offloads": sorted(p.Offloads), "handoffs": sorted(p.Handoffs),
			"held": sorted(p.Held), "turns": sorted(turns),
			"departures": sorted(p.Departures), "declined": sorted(p.Declined), "reports": sorted(p.Reports),
			"exceptions": sorted(p.Exceptions),
			"unused":     fmt.Sprint(p.Unused), "unmade": p.Unmade, "jobs": sorted(jobs),
		}
	})
	for what := range gathered[w.whole] {
		w.agree(what, func(c *county) any { return gathered[c][what] })
	}
}

func (w *twins) samePast(entry domain.Entry, reader domain.Author) {
	w.t.Helper()
	var about struct{ Patient, Incident string }
	_ = json.Unmarshal(entry.Data, &about)
	w.agree("the past of "+text(entry), func(c *county) any {
		chart, chartErr := c.Chart(about.Patient, reader)
		scene, _ := c.Scene(about.Incident, officer)
		response, _ := c.Response(about.Patient, "", officer)
		versions, _ := c.Versions(entry.ID)
		record, result := c.Corrected(entry)
		return []any{chart, fmt.Sprint(chartErr), scene, response, versions, record, result}
	})
}

func TestARecordFromAResetClockRecallsLittleOfALongPast(t *testing.T) {
	w := newTwins(t, "prince-georges", 100)
	for n := range 400 {
		w.both(func(c *county) { c.wait(float64(n * 120)) })
		for _, status := range []string{"dispatched", "on_scene", "available"} {
			w.both(func(c *county) { c.wait(c.now.Sub(start).Minutes() + 20) })
			w.deliver(crew("A1"), w.whole.record("unit.status", w.whole.now,
				data{"unit": "A1", "status": status, "incident": fmt.Sprint("C", n)}))
		}
	}
	w.restart()
	if held := w.lean.InMemory(); held > 200 || w.memoryArchive.read > 200 {
		t.Fatalf("of 1,200 records, the start read %d and memory holds %d", w.memoryArchive.read, held)
	}
	w.memoryArchive.read = 0
	w.deliver(crew("A1"), w.whole.record("patient.added", time.Unix(60, 0),
		data{"patient": "P", "unit": "A1", "care": "bls"}))
	w.sameView()
	if w.memoryArchive.read == 0 || w.memoryArchive.read > 100 {
		t.Fatalf("one old record recalled %d", w.memoryArchive.read)
	}
}

func TestAnArchiveThatCannotBeReadIsAnErrorAndNotAnUnknownPatient(t *testing.T) {
	w := newTwins(t, "prince-georges", 10)
	newLife(w, 1).live(8)
	clear(w.memoryArchive.volumes)
	for _, entry := range w.lean.log {
		w.lean.Corrected(entry)
	}
	if w.lean.Err() == nil {
		t.Fatal("missing volumes went unnoticed")
	}
}

func TestReportsThatAreNeverMarkedFiledLeaveMemoryAndStillCountAsOwed(t *testing.T) {
	const calls = 300
	w := newTwins(t, "prince-georges", 100)
	for n := range calls {
		patient := fmt.Sprint("P", n)
		for i, r := range []struct {
			kind string
			data data
		}{
			{"unit.status", data{"unit": "A1", "status": "at_hospital", "hospital": "H1"}},
			{"patient.added", data{"patient": patient, "unit": "A1", "care": "bls"}},
			{"shortform.completed", data{"patient": patient, "form": data{"chief_complaint": "Invented"}}},
			{"patient.transferred", data{"patient": patient, "hospital": "H1"}},
			{"unit.status", data{"unit": "A1", "status": "available"}},
		} {
			w.both(func(c *county) { c.wait(float64(n*240 + i*10)) })
			w.deliver(crew("A1"), w.whole.record(r.kind, w.whole.now, r.data))
		}
		w.sameView()
	}
	listed := 0
	for _, item := range w.lean.shown {
		if item.Section == "reports" && item.Value != nil && item.Expires.After(w.lean.now) {
			listed++
		}
	}
	if held := w.lean.InMemory(); held > 400 || listed < 6 || listed > 50 {
		t.Errorf("of %d reports, %d are listed, and memory holds %d records", calls, listed, held)
	}
	p, err := domain.GatherPeriod(func(look func(*domain.State) error) error { return look(w.lean.State) }, start,
		w.lean.now, w.lean.now)
	if err != nil || len(p.Reports) != calls {
		t.Errorf("the period owes %d reports (%v)", len(p.Reports), err)
	}
}
