package main

import "testing"

func TestTheMemoryLimitAlwaysLeavesRoomForGarbage(t *testing.T) {
	const mib, other = 1 << 20, 100 << 20
	if got := memoryLimitFor(10*mib, other); got != usualMemory {
		t.Errorf("a small server's limit is %d MiB", got/mib)
	}
	for live := int64(mib); live < 16<<30; live *= 2 {
		if room := memoryLimitFor(live, other) - live - other; room < live/5 || live >= 1<<30 && room < live/2 {
			t.Errorf("a heap of %d MiB has %d MiB of room", live/mib, room/mib)
		}
	}
}
