package sync

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"database/sql"
	"encoding/binary"
	"errors"
	"hash"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/sync/keys"
)

// LinkBytes is the length of a link.
const LinkBytes = 16

// chain links each row to all before it, with a key, so that Verify notices a row changed, dropped or
// put in by someone who has only the database. Patient text is not in it, since that is erased in time.
type chain struct {
	mac     hash.Hash
	message []byte
}

func newChain(k *keys.Keys) *chain { return &chain{mac: hmac.New(sha256.New, k.For("log chain"))} }

// link is part of the stored format.
func (c *chain) link(before []byte, r *Row) []byte {
	m, a := c.message[:0], &r.Author
	m = append(m, before...)
	for _, n := range [...]int64{r.Seq, r.token, bit(r.HasText), bit(r.Resent)} {
		m = binary.AppendVarint(m, n)
	}
	for _, t := range [...]time.Time{r.At, r.DeviceAt, r.Received} {
		m = binary.AppendVarint(binary.AppendVarint(m, t.Unix()), int64(t.Nanosecond()))
	}
	for _, text := range [...]string{r.ID, r.Kind, a.ID, a.Name, string(a.Role), a.Unit, a.Hospital, string(r.Result), string(r.Code), r.Message, r.flagText()} {
		m = appendCounted(m, text)
	}
	c.message = appendCounted(appendCounted(m, []byte(r.Data)), r.digest)
	c.mac.Reset()
	c.mac.Write(c.message)
	return c.mac.Sum(nil)[:LinkBytes]
}

func appendCounted[T string | []byte](to []byte, text T) []byte {
	return append(binary.AppendUvarint(to, uint64(len(text))), text...)
}

func bit(on bool) int64 {
	if on {
		return 1
	}
	return 0
}

const (
	// unchainedSetting is set by the migration that brought in links, until the older rows have theirs.
	unchainedSetting = "unchained"
	// lateSetting is when those were linked, and stands before the first row. So someone who strips
	// the links, to have an edited log linked again, cannot hide that it was.
	lateSetting = "chained"
)

// chainOldRows links a log that was stored before there were links.
func (l *Log) chainOldRows(ctx context.Context) error {
	if pending, err := Setting(ctx, l.folder.Read, unchainedSetting); err != nil || pending == "" {
		return err
	}
	return Transact(ctx, l.folder.Write, func(tx *sql.Tx) error {
		update, err := tx.PrepareContext(ctx, `UPDATE records SET link = ? WHERE seq = ?`) //nolint:sqlclosecheck // The transaction's end closes it.
		if err != nil {
			return err
		}
		now := l.clock.Now().UTC().Format(time.RFC3339)
		slog.Warn("the log is being given its hash chain, which is expected only after an upgrade, or the restore of a backup from before one")
		link := []byte(now)
		if err := l.store.after(ctx, 0, -1, func(r Row) error {
			link = l.chain.link(link, &r)
			_, err := update.Exec(link, r.Seq)
			return err
		}); err != nil {
			return err
		}
		return errors.Join(SetSetting(ctx, tx, unchainedSetting, ""), SetSetting(ctx, tx, lateSetting, now))
	})
}
