package edge

import "testing"

func TestOneHolderCountsOnceHoweverMuchItHas(t *testing.T) {
	pool := NewPool[string](100)
	for _, holder := range []string{"A1", "A1", "A1", "A2", "", ""} {
		pool.Take(holder, 1)
	}
	if got := pool.Holders(); got != 4 {
		t.Errorf("%d holders", got)
	}
	pool.Return("A2", 1)
	pool.Return("", 1)
	if got := pool.Holders(); got != 2 {
		t.Errorf("%d holders afterwards", got)
	}
}
