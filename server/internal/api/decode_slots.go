package api

import (
	"bytes"
	"context"
	gosync "sync"
	"time"

	"golang.org/x/sync/semaphore"
)

const (
	// senderDecodeBytes is the weight of one sender's bodies that is decoded at once, and decodeBytes of everyone's.
	senderDecodeBytes = MaxBatchBytes
	decodeBytes       = 2 * senderDecodeBytes
	// maxSlotWait is how long a body waits for a slot before its sender is told to try again.
	maxSlotWait = 20 * time.Second
)

// The weight of one byte of a body. A batch is only split into its records, while any other body becomes a tree or a
// table many times its size.
const BatchWeight, documentWeight = 1, 16

var gzipMagic, zipMagic = []byte("\x1f\x8b"), []byte("PK\x03\x04")

// decodeWeight is zero for a small body, which never waits. A compressed one may unpack to any size, so it weighs the
// most.
func decodeWeight(body []byte, weightPerByte int) int64 {
	switch {
	case bytes.HasPrefix(body, gzipMagic), bytes.HasPrefix(body, zipMagic):
		return senderDecodeBytes
	case len(body) <= SmallBodyBytes:
		return 0
	}
	return int64(min(len(body)*weightPerByte, senderDecodeBytes))
}

// decodeSlots limits the bytes that are being decoded. A body first waits for its sender's share and then for
// everyone's, so one sender never has more than its share in front of another's.
type decodeSlots[K comparable] struct {
	all *semaphore.Weighted

	mu      gosync.Mutex
	senders map[K]*senderShare
}

type senderShare struct {
	*semaphore.Weighted
	// bodies counts those that have a slot or wait for one.
	bodies int
}

func newDecodeSlots[K comparable]() *decodeSlots[K] {
	return &decodeSlots[K]{all: semaphore.NewWeighted(decodeBytes), senders: map[K]*senderShare{}}
}

func (d *decodeSlots[K]) acquire(ctx context.Context, sender K, weight int64) error {
	ctx, cancel := context.WithTimeout(ctx, maxSlotWait)
	defer cancel()
	share := d.count(sender, 1)
	if err := share.Acquire(ctx, weight); err != nil {
		d.count(sender, -1)
		return err
	}
	if err := d.all.Acquire(ctx, weight); err != nil {
		d.count(sender, -1).Release(weight)
		return err
	}
	return nil
}

func (d *decodeSlots[K]) release(sender K, weight int64) {
	d.all.Release(weight)
	d.count(sender, -1).Release(weight)
}

// count changes a sender's number of bodies, and forgets a sender that has none.
func (d *decodeSlots[K]) count(sender K, change int) *senderShare {
	d.mu.Lock()
	defer d.mu.Unlock()
	share := d.senders[sender]
	if share == nil {
		share = &senderShare{Weighted: semaphore.NewWeighted(senderDecodeBytes)}
		d.senders[sender] = share
	}
	share.bodies += change
	if share.bodies == 0 {
		delete(d.senders, sender)
	}
	return share
}
