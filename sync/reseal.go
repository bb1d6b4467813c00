package sync

import (
	"context"
	"database/sql"
	"log/slog"
)

// resealing is how far the texts have been brought under a generation of keys. Each batch stores it.
type resealing struct {
	Newest  string `json:"newest"`
	Through int64  `json:"through"`
	Done    bool   `json:"done"`
}

// ResealTexts brings all patient text under the newest key, and counts the texts that it changed. It
// may run while the folder is served, and carries on where an earlier call was stopped.
func (f *Folder) ResealTexts(ctx context.Context) (count int, err error) {
	var progress resealing
	if err := readJSONSetting(ctx, f.Read, "resealed", &progress); err != nil {
		return 0, err
	}
	if newest := f.Keys.Stage().Newest; progress.Newest != newest {
		progress = resealing{Newest: newest}
	}
	for s := newSealer(f.Keys); !progress.Done; {
		var n int
		if err := f.scrubbing(ctx, func(tx *sql.Tx) (err error) { n, err = s.resealBatch(ctx, tx, &progress); return err }); err != nil {
			return count, err
		}
		count += n
	}
	if count > 0 {
		// If the WAL is busy, the old texts are overwritten at its next checkpoint.
		_, err = f.EmptyWAL(ctx)
	}
	return count, err
}

// resealBatch keeps each text's length, so that SQLite overwrites it where it lies.
func (s sealer) resealBatch(ctx context.Context, tx *sql.Tx, progress *resealing) (int, error) {
	resealed := map[int64][]byte{}
	progress.Done = true
	err := Each(ctx, tx, func(rows *sql.Rows) error {
		var sealed []byte
		if err := rows.Scan(&progress.Through, &sealed); err != nil {
			return err
		}
		progress.Done = false
		if text, err := s.open(progress.Through, sealed); err == nil {
			resealed[progress.Through] = s.seal(progress.Through, text)
		} else {
			slog.Warn("a text cannot be decrypted, and is left as it is", "seq", progress.Through)
		}
		return nil
	}, `SELECT seq, sealed FROM texts WHERE seq > ? ORDER BY seq LIMIT ?`, progress.Through, textBatch)
	if err != nil {
		return 0, err
	}
	for seq, sealed := range resealed {
		if _, err := tx.ExecContext(ctx, `UPDATE texts SET sealed = ? WHERE seq = ?`, sealed, seq); err != nil {
			return 0, err
		}
	}
	return len(resealed), setJSONSetting(ctx, tx, "resealed", progress)
}
