package edge_test

import (
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/edge"
)

func TestARefusalsWaitHoldsAfterTheClockIsSetBack(t *testing.T) {
	limit, now := edge.NewRate[string](1, time.Minute), time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)
	limit.Allow("phone", now)
	now = now.Add(-time.Hour)
	wait, allowed := limit.Try("phone", now)
	if allowed || wait != time.Minute {
		t.Fatalf("at once: allowed %v, wait %v", allowed, wait)
	}
	if !limit.Allow("phone", now.Add(wait)) {
		t.Fatal("still refused after the wait")
	}
}
