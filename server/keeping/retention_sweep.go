package keeping

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/sync"
)

// errPeriodChanged stops a sweep, so that an admin who mends a mistyped period saves what is left.
var errPeriodChanged = errors.New("the retention period has changed")

func cutoff(now time.Time, days int) time.Time { return now.Add(-time.Duration(days) * 24 * time.Hour) }

// Due counts the records whose text a period would erase now.
func (r *Retention) Due(ctx context.Context, days int) (due int, err error) {
	if err := CheckDays(days); err != nil || days == 0 {
		return 0, err
	}
	_, err = r.eachDue(ctx, cutoff(r.log.Confirmed(), days), func(seqs []int64) error { due += len(seqs); return nil })
	return due, err
}

func (r *Retention) sweep(ctx context.Context, days int) (held int64, err error) {
	if days == 0 {
		return 0, nil
	}
	before := cutoff(r.log.Confirmed(), days)
	held, err = r.eachDue(ctx, before, func(seqs []int64) error { return r.erase(ctx, seqs, days) })
	if err == nil && !r.walEmptied {
		r.walEmptied, err = r.folder.EmptyWAL(ctx)
	}
	if err != nil {
		return held, err
	}
	files, err := r.cad.EraseSetAside(before)
	if files > 0 {
		err = errors.Join(err, r.accounts.Audit(ctx, domain.Server, "erased set-aside CAD files",
			fmt.Sprintf("%s, after %s", level.Count(files, "file"), level.Count(days, "day"))))
	}
	return held, err
}

func (r *Retention) erase(ctx context.Context, seqs []int64, days int) error {
	if r.Status().Days != days {
		return errPeriodChanged
	}
	subject := fmt.Sprintf("%s, from %d to %d in the log, after %s",
		level.Count(len(seqs), "record"), seqs[0], seqs[len(seqs)-1], level.Count(days, "day"))
	err := r.folder.EraseTexts(ctx, seqs, func(tx sync.Querier) error {
		return r.accounts.AuditIn(ctx, tx, domain.Server, "erased patient text", subject)
	})
	if err == nil {
		r.walEmptied = false
		r.status.change(func(s *RetentionStatus) { s.Erased += int64(len(seqs)) })
	}
	return err
}

// eachDue visits the texts received before a time, a batch at a time. It passes over, and counts,
// those in review that no officer has decided: the text is all there is of such a record.
func (r *Retention) eachDue(
	ctx context.Context, before time.Time, visit func(seqs []int64) error,
) (held int64, err error) {
	undecided, through, err := r.undecided()
	// A fast clock stamped some texts as later than they were, so those are known by their position.
	var upTo int64
	if err == nil {
		err = r.log.View(func(s *domain.State) error { upTo = s.ReceivedBefore(before); return nil })
	}
	for after := int64(0); err == nil; {
		var batch []sync.OldText
		batch, err = r.folder.OldTextsOrUpTo(ctx, before, upTo, after, through)
		if len(batch) == 0 {
			break
		}
		var due []int64
		for _, text := range batch {
			after = text.Seq
			if text.InReview && undecided[text.Seq] {
				held++
			} else {
				due = append(due, text.Seq)
			}
		}
		if err == nil && len(due) > 0 {
			err = visit(due)
		}
	}
	return held, err
}

// undecided returns the records in review that no officer has answered, and the log position that this is true of.
func (r *Retention) undecided() (seqs map[int64]bool, through int64, err error) {
	if err := r.log.View(func(s *domain.State) error { through = s.Seq(); return nil }); err != nil {
		return nil, 0, err
	}
	seqs = map[int64]bool{}
	q := domain.LooseQuery{Kind: domain.LooseItem, WholeInbox: true, Limit: 5000}
	for more := true; more; {
		var page []domain.LooseEnd
		page, more, err = domain.GatherLooseEnds(r.log.View, q)
		if err != nil {
			return nil, 0, err
		}
		for _, end := range page {
			q.Before = end.Seq
			if end.Item.Result == domain.Review && end.Item.Resolution == nil {
				seqs[end.Seq] = true
			}
		}
	}
	return seqs, through, nil
}
