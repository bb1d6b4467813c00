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
func (c *client) send(frame feed.Frame) {
	c.mu.Lock()
	full, idle := len(c.queue) >= c.hub.Limits.Queued, !c.writing && !c.ended
	if !full && !c.ended {
		c.queue = append(c.queue, frame)
		c.writing = true
	}
	c.mu.Unlock()
	if full {
		c.end(tooSlow)
	} else if idle {
		c.hub.writers.add(c)
	}
}

// takeQueue empties the queue. If it was empty already, the caller stops being the client's writer.
func (c *client) takeQueue() (frames []feed.Frame) {
	c.mu.Lock()
	defer c.mu.Unlock()
	frames = c.queue
	c.queue = nil
	c.writing = len(frames) > 0
	return frames
}

// buffers is shared by all sockets, so that an idle one holds no write buffer.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

// flush writes until the queue is empty. Each write holds whole frames, so gorilla's own control frames fall between
// them.
func (c *client) flush() {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	for frames := c.takeQueue(); len(frames) > 0; {
		out := (*buffer)[:0]
		for ; len(frames) > 0 && len(out) < maxWrite; frames = frames[1:] {
			out = appendFrame(out, frames[0], c.deflates)
		}
		if cap(out) <= maxReused {
			*buffer = out
		}
		if !c.checkToken() || !c.write(out) {
			return
		}
		if len(frames) == 0 {
			frames = c.takeQueue()
		}
	}
}

// write adds a ping when one is due, which then costs no packet of its own.
func (c *client) write(out []byte) bool {
	now, limits, conn := time.Now(), c.hub.Limits, c.conn.NetConn()
	if now.Sub(c.pinged) >= limits.Ping {
		out = appendPing(out)
		c.pinged = now
	}
	err := conn.SetWriteDeadline(now.Add(limits.Write + time.Duration(len(out)/limits.SlowestLink)*time.Second))
	if err == nil {
		_, err = conn.Write(out)
	}
	if errors.Is(err, os.ErrDeadlineExceeded) {
		c.end(stalled)
	} else if err != nil {
		c.end(peerLeft)
	}
	return err == nil
}

// writers flushes clients on as few goroutines as will do. While any client is waiting, a spare goroutine is ready to
// run, and takes over if one blocks on a reader that has stopped.
type writers struct {
	mu      sync.Mutex
	waiting []*client
	spare   bool
}

func (w *writers) add(c *client) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.waiting = append(w.waiting, c)
	w.keepSpare()
}

func (w *writers) keepSpare() {
	if !w.spare && len(w.waiting) > 0 {
		w.spare = true
		go w.work()
	}
}

func (w *writers) work() {
	for c := w.next(true); c != nil; c = w.next(false) {
		c.flush()
	}
}

func (w *writers) next(wasSpare bool) (c *client) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if len(w.waiting) > 0 {
		c = w.waiting[0]
		w.waiting[0] = nil
		w.waiting = w.waiting[1:]
	}
	w.spare = w.spare && !wasSpare
	w.keepSpare()
	return c
}
