package sync

import (
	"errors"
	"fmt"
	"log/slog"
	"runtime"
	"slices"
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// maxGroup bounds the records of one commit, and so how long readers wait.
	maxGroup = 2000
	// maxTurns is enough batches to fill the next commit while this one is written.
	maxTurns = 256
	// idleTick is how often a quiet log judges again, so that finished things leave the view.
	idleTick = time.Minute
	// retryAfter keeps a failing disk from being tried in a tight loop.
	retryAfter = time.Second
)

// job is one caller's part in a commit: a batch of records, or a change of the server's own.
type job struct {
	author domain.Author
	offers []offer
	change func(*domain.State, time.Time) error

	cursor   string
	rejected error
	done     chan error
}

// spentJobs saves the largest thing that a record would leave for the garbage collector.
var spentJobs = gosync.Pool{New: func() any { return &job{done: make(chan error, 1)} }}

func newJob(author domain.Author, records int) *job {
	j := spentJobs.Get().(*job)
	j.author, j.offers = author, slices.Grow(j.offers, records)[:records]
	return j
}

// release is for once the writer has answered, or if it never took the job.
func (j *job) release() {
	clear(j.offers)
	*j = job{offers: j.offers[:0], done: j.done}
	spentJobs.Put(j)
}

// run is the only writer. Jobs that arrive during one commit share the next, and its wait for the disk.
func (l *Log) run() {
	defer close(l.closed)
	for wake := l.nextWake(); ; {
		var group []*job
		select {
		case <-l.stop:
			return
		case j := <-l.jobs:
			group = l.gather(j)
		case <-l.clock.Until(wake):
			if l.clock.Now().Before(wake) {
				continue
			}
		}
		err := l.commit(group)
		if err != nil {
			slog.Error("commit failed", "error", err)
			l.health.failed(err)
			err = fmt.Errorf("%w: %w", ErrUnavailable, err)
		}
		busy := len(l.turns) > len(group)
		for _, j := range group {
			j.done <- errors.Join(err, j.rejected)
		}
		l.mu.Lock()
		l.tidy(busy)
		l.mu.Unlock()
		wake = l.nextWake()
	}
}

func (l *Log) gather(first *job) []*job {
	runtime.Gosched() // Requests that are ready to run join this commit.
	group := []*job{first}
	for n := len(first.offers); n < maxGroup; {
		select {
		case j := <-l.jobs:
			group, n = append(group, j), n+len(j.offers)
		default:
			return group
		}
	}
	return group
}

func (l *Log) nextWake() time.Time {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.state == nil || l.Health().Fault != nil {
		return l.clock.Now().Add(retryAfter)
	}
	wake := l.clock.Now().Add(idleTick)
	if timer, ok := l.state.NextTimer(); ok && timer.Before(wake) {
		return timer
	}
	return wake
}

func recordsIn(group []*job) (n int) {
	for _, j := range group {
		n += len(j.offers)
	}
	return n
}
