package sync

import "database/sql"

// handOver is how many rows are worth storing on another core, while the rules go on to the next.
const handOver = 48

// appending stores one commit's rows in order, on a goroutine of its own once there are enough.
type appending struct {
	*appender
	tx    *sql.Tx
	next  *load
	queue chan *load
	done  chan error
}

func (a *appender) begin(tx *sql.Tx) *appending {
	return &appending{appender: a, tx: tx, next: loads.Get().(*load)}
}

// pass is called between jobs, so that a batch's rows stay together.
func (a *appending) pass() {
	if a.next.rows < handOver {
		return
	}
	if a.queue == nil {
		a.queue, a.done = make(chan *load, maxGroup/handOver), make(chan error)
		go a.drain()
	}
	a.queue <- a.next
	a.next = loads.Get().(*load)
}

func (a *appending) drain() {
	var err error
	for l := range a.queue {
		if err == nil {
			err = a.append(a.tx, l)
		}
	}
	a.done <- err
}

// finish stores the last rows, does something else meanwhile, and waits for all.
func (a *appending) finish(meanwhile func()) error {
	if a.queue == nil {
		meanwhile()
		return a.append(a.tx, a.next)
	}
	a.queue <- a.next
	close(a.queue)
	meanwhile()
	return <-a.done
}
