package sync

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"hash"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/sync/internal/store"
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

// link hashes a row together with the link before it. What it hashes is part of the stored format.
func (c *chain) link(before []byte, r *store.Row) []byte {
	m, a := c.message[:0], &r.Author
	m = append(m, before...)
	for _, n := range [...]int64{r.Seq, r.Token, bit(r.HasText), bit(r.Resent)} {
		m = binary.AppendVarint(m, n)
	}
	for _, t := range [...]time.Time{r.At, r.DeviceAt, r.Received} {
		m = binary.AppendVarint(binary.AppendVarint(m, t.Unix()), int64(t.Nanosecond()))
	}
	for _, text := range [...]string{
		r.ID, r.Kind, a.ID, a.Name, string(a.Role), a.Unit, a.Hospital,
		string(r.Result), string(r.Code), r.Message, r.FlagText(),
	} {
		m = appendCounted(m, text)
	}
	c.message = appendCounted(appendCounted(m, []byte(r.Data)), r.Digest)
	return hashOf(c.mac, c.message)[:LinkBytes]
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
	// lateSetting is when those rows were linked. It is hashed in place of a link before the first row, so someone who
	// removes the links, to have an edited log linked again, cannot hide that this happened.
	lateSetting = "chained"
)

// chainOldRows links a log that was stored before there were links.
func (l *Log) chainOldRows(ctx context.Context) error {
	if pending, err := l.store.Setting(ctx, unchainedSetting); err != nil || pending == "" {
		return err
	}
	slog.Warn("the log is being given its hash chain, which is expected only after an upgrade, " +
		"or the restore of a backup from before one")
	now := l.clock.Now().UTC().Format(time.RFC3339)
	return l.store.Write(ctx, func(tx store.Writer) error {
		link := []byte(now)
		err := visitRows(ctx, tx, 0, -1, func(r *store.Row) error {
			link = l.chain.link(link, r)
			return tx.SetLink(ctx, r.Seq, link)
		})
		if err != nil {
			return err
		}
		return errors.Join(tx.SetSetting(ctx, unchainedSetting, ""), tx.SetSetting(ctx, lateSetting, now))
	})
}
