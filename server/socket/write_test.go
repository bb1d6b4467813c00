package socket_test

import (
	"runtime"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/socket"
)

func TestReadersThatStopHoldUpNobodyAndAreDroppedOnceTooFarBehind(t *testing.T) {
	x := newExchange(t, func(l *socket.Limits) { l.Queued = 60 })
	stopped := runtime.GOMAXPROCS(0) + 2
	for range min(stopped, 40) {
		x.watch(false)
	}
	reading := x.watch(true)
	// Only a reader whose writes have blocked can fall behind, and no write times out here.
	for x.Counts().ByRole[domain.Crew] > 1 {
		x.tell(32 << 10)
		reading.expect("change")
	}
	x.tell(1)
	reading.expect("change")
}

func TestAWriteThatMakesNoProgressEndsItsSocket(t *testing.T) {
	x := newExchange(t, func(l *socket.Limits) { l.Write, l.SlowestLink, l.Queued = 50*time.Millisecond, 1<<30, 1<<30 })
	x.hello(x.open(false), "A1")
	for x.Counts().Dropped == 0 {
		x.tell(256 << 10)
		<-time.After(10 * time.Millisecond)
	}
	if open := x.Counts(); open.ByRole[domain.Crew]+open.Ungreeted != 0 {
		t.Fatalf("still open: %+v", open)
	}
}
