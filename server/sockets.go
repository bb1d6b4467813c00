package server

import (
	gosync "sync"

	"github.com/surgeline/surgeline/domain"
)

// sockets is what the open sockets have in common.
type sockets struct {
	closing chan struct{}
	once    gosync.Once

	mu     gosync.Mutex
	byRole map[domain.Role]int
}

func newSockets() *sockets {
	return &sockets{closing: make(chan struct{}), byRole: map[domain.Role]int{}}
}

// count notes a signed-in socket until the function that it returns is called.
func (s *sockets) count(role domain.Role) (gone func()) {
	add := func(n int) {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.byRole[role] += n
	}
	add(1)
	return func() { add(-1) }
}

// Watching reports whether anyone of a role has the app open.
func (s *Server) Watching(role domain.Role) bool {
	s.sockets.mu.Lock()
	defer s.sockets.mu.Unlock()
	return s.sockets.byRole[role] > 0
}

// CloseSockets tells every open socket to reconnect, as the server is going away.
func (s *Server) CloseSockets() { s.sockets.once.Do(func() { close(s.sockets.closing) }) }
