package records

import (
	"encoding/json"
	gosync "sync"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

const (
	maxSyncRecords = 500
	// backlogSlots is how many batches are read ahead of the writer under heavy load. It is enough to fill a commit.
	backlogSlots = 128
	// minBacklogBytes is more than a poll or a single tap takes, so those never wait for a slot.
	minBacklogBytes = 1 << 10
	// backlogBodyTimeout is how long a slot is kept for a body to arrive, so that a slow sender holds nobody up.
	backlogBodyTimeout = 250 * time.Millisecond
)

var syncLimits = batchLimits{maxSyncRecords, api.MaxBatchBytes}

func (h *Handlers) postSync(c echo.Context) error {
	body, err := h.readSync(c)
	if err != nil {
		return err
	}
	return h.answerBatch(c, body, func(records []json.RawMessage) (sync.Reply, error) {
		return h.Log.Submit(c.Request().Context(), api.Caller(c).Author, records)
	})
}

// readSync reads a sync's body. Under heavy load it first waits for a slot, which is held until the reply starts. A
// batch that waits stays in the kernel's buffers, where it costs far less. A large one waits for a decode slot instead.
func (h *Handlers) readSync(c echo.Context) (batch, error) {
	r := c.Request()
	if r.ContentLength < minBacklogBytes || api.MayBeLarge(r) || !h.Gate.UnderHeavyLoad() {
		return readBatch(c, syncLimits)
	}
	if err := h.backlog.Acquire(r.Context(), 1); err != nil {
		return batch{}, err
	}
	releaseSlot := gosync.OnceFunc(func() { h.backlog.Release(1) })
	c.Response().Before(releaseSlot) // Every request is answered, even after a panic.
	timeout := time.AfterFunc(backlogBodyTimeout, releaseSlot)
	defer timeout.Stop()
	return readBatch(c, syncLimits)
}
