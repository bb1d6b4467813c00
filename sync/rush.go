package sync

import "sync/atomic"

// rush is the part of a commit that can keep two cores busy: the rules on one, and the inserts on another. The rest
// of it needs only one, so that is when new batches are best read.
type rush struct{ over atomic.Pointer[chan struct{}] }

func (r *rush) begin() {
	over := make(chan struct{})
	r.over.Store(&over)
}

// end may be called more than once.
func (r *rush) end() {
	if over := r.over.Swap(nil); over != nil {
		close(*over)
	}
}

// sitOut returns once the rush that is under way, if any, has ended.
func (r *rush) sitOut() {
	if over := r.over.Load(); over != nil {
		<-*over
	}
}
