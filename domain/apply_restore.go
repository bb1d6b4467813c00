package domain

import (
	"errors"
	"fmt"
	"maps"
	"runtime/debug"
	"slices"
	"sync"

	"github.com/surgeline/surgeline/domain/plan"
)

// Restore applies an entry of a stored log, without judging it again. An entry that cannot be read is set aside. If the
// rules panic on it, Restore returns a *FoldError.
func (s *State) Restore(entry Entry) (err error) {
	defer func() {
		// A failure to read the archive is reported in place of a panic, since the record is not to blame.
		fault := recover()
		err = s.failure
		if fault != nil && err == nil {
			err = &FoldError{entry.Seq, fault, string(debug.Stack())}
		}
	}()
	e := s.storedEvent(entry)
	if _, steps := e.body.(*clockStepped); !steps {
		s.advanceTo(entry.Received)
	}
	s.apply(e)
	return nil
}

// FoldError says that the rules panicked on a stored record. The state must be dropped. A new state can get past that
// record if it is first given to SetAside.
type FoldError struct {
	Seq   int64
	Fault any
	Stack string
}

func (e *FoldError) Error() string {
	return fmt.Sprintf("record %d cannot be applied: %v", e.Seq, e.Fault)
}

// SetAside makes Restore treat the records at these positions as if they had gone to review.
func (s *State) SetAside(seqs ...int64) {
	for _, seq := range seqs {
		s.setAside[seq] = true
	}
	s.show(setAsideSection{})
}

// SetAsideRecords is the positions of the stored records that could not be read or applied, in order.
func (s *State) SetAsideRecords() []int64 { return slices.Sorted(maps.Keys(s.setAside)) }

// storedEvent reads an entry of a stored log. One that cannot be read is set aside, since nothing stored may stop a
// start.
func (s *State) storedEvent(entry Entry) *event {
	if entry.Result == Review {
		return s.newEvent(entry, nil)
	}
	if b, err := readStored(entry.Kind, entry.Data); err == nil && !s.setAside[entry.Seq] {
		return s.newEvent(entry, b)
	}
	s.SetAside(entry.Seq)
	if entry.Kind == KindPlanActivated && (s.plan == nil || entry.Seq <= s.plans[0].seq) {
		return s.newEvent(entry, &planActivated{plan: barePlan()})
	}
	entry.Verdict = Verdict{
		Result: Review,
		Code:   Invalid,
		Message: "This record was stored, but the server cannot use it, so it has no effect. " +
			"If it still matters, ask its author to record it again.",
	}
	return s.newEvent(entry, nil)
}

// readStored decodes a stored record's data, as at a start. Every record is decoded this way before it is stored.
func readStored(kind string, data []byte) (body, error) {
	b, p := decode(kind, data)
	if p != nil {
		return nil, errors.New(p.Message)
	}
	if activation, ok := b.(*planActivated); ok {
		return b, activation.reopen()
	}
	return b, nil
}

// barePlan stands in for a first plan that cannot be read, so that records are taken until an admin loads another.
var barePlan = sync.OnceValue(func() *plan.Plan {
	const source = "name: No plan (the stored one cannot be read)\n" +
		"time_zone: UTC\n" +
		"levels: [{id: unknown}, {id: none, when_any: [{measure: available, at_most: 0}]}]"
	p, err := plan.Parse("no plan", []byte(source))
	if err != nil {
		panic(err) // The text is fixed, and tested.
	}
	return p
})
