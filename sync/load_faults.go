package sync

import (
	"errors"
	"fmt"
	"log/slog"
	"runtime/debug"
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// foldPastPanics runs a fold again, with one more record set aside, for as long as the rules panic on one.
func foldPastPanics(fold func(setAside []int64) (*domain.State, error)) (*domain.State, error) {
	var setAside []int64
	for {
		state, err := fold(setAside)
		fault, panicked := errors.AsType[*domain.FoldError](err)
		if !panicked || slices.Contains(setAside, fault.Seq) {
			return state, err
		}
		slog.Error("a stored record cannot be applied, and is set aside",
			"seq", fault.Seq, "fault", fault.Fault, "stack", fault.Stack)
		setAside = append(setAside, fault.Seq)
	}
}

// catchPanic turns into an error a panic, which on the writer's goroutine would stop the server.
func catchPanic(do func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
		}
	}()
	return do()
}
