package sync

import (
	"errors"
	"fmt"
	"log/slog"
	"runtime"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// maxGroupRecords bounds the records of one commit, and so how long readers wait.
	maxGroupRecords = 2000
	// maxParsedBatches is enough to fill the next commit while this one is written.
	maxParsedBatches = 128
	// idleTick is how often a quiet log commits anyway, so that finished things leave the view.
	idleTick = time.Minute
	// retryAfter keeps a failing disk from being tried in a tight loop.
	retryAfter = time.Second
)

// job is one caller's part in a commit: a batch of records, or a change of the server's own.
type job struct {
	author  domain.Author
	records []pendingRecord
	change  func(*domain.State, time.Time) error

	// committed counts the records that earlier commits stored, and applied adds those of the commit under way.
	committed, applied int

	cursor    string
	changeErr error
	done      chan error
}

func (j *job) uncommitted() []pendingRecord { return j.records[j.committed:] }

// runWriter is the only goroutine that commits. Jobs that arrive during one commit share the next, and so share its
// wait for the disk.
func (l *Log) runWriter() {
	defer close(l.closed)
	var group []*job
	for {
		if len(group) == 0 {
			first, open := l.awaitWork(l.nextWake())
			if !open {
				return
			}
			group = first
		}
		group = l.commitAndAnswer(l.addWaitingJobs(group))
	}
}

// awaitWork returns with a job, or with none when a timer is due or the clock has jumped.
func (l *Log) awaitWork(wake time.Time) (group []*job, open bool) {
	// The log's time can differ from the clock's, so the wait is converted to the clock's.
	deadline := l.clock.Now().Add(wake.Sub(l.Now()))
	for {
		select {
		case <-l.stop:
			return nil, false
		case j := <-l.jobs:
			return []*job{j}, true
		case <-l.clock.Until(deadline):
			due := !l.clock.Now().Before(deadline)
			if due || l.Health().Fault == nil && l.watch.changedSince(l.savedClock.version) {
				return nil, true
			}
		}
	}
}

// addWaitingJobs takes at least one new job if there is any, so that unfinished batches cannot keep the rest out.
func (l *Log) addWaitingJobs(group []*job) []*job {
	runtime.Gosched() // Lets the requests that are ready to run join this commit.
	records := countUncommitted(group)
	for {
		select {
		case j := <-l.jobs:
			group = append(group, j)
			records += len(j.records)
		default:
			return group
		}
		if records >= maxGroupRecords {
			return group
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
	othersWait := len(l.parsedBatches) > len(group)
	for _, j := range group {
		j.committed = j.applied
		if err == nil && len(j.uncommitted()) > 0 {
			unfinished = append(unfinished, j)
		} else {
			j.done <- errors.Join(err, j.changeErr)
		}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.checkpointIfDue(othersWait)
	return unfinished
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

func countUncommitted(group []*job) (records int) {
	for _, j := range group {
		records += len(j.uncommitted())
	}
	return records
}
