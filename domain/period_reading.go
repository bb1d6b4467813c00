package domain

import "iter"

// Lender lends the state for as long as look runs, while commits wait.
type Lender func(look func(*State) error) error

// reading is a pass over memory in steps, and then over the archive. No checkpoint is made until it ends.
type reading struct {
	lend    Lender
	source  *State
	recalls int
}

// walk lends the state to each step of what begin gives. It begins again if the state is read back from
// the disk, or gains a volume, as a record could then be counted twice.
func (r *reading) walk(begin func(*State) iter.Seq[struct{}]) (err error) {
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
				r.source, r.recalls = s, s.recalls
				step, stop = iter.Pull(begin(s))
			}
			_, more = step()
			return nil
		})
	}
	return err
}

func (r *reading) end() {
	_ = r.lend(func(s *State) error { // A state that cannot be lent has been dropped.
		if s == r.source {
			s.readers--
		}
		return nil
	})
}
