package replay

import "slices"

// edge is where a span starts or ends: its instant, its group and whether it starts, packed into one word that sorts
// by time. Edges are most of a long replay's memory. The instant's 42 bits last until 2109.
type edge uint64

const groupBits = 21

// MaxNames is how many units, and how many hospitals, an export may have.
const MaxNames = 1 << groupBits

func newEdge(at Instant, group int32, starts edge) edge {
	return edge(at)<<(groupBits+1) | edge(group)<<1 | starts
}

func (e edge) at() Instant  { return Instant(e >> (groupBits + 1)) }
func (e edge) group() int32 { return int32(e >> 1 % MaxNames) }
func (e edge) step() int    { return int(e&1)*2 - 1 }

// tally counts open spans, by group, as time moves forward.
type tally struct {
	edges []edge
	open  map[int32]int // no group in it is at zero
}

func newTally(spans int) *tally {
	return &tally{edges: make([]edge, 0, 2*spans), open: map[int32]int{}}
}

func (t *tally) add(span Span, group int32) {
	if span.Valid() {
		t.edges = append(t.edges, newEdge(span.From, group, 1), newEdge(span.To, group, 0))
	}
}

func (t *tally) sort() { slices.Sort(t.edges) }

// advance passes every edge up to and including now, and reports whether there was one.
func (t *tally) advance(now Instant) (moved bool) {
	for ; len(t.edges) > 0 && t.edges[0].at() <= now; t.edges = t.edges[1:] {
		e := t.edges[0]
		if count := t.open[e.group()] + e.step(); count == 0 {
			delete(t.open, e.group())
		} else {
			t.open[e.group()] = count
		}
		moved = true
	}
	return moved
}

// upcoming is the instant of the next edge, or zero.
func (t *tally) upcoming() Instant {
	if len(t.edges) == 0 {
		return 0
	}
	return t.edges[0].at()
}

// members counts each open span of group zero, and each other group once.
func (t *tally) members() int {
	if unnamed := t.open[0]; unnamed > 0 {
		return len(t.open) - 1 + unnamed
	}
	return len(t.open)
}

// largest returns the highest group that is open, and the most spans open in any one group.
func (t *tally) largest() (group, spans int) {
	for g, count := range t.open {
		group, spans = max(group, int(g)), max(spans, count)
	}
	return group, spans
}
