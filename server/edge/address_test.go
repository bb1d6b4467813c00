package edge_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/server/edge"
)

func TestOneNetworkGetsHalfAPoolAndLoopbackAllOfIt(t *testing.T) {
	pool := edge.NewPool[string](4)
	take := func(address string) bool {
		if holder := edge.Holder(edge.Address(address)); holder.IsValid() {
			return pool.Take(holder.String(), 1)
		}
		return pool.Take("", 1)
	}
	got := fmt.Sprint(take("2001:db8::1"), take("2001:db8::2"), take("2001:db8::3"), take("2001:db8:1::1"), take("::1"), take("192.0.2.1"))
	if got != "true true false true true false" {
		t.Fatal(got)
	}
	pool.Return("2001:db8::", 2)
	if got := fmt.Sprint(take("127.0.0.1"), take("127.0.0.1"), take("127.0.0.1")); got != "true true false" {
		t.Fatal(got)
	}
}
