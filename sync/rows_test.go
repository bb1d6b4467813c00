package sync

import "testing"

func TestRowsComeInOrderAcrossReadsAndStopAtTheLimit(t *testing.T) {
	l := newTestLog(t)
	for range 5 {
		l.send(dispatcher, confirmations(500)...)
	}
	const after = 3
	all := l.Health().Seq - after
	for limit, want := range map[int]int64{0: 0, 1: 1, rowsPerRead + 1: rowsPerRead + 1, 9000: all, -1: all} {
		var visited int64
		must(t, l.Rows(t.Context(), after, limit, func(r Row) error {
			visited++
			equal(t, "position", r.Seq, after+visited)
			return nil
		}))
		equal(t, "rows", visited, want)
	}
}
