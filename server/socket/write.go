package socket

import (
	"errors"
	"os"
	"sync"
	"time"

	"github.com/surgeline/surgeline/sync/feed"
)

const (
	// maxWrite is where a write stops gathering frames.
	maxWrite = 64 << 10
	// maxReused is the largest buffer that is kept for another write. It holds a large county's snapshot.
	maxReused = 1 << 20
)

// send queues a frame, and never waits.
func (l *line) send(frame feed.Frame) {
	l.mu.Lock()
	full, idle := len(l.queue) >= l.hub.Limits.Queued, !l.writing && !l.ended
	if !full && !l.ended {
		l.queue, l.writing = append(l.queue, frame), true
	}
	l.mu.Unlock()
	if full {
		l.end(behind)
	} else if idle {
		l.hub.writers.add(l)
	}
}

// takeQueue gives up the line if nothing is queued.
func (l *line) takeQueue() (frames []feed.Frame) {
	l.mu.Lock()
	defer l.mu.Unlock()
	frames, l.queue, l.writing = l.queue, nil, len(l.queue) > 0
	return frames
}

var buffers = sync.Pool{New: func() any { return new([]byte) }}

// flush writes until the queue is empty. Each write holds whole frames, so gorilla's own control frames fall between them.
func (l *line) flush() {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	for frames := l.takeQueue(); len(frames) > 0; {
		out := (*buffer)[:0]
		for ; len(frames) > 0 && len(out) < maxWrite; frames = frames[1:] {
			out = appendFrame(out, frames[0], l.deflates)
		}
		if cap(out) <= maxReused {
			*buffer = out
		}
		if !l.vouch() || !l.write(out) {
			return
		}
		if len(frames) == 0 {
			frames = l.takeQueue()
		}
	}
}

// write adds a ping when one is due, which then costs no packet of its own.
func (l *line) write(out []byte) bool {
	now, limits, conn := time.Now(), l.hub.Limits, l.conn.NetConn()
	if now.Sub(l.pinged) >= limits.Ping {
		out, l.pinged = appendPing(out), now
	}
	err := conn.SetWriteDeadline(now.Add(limits.Write + time.Duration(len(out)/limits.SlowestLink)*time.Second))
	if err == nil {
		_, err = conn.Write(out)
	}
	if errors.Is(err, os.ErrDeadlineExceeded) {
		l.end(stalled)
	} else if err != nil {
		l.end(peerLeft)
	}
	return err == nil
}

// writers flushes lines on as few goroutines as will do. While any line is waiting, a spare goroutine
// is ready to run, and takes over if one blocks on a reader that has stopped.
type writers struct {
	mu      sync.Mutex
	waiting []*line
	spare   bool
}

func (w *writers) add(l *line) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.waiting = append(w.waiting, l)
	w.keepSpare()
}

func (w *writers) keepSpare() {
	if !w.spare && len(w.waiting) > 0 {
		w.spare = true
		go w.work()
	}
}

func (w *writers) work() {
	for l := w.next(true); l != nil; l = w.next(false) {
		l.flush()
	}
}

func (w *writers) next(wasSpare bool) (l *line) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if len(w.waiting) > 0 {
		l, w.waiting[0], w.waiting = w.waiting[0], nil, w.waiting[1:]
	}
	w.spare = w.spare && !wasSpare
	w.keepSpare()
	return l
}
