package sync

import (
	"context"
	"database/sql"
	"errors"

	"github.com/surgeline/surgeline/domain"
)

// readerRoom is how many records a Reader recalls before it lets them go again.
const readerRoom = 200_000

// Reader has a state of its own, for a long read that holds up no commit. It works while another
// process serves the folder, holds nothing of the database between calls, and is for one goroutine.
type Reader struct {
	*Folder
	// lent is the transaction of the View under way.
	lent  struct{ Querier }
	state *domain.State
	// edition names the checkpoint that the state came from, and opened is how many records it held then.
	edition string
	opened  int
}

// Reader reads nothing until it is used.
func (f *Folder) Reader() *Reader { return &Reader{Folder: f} }

// View lends the state as of the first call, or later. It may be another one each time.
func (r *Reader) View(look func(*domain.State) error) error {
	ctx := context.Background()
	return Transact(ctx, r.Read, func(tx *sql.Tx) error {
		r.lent.Querier = tx
		s := &store{&r.lent}
		edition, err := archive{*s}.edition(ctx)
		if err != nil {
			return err
		}
		if r.state == nil || edition != r.edition || r.state.InMemory() > r.opened+readerRoom {
			state, err := s.fromCheckpoint(ctx)
			if err != nil {
				return err
			}
			r.state, r.edition, r.opened = state, edition, state.InMemory()
		}
		return errors.Join(look(r.state), r.state.Err())
	})
}

func (s *store) fromCheckpoint(ctx context.Context) (*domain.State, error) {
	return pastFaults(func(setAside []int64) (*domain.State, error) {
		state, err := archive{*s}.reopen(ctx)
		if err != nil {
			return nil, err
		}
		state.SetAside(setAside...)
		if err := s.fold(ctx, state, nil, nil); err != nil {
			return nil, err
		}
		return state, s.resume(ctx, state)
	})
}
