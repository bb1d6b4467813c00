package sync

import (
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Health is how the log has fared since it was opened.
type Health struct {
	// Seq is the position of the last record.
	Seq int64
	// Commits counts those that reached the disk, and Committing is the time that they took.
	Commits    int64
	Committing time.Duration
	Failures   int64
	// Fault is why a commit failed, until the disk has taken a write again.
	Fault error
	// Stored, Refused and Review count new records by their result.
	Stored, Refused, Review int64
}

type healthCounter struct {
	mu gosync.Mutex
	Health
}

// Health never waits for a commit.
func (l *Log) Health() Health {
	l.health.mu.Lock()
	defer l.health.mu.Unlock()
	return l.health.Health
}

func (h *healthCounter) failed(err error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.Failures++
	h.Fault = err
}

func (h *healthCounter) recovered() {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.Fault = nil
}

func (h *healthCounter) committed(seq int64, written []domain.Entry, took time.Duration) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.Seq = seq
	if len(written) == 0 {
		return
	}
	h.Commits++
	h.Committing += took
	for _, entry := range written {
		switch entry.Result {
		case domain.Stored:
			h.Stored++
		case domain.Refused:
			h.Refused++
		case domain.Review:
			h.Review++
		}
	}
}
