package load

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

// Crowd is many open sockets, all being read.
type Crowd struct {
	size    int
	awaited atomic.Pointer[wait]
	failed  chan error

	// frames has each message decoded once, as most sockets get the same bytes.
	mu     sync.RWMutex
	frames map[string]Frame
}

// Arrival is when the last socket had a level, and the frame that brought it to the first token's.
type Arrival struct {
	Last  time.Time
	Frame []byte
}

type wait struct {
	Arrival
	level   string
	missing atomic.Int64
	done    chan struct{}
}

// Gather opens a socket for each token, a hundred at a time, and returns once each has its snapshot. They close when
// ctx ends.
func Gather(ctx context.Context, port int, tokens []string) (*Crowd, error) {
	c := &Crowd{size: len(tokens), failed: make(chan error, len(tokens)), frames: map[string]Frame{}}
	opening, groupCtx := errgroup.WithContext(ctx)
	opening.SetLimit(100)
	for n, token := range tokens {
		opening.Go(func() error {
			if groupCtx.Err() != nil {
				return groupCtx.Err()
			}
			s, err := Join(ctx, port, token, n)
			if err == nil {
				go func() { c.failed <- c.read(s, n == 0) }()
			}
			return err
		})
	}
	return c, opening.Wait()
}

// Join opens the nth of many sockets, which closes when ctx ends, and takes its snapshot. One in a hundred is decoded.
func Join(ctx context.Context, port int, token string, n int) (*Socket, error) {
	s, err := Open(ctx, port, token)
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, s.Close)
	defer time.AfterFunc(Patience, s.Close).Stop()
	first, err := s.Next()
	if err != nil || n%100 > 0 {
		return s, err
	}
	f, err := first.Decode()
	if err == nil && f.Type != "snapshot" {
		err = fmt.Errorf("a socket began with %q, not a snapshot", f.Type)
	}
	return s, err
}

func (c *Crowd) read(s *Socket, first bool) error {
	var met *wait
	for {
		m, err := s.Next()
		if err != nil {
			return err
		}
		f, err := c.decode(m)
		if err != nil {
			return err
		}
		if w := c.awaited.Load(); w != met && f.State.Level.ID == w.level {
			met = w
			if first {
				w.Frame = f.Text
			}
			w.arrive()
		}
	}
}

func (w *wait) arrive() {
	if w.missing.Add(-1) == 0 {
		w.Last = time.Now()
		close(w.done)
	}
}

func (c *Crowd) decode(m Message) (f Frame, err error) {
	c.mu.RLock()
	f, known := c.frames[string(m.Payload)]
	c.mu.RUnlock()
	if !known {
		c.mu.Lock()
		defer c.mu.Unlock()
		f, known = c.frames[string(m.Payload)]
		if !known {
			f, err = m.Decode()
			c.frames[string(m.Payload)] = f
		}
	}
	return f, err
}

// Await does something, and waits until every socket has been told that a level is in force.
func (c *Crowd) Await(level string, cause func() error) (Arrival, error) {
	w := &wait{level: level, done: make(chan struct{})}
	w.missing.Store(int64(c.size))
	c.awaited.Store(w)
	if err := cause(); err != nil {
		return Arrival{}, err
	}
	select {
	case <-w.done:
		return w.Arrival, nil
	case err := <-c.failed:
		return Arrival{}, err
	case <-time.After(Patience):
		return Arrival{}, fmt.Errorf("%d of %d sockets never heard of level %s", w.missing.Load(), c.size, level)
	}
}
