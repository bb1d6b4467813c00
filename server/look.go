package server

import "github.com/surgeline/surgeline/domain"

// look gives something from the committed state.
func look[T any](s *Server, at func(*domain.State) T) (T, error) {
	return lookUp(s, func(state *domain.State) (T, error) { return at(state), nil })
}

// lookUp is look for something that may be unknown, or not open to the caller.
func lookUp[T any](s *Server, find func(*domain.State) (T, error)) (found T, err error) {
	err = s.log.View(func(state *domain.State) (err error) { found, err = find(state); return err })
	return found, err
}
