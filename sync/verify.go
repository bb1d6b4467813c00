package sync

import (
	"context"
	"crypto/hmac"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// Verified counts what Verify checked.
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

// Verify checks the database file, the chain over every record and the encryption of every text. It rebuilds the state
// from the first record, and compares that with what a start would give. It calls seen with each link, and works while
// the folder is served.
func (f *Folder) Verify(ctx context.Context, seen func(seq int64, link string)) (v Verified, err error) {
	err = f.store.Read(ctx, func(db store.Reader) error {
		if err := db.CheckIntegrity(ctx); err != nil {
			return err
		}
		rebuilt, err := foldPastPanics(func(setAside []int64) (*domain.State, error) {
			v = Verified{}
			return v.rebuild(ctx, db, newChain(f.Keys), seen, setAside)
		})
		if err != nil {
			return err
		}
		v.SetAside = int64(len(rebuilt.SetAsideRecords()))
		v.Texts, err = decryptAllTexts(ctx, db, newSealer(f.Keys))
		if err != nil {
			return err
		}
		return compareWithStart(ctx, db, rebuilt)
	})
	return v, err
}

// rebuild folds the log from its first record, checking and counting each.
func (v *Verified) rebuild(
	ctx context.Context, db store.Reader, c *chain, seen func(int64, string), setAside []int64,
) (*domain.State, error) {
	unchained, err := db.Setting(ctx, unchainedSetting)
	if err == nil {
		v.Late, err = db.Setting(ctx, lateSetting)
	}
	if err != nil {
		return nil, err
	}
	archive := &memoryArchive{storedArchive{db}, map[int64]domain.Volume{}}
	state, _ := domain.Reopen(archive, nil, nil) // With no checkpoint there is nothing to fail.
	state.SetAside(setAside...)
	link := []byte(v.Late)
	checkRow := func(r *store.Row) error {
		v.Records++
		if r.Seq != v.Records {
			return fmt.Errorf("record %d is missing from the log", v.Records)
		}
		if unchained != "" {
			return nil
		}
		link = c.link(link, r)
		if !hmac.Equal(link, r.Link) {
			return fmt.Errorf("the hash chain breaks at record %d: it is not as it was stored", r.Seq)
		}
		v.Link = hex.EncodeToString(r.Link)
		seen(r.Seq, v.Link)
		return nil
	}
	limitMemory := func() error {
		archive.checkpointIfLarge(state)
		return nil
	}
	if err := foldRest(ctx, db, state, checkRow, limitMemory); err != nil {
		return nil, err
	}
	checkpoint, err := db.Checkpoint(ctx)
	if err != nil {
		return nil, err
	}
	if checkpoint.Seq > v.Records {
		return nil, fmt.Errorf("the log ends at record %d, but once reached %d", v.Records, checkpoint.Seq)
	}
	return state, resumeLevel(ctx, db, state)
}

func decryptAllTexts(ctx context.Context, db store.Reader, s sealer) (count int64, err error) {
	var after int64
	for {
		texts, err := db.Texts(ctx, after, textBatch)
		if len(texts) == 0 {
			return count, err
		}
		for _, text := range texts {
			if _, err := s.open(text.Seq, text.Sealed); err != nil {
				return count, fmt.Errorf("the text of record %d cannot be decrypted: %w", text.Seq, err)
			}
			after = text.Seq
			count++
		}
	}
}

func compareWithStart(ctx context.Context, db store.Reader, rebuilt *domain.State) error {
	if rebuilt.Plan() == nil {
		return nil
	}
	started, err := loadReadOnly(ctx, db)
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
