package sync

import (
	"context"
	"log/slog"

	"github.com/surgeline/surgeline/sync/internal/store"
)

const resealSetting = "resealed"

// resealProgress is how far the texts have been encrypted again with one generation of keys. Each batch stores it.
type resealProgress struct {
	Newest  string `json:"newest"`
	Through int64  `json:"through"`
	Done    bool   `json:"done"`
}

// ResealTexts encrypts all patient text again with the newest key, and counts the texts that it changed. It may run
// while the folder is served, and carries on where an earlier call was stopped.
func (f *Folder) ResealTexts(ctx context.Context) (count int, err error) {
	var progress resealProgress
	if err := readJSONSetting(ctx, f.store, resealSetting, &progress); err != nil {
		return 0, err
	}
	if newest := f.Keys.Stage().Newest; progress.Newest != newest {
		progress = resealProgress{Newest: newest}
	}
	s := newSealer(f.Keys)
	for !progress.Done {
		var inBatch int
		err := f.eraseThenPause(ctx, func(tx store.Writer) (err error) {
			inBatch, err = s.resealBatch(ctx, tx, &progress)
			return err
		})
		if err != nil {
			return count, err
		}
		count += inBatch
	}
	if count > 0 {
		// If the WAL is busy, the old texts are overwritten at its next checkpoint.
		_, err = f.EmptyWAL(ctx)
	}
	return count, err
}

// resealBatch keeps each text's length, so that the new text overwrites the old one on the disk.
func (s sealer) resealBatch(ctx context.Context, tx store.Writer, progress *resealProgress) (count int, err error) {
	texts, err := tx.Texts(ctx, progress.Through, textBatch)
	if err != nil {
		return 0, err
	}
	progress.Done = len(texts) == 0
	for _, text := range texts {
		progress.Through = text.Seq
		plain, err := s.open(text.Seq, text.Sealed)
		if err != nil {
			slog.Warn("a text cannot be decrypted, and is left as it is", "seq", text.Seq)
			continue
		}
		if err := tx.ReplaceText(ctx, store.Text{Seq: text.Seq, Sealed: s.seal(text.Seq, plain)}); err != nil {
			return 0, err
		}
		count++
	}
	return count, setJSONSetting(ctx, tx, resealSetting, progress)
}
