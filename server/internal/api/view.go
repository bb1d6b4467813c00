package api

import (
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// View gives something from the committed state.
func View[T any](log *sync.Log, read func(*domain.State) T) (T, error) {
	return Find(log, func(state *domain.State) (T, error) { return read(state), nil })
}

// Find is View for something that may be unknown, or not open to the caller.
func Find[T any](log *sync.Log, find func(*domain.State) (T, error)) (found T, err error) {
	err = log.View(func(state *domain.State) (err error) {
		found, err = find(state)
		return err
	})
	return found, err
}
