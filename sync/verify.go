package sync

import (
	"context"
	"crypto/hmac"
	"database/sql"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/surgeline/surgeline/domain"
)

// Verified is what Verify found whole.
type Verified struct {
	Records, Texts int64
	// Link is the last record's, in hex. It stands for the whole log up to there. It is empty for a log
	// from before there were links, until that is next served.
	Link string
	// Late is when records that had no links were given them, or "". The chain says nothing of changes before that.
	Late string
	// SetAside counts the records that are as they were stored, but that the rules cannot read or apply.
	SetAside int64
}

// ErrCheckpointDiffers means that the log is sound, but what was derived from it is not.
var ErrCheckpointDiffers = errors.New("the log is whole, but its checkpoint does not give the same state")

// Verify checks the database file, the chain over every record and the seal of every text. It rebuilds the state from
// the first record, and compares that with what a start would give. It shows seen each link, and works while the folder is served.
func (f *Folder) Verify(ctx context.Context, seen func(seq int64, link string)) (v Verified, err error) {
	tx, err := f.Read.BeginTx(ctx, nil)
	if err != nil {
		return v, err
	}
	defer func() { _ = tx.Rollback() }() // It only reads.
	s := &store{tx}
	if err := checkPages(ctx, tx); err != nil {
		return v, err
	}
	rebuilt, err := pastFaults(func(setAside []int64) (*domain.State, error) {
		v = Verified{}
		return s.rebuild(ctx, newChain(f.Keys), &v, seen, setAside)
	})
	if err != nil {
		return v, err
	}
	v.SetAside = int64(len(rebuilt.SetAsideRecords()))
	if v.Texts, err = s.openTexts(ctx, newSealer(f.Keys)); err != nil {
		return v, err
	}
	return v, s.compare(ctx, rebuilt)
}

func (s *store) rebuild(ctx context.Context, c *chain, v *Verified, seen func(int64, string), setAside []int64) (*domain.State, error) {
	unchained, err := Setting(ctx, s.read, unchainedSetting)
	if err == nil {
		v.Late, err = Setting(ctx, s.read, lateSetting)
	}
	if err != nil {
		return nil, err
	}
	shelf := &scratchArchive{archive{*s}, map[int64]domain.Volume{}}
	state, _ := domain.Reopen(shelf, nil, nil) // With no checkpoint there is nothing to fail.
	state.SetAside(setAside...)
	link := []byte(v.Late)
	if err := s.fold(ctx, state, func(r *Row) error {
		if v.Records++; r.Seq != v.Records {
			return fmt.Errorf("record %d is missing from the log", v.Records)
		}
		if unchained != "" {
			return nil
		}
		if link = c.link(link, r); !hmac.Equal(link, r.link) {
			return fmt.Errorf("the hash chain breaks at record %d: it is not as it was stored", r.Seq)
		}
		v.Link = hex.EncodeToString(r.link)
		seen(r.Seq, v.Link)
		return nil
	}, func() error { shelf.relieve(state); return nil }); err != nil {
		return nil, err
	}
	var checkpointed int64
	if err := s.read.QueryRowContext(ctx, `SELECT coalesce(max(seq), 0) FROM checkpoint`).Scan(&checkpointed); err != nil || checkpointed > v.Records {
		return nil, errors.Join(fmt.Errorf("the log ends at record %d, but once reached %d", v.Records, checkpointed), err)
	}
	return state, s.resume(ctx, state)
}

func (s *store) openTexts(ctx context.Context, sealer sealer) (opened int64, err error) {
	err = Each(ctx, s.read, func(rows *sql.Rows) error {
		var seq int64
		var sealed sql.RawBytes
		if err := rows.Scan(&seq, &sealed); err != nil {
			return err
		}
		if _, err := sealer.open(seq, sealed); err != nil {
			return fmt.Errorf("the text of record %d cannot be decrypted: %w", seq, err)
		}
		opened++
		return nil
	}, `SELECT seq, sealed FROM texts`)
	return opened, err
}

func (s *store) compare(ctx context.Context, rebuilt *domain.State) error {
	if rebuilt.Plan() == nil {
		return nil
	}
	started, err := s.fromCheckpoint(ctx)
	var differences []string
	if err == nil {
		differences, err = domain.Differences(rebuilt, started)
	}
	if err != nil {
		return fmt.Errorf("%w: %w", ErrCheckpointDiffers, err)
	}
	if len(differences) > 0 {
		return fmt.Errorf("%w: %s", ErrCheckpointDiffers, strings.Join(differences[:min(len(differences), 10)], ", "))
	}
	return nil
}
