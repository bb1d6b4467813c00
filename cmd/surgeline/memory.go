package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// usualMemory is what the Go runtime aims to stay under. SQLite and the program's own code take about 50 MiB more.
const usualMemory = 290 << 20

// limitMemory has the garbage collector run more often near usualMemory, where it would otherwise let the heap double.
// An operator who sets GOGC or GOMEMLIMIT has chosen otherwise.
var limitMemory = sync.OnceFunc(func() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		renewMemoryLimit(struct{}{})
	}
})

// renewMemoryLimit sets the limit now and after each collection. Under a fixed one, a server that needs more would
// do little but collect.
func renewMemoryLimit(struct{}) {
	live := readMetrics("/gc/heap/live:bytes")
	other := readMetrics(
		"/memory/classes/heap/unused:bytes", "/memory/classes/heap/stacks:bytes", "/memory/classes/other:bytes",
		"/memory/classes/metadata/mspan/inuse:bytes", "/memory/classes/metadata/other:bytes",
	)
	debug.SetMemoryLimit(memoryLimitFor(live, other))
	runtime.AddCleanup(new(*byte), renewMemoryLimit, struct{}{})
}

// memoryLimitFor leaves room for garbage beside the live heap and the other memory that no collection frees. For a
// heap far above usualMemory, as in a long replay, that room comes near the default, which is the heap's own size.
func memoryLimitFor(live, other int64) int64 {
	garbage := max(live/5, live-usualMemory)
	return max(usualMemory, live+other+garbage)
}

func readMetrics(names ...string) (sum int64) {
	samples := make([]metrics.Sample, len(names))
	for i, name := range names {
		samples[i].Name = name
	}
	metrics.Read(samples)
	for _, sample := range samples {
		if sample.Value.Kind() == metrics.KindUint64 {
			sum += int64(sample.Value.Uint64())
		}
	}
	return sum
}
