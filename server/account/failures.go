package account

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// unknownAuthor stands for every name that has no account. What was typed is never kept: it may be a password.
var unknownAuthor = domain.Author{ID: "unknown", Name: "Someone unknown", Role: domain.System}

// failures counts each account's failed sign-ins in the current hour.
type failures struct {
	mu     gosync.Mutex
	hour   time.Time
	counts map[string]int
}

func (f *failures) count(account string, now time.Time) int {
	f.mu.Lock()
	defer f.mu.Unlock()
	if hour := now.Truncate(time.Hour); f.counts == nil || !hour.Equal(f.hour) {
		f.hour = hour
		f.counts = map[string]int{}
	}
	f.counts[account]++
	return f.counts[account]
}

// NoteFailure writes an account's 1st, 10th, 100th… failure of the hour to the audit trail, so that
// a flood shows there and cannot fill it. The zero Account is someone unknown.
func (s *Store) NoteFailure(ctx context.Context, a Account, how string) error {
	by := a.Author()
	if a.ID == "" {
		by = unknownAuthor
	}
	switch n := s.failures.count(by.ID, s.now()); {
	case n == 1:
		return s.Audit(ctx, by, "failed to sign in", how)
	case strings.TrimRight(strconv.Itoa(n), "0") == "1":
		return s.Audit(ctx, by, "failed to sign in", fmt.Sprintf("%d times this hour, the last %s", n, how))
	}
	return nil
}
