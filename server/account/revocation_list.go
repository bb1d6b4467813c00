package account

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"math"
	"os"
	"path/filepath"
	gosync "sync"
	"sync/atomic"
	"time"
)

// EndingsFile lists the sign-ins that have ended. It stands beside the database so that a restore
// does not bring them back, and so that a command can tell a running server without a query.
const EndingsFile = "ended-sign-ins.txt"

// Noticed is the longest that a running server takes to see a sign-in ended by another process.
const Noticed = 100 * time.Millisecond

// forever is the epoch of a device whose sign-in is over.
const forever int64 = math.MaxInt64

// revocation voids the tokens of a device or an account that are from before an epoch.
type revocation struct {
	id    string
	epoch int64
}

// revocationList holds every revocation in memory, so that checking a token needs no query and no lock.
type revocationList struct {
	path   string
	epochs gosync.Map
	// next is closed, and replaced, whenever one is added.
	next atomic.Pointer[chan struct{}]

	opened time.Time
	// lastRead is when the file was last read, as the time since opened.
	lastRead atomic.Int64
	mu       gosync.Mutex
	offset   int64
}

func openRevocationList(dir string) (*revocationList, error) {
	l := &revocationList{path: filepath.Join(dir, EndingsFile), opened: time.Now()}
	l.next.Store(new(make(chan struct{})))
	return l, l.readNewLines()
}

func (l *revocationList) epoch(id string) int64 {
	stored, _ := l.epochs.Load(id)
	epoch, _ := stored.(int64)
	return epoch
}

func (l *revocationList) revokes(account, device string, epoch int64) bool {
	l.catchUp()
	return epoch < l.epoch(account) || l.epoch(device) == forever
}

// merge adds revocations, and reports whether any was new. It needs mu, except while the store is being opened.
func (l *revocationList) merge(ended ...revocation) (changed bool) {
	for _, each := range ended {
		if each.epoch > l.epoch(each.id) {
			l.epochs.Store(each.id, each.epoch)
			changed = true
		}
	}
	return changed
}

func (l *revocationList) announce(ended []revocation) {
	if l.merge(ended...) {
		close(*l.next.Swap(new(make(chan struct{}))))
	}
}

// add takes effect even if the file cannot be written, as the database has the revocations too.
func (l *revocationList) add(ended ...revocation) {
	if len(ended) == 0 {
		return
	}
	l.mu.Lock()
	l.announce(ended)
	l.mu.Unlock()
	if err := l.write(ended); err != nil {
		slog.Error("an ended sign-in could not be listed, so a restore would undo it", "error", err)
	}
}

func (l *revocationList) write(ended []revocation) error {
	lines := []byte{'\n'} // The last write may have been cut short.
	for _, each := range ended {
		lines = fmt.Appendf(lines, "%s %d\n", each.id, each.epoch)
	}
	f, err := os.OpenFile(l.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	_, err = f.Write(lines)
	return errors.Join(err, f.Sync(), f.Close())
}

// catchUp reads what other processes have added to the file, at most once in each Noticed.
func (l *revocationList) catchUp() {
	due := func() bool { return time.Since(l.opened)-time.Duration(l.lastRead.Load()) >= Noticed }
	if !due() {
		return
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if began := time.Since(l.opened); due() {
		_ = l.readNewLines() // Open has shown that it can be read, and the next look tries again.
		l.lastRead.Store(int64(began))
	}
}

// readNewLines takes in the whole lines that were added since it last ran.
func (l *revocationList) readNewLines() error {
	f, err := os.OpenFile(l.path, os.O_RDONLY|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	defer f.Close()
	if info, err := f.Stat(); err == nil && info.Size() < l.offset {
		l.offset = 0
	}
	added, err := io.ReadAll(io.NewSectionReader(f, l.offset, math.MaxInt32))
	added = added[:bytes.LastIndexByte(added, '\n')+1]
	var ended []revocation
	for line := range bytes.Lines(added) {
		var each revocation
		if n, _ := fmt.Sscan(string(line), &each.id, &each.epoch); n == 2 {
			ended = append(ended, each)
		}
	}
	l.offset += int64(len(added))
	l.announce(ended)
	return err
}
