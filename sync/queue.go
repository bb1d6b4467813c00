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
	// A batch's turn in one commit is at least leastTurn records. Past that it ends after usualTurn, if others are waiting.
	leastTurn, usualTurn = 64, 3 * time.Millisecond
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

	// stored is how many of the offers earlier commits have taken, and reached how many with this one.
	stored, reached int

	cursor   string
	rejected error
	done     chan error
}

func (j *job) waiting() []offer { return j.offers[j.stored:] }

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
	var unfinished []*job
	for wake := l.nextWake(); ; wake = l.nextWake() {
		group := unfinished
		if len(group) == 0 {
			first, open := l.awaitWork(wake)
			if !open {
				return
			}
			group = first
		}
		unfinished = l.commitAndAnswer(l.gather(group))
	}
}

// awaitWork returns with a job, or with none when a timer is due or the clock has jumped.
func (l *Log) awaitWork(wake time.Time) (group []*job, open bool) {
	// Counting down from here works even while the log keeps its own time.
	deadline := l.clock.Now().Add(wake.Sub(l.Now()))
	for {
		select {
		case <-l.stop:
			return nil, false
		case j := <-l.jobs:
			return []*job{j}, true
		case <-l.clock.Until(deadline):
			if !l.clock.Now().Before(deadline) || l.Health().Fault == nil && l.watch.changedSince(l.clockSaved.edition) {
				return nil, true
			}
		}
	}
}

// commitAndAnswer gives the batches that have records left for the next commit.
func (l *Log) commitAndAnswer(group []*job) (unfinished []*job) {
	err := l.commit(group)
	if err != nil {
		slog.Error("commit failed", "error", err)
		l.health.failed(err)
		err = fmt.Errorf("%w: %w", ErrUnavailable, err)
	}
	busy := len(l.turns) > len(group)
	for _, j := range group {
		j.stored = j.reached
		if err == nil && len(j.waiting()) > 0 {
			unfinished = append(unfinished, j)
		} else {
			j.done <- errors.Join(err, j.rejected)
		}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.tidy(busy)
	return unfinished
}

func (l *Log) gather(group []*job) []*job {
	runtime.Gosched() // Requests that are ready to run join this commit.
	// Each commit takes at least one new job, so that unfinished batches cannot keep the rest out.
	for n, fresh := recordsIn(group), 0; n < maxGroup || fresh == 0; fresh++ {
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
		return l.Now().Add(retryAfter)
	}
	wake := l.Now().Add(idleTick)
	if timer, ok := l.state.NextTimer(); ok && timer.Before(wake) {
		return timer
	}
	return wake
}

func recordsIn(group []*job) (n int) {
	for _, j := range group {
		n += len(j.waiting())
	}
	return n
}
