package socket_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestFramesOfEverySizeArriveWholeWithOrWithoutCompression(t *testing.T) {
	x := newExchange(t, usual)
	peers := []peer{x.watch(false), x.watch(true)}
	// These take a frame across both of the points at which its header grows.
	for _, around := range []int{64, 65473} {
		for size := around - 7; size < around+7; size++ {
			x.tell(size)
			for _, p := range peers {
				if got, want := p.expect("change"), fmt.Sprint(x.seq, strings.Repeat("x", size)); got != want {
					t.Fatalf("got %d characters, want %d", len(got), len(want))
				}
			}
		}
	}
	x.watch(true)
}
