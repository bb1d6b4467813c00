package measure

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/floor"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

// subject is a server being measured, with what it has acknowledged.
type subject struct {
	*rig.Process
	dir    string
	ledger load.Ledger
	// began is the log's position before any load.
	began  int64
	stored func() ([]string, error)
}

// startOurs serves a copy of a folder.
func (b *Bench) startOurs(ctx context.Context, f rig.Folder) (*subject, error) {
	f, err := f.Copy(b.newDir())
	if err != nil {
		return nil, err
	}
	return b.serve(ctx, f)
}

// startCopy serves a copy of a folder, and times the start alone.
func (b *Bench) startCopy(ctx context.Context, f rig.Folder) (*subject, time.Duration, error) {
	f, err := f.FlushedCopy(b.newDir())
	if err != nil {
		return nil, 0, err
	}
	began := time.Now()
	s, err := b.serve(ctx, f)
	return s, time.Since(began), err
}

// serve returns once the server has given an officer the state.
func (b *Bench) serve(ctx context.Context, f rig.Folder) (*subject, error) {
	p, err := b.Ours.Start(ctx, f.Dir)
	if err != nil {
		return nil, err
	}
	s := &subject{Process: p, dir: f.Dir, ledger: load.Ledger{}}
	s.stored = func() ([]string, error) { return rig.Stored(ctx, f.Dir, s.began) }
	var state struct{ Seq int64 }
	if err := s.get(ctx, f.Officer(), "/state", &state); err != nil {
		p.Kill()
		return nil, err
	}
	s.began = state.Seq
	return s, nil
}

func (b *Bench) startFloor(ctx context.Context) (*subject, error) {
	dir, err := b.emptyDir()
	if err != nil {
		return nil, err
	}
	p, err := b.Floor.Start(ctx, dir)
	storedIDs := func() ([]string, error) { return floor.Stored(ctx, dir) }
	return &subject{Process: p, dir: dir, ledger: load.Ledger{}, stored: storedIDs}, err
}

func (s *subject) get(ctx context.Context, token, path string, into any) error {
	c, err := load.Dial(ctx, s.Port, token)
	if err != nil {
		return err
	}
	defer c.Close()
	reply, err := c.Do("GET /api/v1" + path)
	if err != nil {
		return err
	}
	return json.Unmarshal(reply, into)
}

// audit kills the server, so that only what it had written counts, and compares its database with its receipts.
func (s *subject) audit() error {
	s.Kill()
	ids, err := s.stored()
	if err != nil {
		return err
	}
	return s.ledger.Matches(ids)
}

// finish is audit, for a folder that is not wanted again.
func (s *subject) finish() error { return errors.Join(s.audit(), os.RemoveAll(s.dir)) }
