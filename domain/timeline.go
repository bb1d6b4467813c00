package domain

import (
	"slices"
	"sort"
	"time"
)

// timeline is events in the order in which they happened.
type timeline []*event

// find returns the index that an event has, or would have. It tries the end first, since most events are the latest.
func (t timeline) find(e *event) (i int, found bool) {
	switch n := len(t); {
	case n == 0 || t[n-1].at.Before(e.at):
		return n, false
	case t[n-1] == e:
		return n - 1, true
	}
	return slices.BinarySearchFunc(t, e, compareEvents)
}

func (t *timeline) insert(e *event) {
	i, _ := t.find(e)
	*t = slices.Insert(*t, i, e)
}

func (t *timeline) remove(e *event) {
	for i, other := range slices.Backward(*t) {
		if other == e {
			*t = slices.Delete(*t, i, i+1)
			return
		}
	}
}

// from is the index of the first event at or after at.
func (t timeline) from(at time.Time) int {
	return sort.Search(len(t), func(i int) bool { return !t[i].at.Before(at) })
}

// before counts the events before a key. through also counts one that is at the key.
func (t timeline) before(k orderKey) int {
	if n := len(t); n == 0 || t[n-1].at.Before(k.at) {
		return n
	}
	return sort.Search(len(t), func(i int) bool { return t[i].key().compare(k) >= 0 })
}

func (t timeline) through(k orderKey) int {
	if n := len(t); n == 0 || t[n-1].key().compare(k) <= 0 {
		return n
	}
	return sort.Search(len(t), func(i int) bool { return t[i].key().compare(k) > 0 })
}

// asOf is the last event at or before at, or nil.
func (t timeline) asOf(at time.Time) *event {
	if i := t.from(at.Add(time.Nanosecond)); i > 0 {
		return t[i-1]
	}
	return nil
}

func (t timeline) last() *event {
	if len(t) == 0 {
		return nil
	}
	return t[len(t)-1]
}

func firstWith[B body](events timeline) *event {
	for _, e := range events {
		if _, ok := e.body.(B); ok {
			return e
		}
	}
	return nil
}

func lastWith[B body](events timeline) *event {
	for _, e := range slices.Backward(events) {
		if _, ok := e.body.(B); ok {
			return e
		}
	}
	return nil
}
