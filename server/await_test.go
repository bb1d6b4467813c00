package server_test

import "time"

// await waits for work on another goroutine. Its deadline only keeps a failure from hanging.
func (s *site) await(what string, done func() bool) {
	s.t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			s.t.Fatalf("waited in vain until %s", what)
		}
	}
}

func (s *site) count(query string, args ...any) (n int) {
	s.t.Helper()
	must(s.t, s.Folder.Read.QueryRow(query, args...).Scan(&n))
	return n
}
