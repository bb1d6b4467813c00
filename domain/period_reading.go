package domain

import "iter"

// Lender calls look with the state, and holds up commits until it returns.
type Lender func(look func(*State) error) error

// stateReader is a pass over memory in steps, and then over the archive. No checkpoint is made until it ends.
type stateReader struct {
	lend    Lender
	source  *State
	recalls int
}

// run takes the steps of the sequence that begin returns, borrowing the state for each. It starts again if the state is
// reloaded or recalls a cluster, since a record could then be counted twice.
func (r *stateReader) run(begin func(*State) iter.Seq[struct{}]) (err error) {
	var step func() (struct{}, bool)
	stop := func() {}
	defer func() { stop() }()
	for more := true; more && err == nil; {
		err = r.lend(func(s *State) error {
			if s != r.source || s.recalls != r.recalls {
				stop()
				if s != r.source {
					s.readers++
				}
				r.source = s
				r.recalls = s.recalls
				step, stop = iter.Pull(begin(s))
			}
			_, more = step()
			return nil
		})
	}
	return err
}

func (r *stateReader) end() {
	_ = r.lend(func(s *State) error { // A state that cannot be lent has been dropped.
		if s == r.source {
			s.readers--
		}
		return nil
	})
}
