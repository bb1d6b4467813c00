package server

import (
	"bytes"
	"context"
	gosync "sync"
	"time"

	"golang.org/x/sync/semaphore"
)

const (
	// senderDecodeBytes is the weight of one sender's large bodies that is worked on at once, and decodeBytes of everyone's.
	senderDecodeBytes = maxSyncBytes
	decodeBytes       = 2 * senderDecodeBytes
	// decodeTurnWithin is how long a body waits for its turn before its sender is told to try again.
	decodeTurnWithin = 20 * time.Second
)

// The weight of a byte. A batch is only split into its records, but any other body becomes a tree or a table many times its size.
const batchWeight, documentWeight = 1, 16

var gzipMagic, zipMagic = []byte("\x1f\x8b"), []byte("PK\x03\x04")

// decodeWeight is zero for a small body, which never waits. A packed one may unpack to any size, so it weighs the most.
func decodeWeight(body []byte, weightPerByte int) int64 {
	switch {
	case bytes.HasPrefix(body, gzipMagic), bytes.HasPrefix(body, zipMagic):
		return senderDecodeBytes
	case len(body) <= smallBody:
		return 0
	}
	return int64(min(len(body)*weightPerByte, senderDecodeBytes))
}

// decodeTurns bounds the bytes that are being worked on. A sender's bodies queue among themselves first, so however
// many it sends, they put no more than its share in front of anyone else's.
type decodeTurns[K comparable] struct {
	all *semaphore.Weighted

	mu      gosync.Mutex
	senders map[K]*senderShare
}

type senderShare struct {
	*semaphore.Weighted
	// bodies counts those that have a turn or wait for one.
	bodies int
}

func newDecodeTurns[K comparable]() *decodeTurns[K] {
	return &decodeTurns[K]{all: semaphore.NewWeighted(decodeBytes), senders: map[K]*senderShare{}}
}

func (t *decodeTurns[K]) take(ctx context.Context, sender K, weight int64) error {
	ctx, cancel := context.WithTimeout(ctx, decodeTurnWithin)
	defer cancel()
	share := t.count(sender, 1)
	if err := share.Acquire(ctx, weight); err != nil {
		t.count(sender, -1)
		return err
	}
	if err := t.all.Acquire(ctx, weight); err != nil {
		t.count(sender, -1).Release(weight)
		return err
	}
	return nil
}

func (t *decodeTurns[K]) give(sender K, weight int64) {
	t.all.Release(weight)
	t.count(sender, -1).Release(weight)
}

// count changes a sender's number of bodies, and forgets a sender that has none.
func (t *decodeTurns[K]) count(sender K, change int) *senderShare {
	t.mu.Lock()
	defer t.mu.Unlock()
	share := t.senders[sender]
	if share == nil {
		share = &senderShare{Weighted: semaphore.NewWeighted(senderDecodeBytes)}
		t.senders[sender] = share
	}
	share.bodies += change
	if share.bodies == 0 {
		delete(t.senders, sender)
	}
	return share
}
