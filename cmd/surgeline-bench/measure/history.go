package measure

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

// History is the server with a long log.
type History struct {
	Records int64 `json:"records"`
	// A start lasts from the command to an officer's first state.
	StartSeconds          float64   `json:"start_seconds"`
	Starts                []float64 `json:"starts"`
	StartAfterKillSeconds float64   `json:"start_after_kill_seconds"`
	StartPeakMiB          float64   `json:"start_peak_mib"`
	Cost                  *Cost     `json:"cost"`
	// The reports are of the log's last month, and of its first.
	ReportSeconds    float64 `json:"report_seconds"`
	OldReportSeconds float64 `json:"old_report_seconds"`
	// BesideReports is the sync rate while an officer asks for the report again and again, a second apart.
	BesideReports      Rate    `json:"beside_reports"`
	BesideReportsRatio float64 `json:"beside_reports_ratio"`
}

func (b *Bench) history(ctx context.Context, r *Result) error {
	log, err := rig.LongLog(ctx, cmp.Or(b.Keep, b.newDir()), b.Records, b.Progress)
	if err != nil {
		return err
	}
	if b.Clients > len(log.Crews) {
		return fmt.Errorf("the long log has crews for %d clients, not %d", len(log.Crews), b.Clients)
	}
	r.History = &History{}
	for range min(3, b.Rounds) {
		seconds, err := b.timeStart(ctx, log, r.History)
		if err != nil {
			return err
		}
		r.History.Starts = append(r.History.Starts, seconds)
	}
	r.History.StartSeconds = median(r.History.Starts, itself)
	if err := b.work(ctx, log, r.History); err != nil {
		return err
	}
	r.History.StartAfterKillSeconds, err = b.timeStart(ctx, log, &History{})
	return err
}

func (b *Bench) timeStart(ctx context.Context, log rig.History, h *History) (seconds float64, err error) {
	began := time.Now()
	s, err := b.serve(ctx, log.Folder)
	if err != nil {
		return 0, err
	}
	seconds = rounded(time.Since(began).Seconds())
	h.Records = s.began
	h.StartPeakMiB = rounded(s.PeakMiB())
	return seconds, s.Stop()
}

// work adds to the long log, and ends by killing its server.
func (b *Bench) work(ctx context.Context, log rig.History, h *History) error {
	s, err := b.serve(ctx, log.Folder)
	if err != nil {
		return err
	}
	defer s.Kill()
	h.ReportSeconds, err = s.timeReport(ctx, log, log.End)
	if err != nil {
		return err
	}
	h.OldReportSeconds, err = s.timeReport(ctx, log, log.Start.AddDate(0, 0, 30))
	if err != nil {
		return err
	}
	senders := b.senders(log.Folder)
	addRound := func(rate *Rate) error {
		round, err := s.round(ctx, write(senders, halves*b.Singles, 1))
		rate.add(round)
		return err
	}
	h.Cost, err = b.againstEmpty(ctx, func(alone *Rate) error {
		besideReports := func() error { return addRound(&h.BesideReports) }
		return errors.Join(addRound(alone), s.whileReporting(ctx, log, besideReports))
	})
	if err != nil {
		return err
	}
	h.BesideReportsRatio = ratio(h.BesideReports.PerSecond, h.Cost.Larger.PerSecond)
	return s.audit()
}

// timeReport asks for the hospital report of the 30 days up to the day before end, or before the log's own end.
func (s *subject) timeReport(ctx context.Context, log rig.History, end time.Time) (seconds float64, err error) {
	if end.After(log.End) {
		end = log.End
	}
	path := fmt.Sprintf("/report?section=hospitals&from=%s&to=%s",
		end.AddDate(0, 0, -30).Format(time.DateOnly), end.AddDate(0, 0, -1).Format(time.DateOnly))
	began := time.Now()
	var report struct{ Sections []json.RawMessage }
	err = s.get(ctx, log.Officer(), path, &report)
	if err == nil && len(report.Sections) == 0 {
		err = errors.New("the hospital report is empty")
	}
	return rounded(time.Since(began).Seconds()), err
}

func (s *subject) whileReporting(ctx context.Context, log rig.History, do func() error) error {
	done := make(chan struct{})
	var officer errgroup.Group
	officer.Go(func() error {
		for {
			if _, err := s.timeReport(ctx, log, log.End); err != nil {
				return err
			}
			select {
			case <-done:
				return nil
			case <-time.After(time.Second):
			}
		}
	})
	err := do()
	close(done)
	return errors.Join(err, officer.Wait())
}
