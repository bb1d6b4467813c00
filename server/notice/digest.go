package notice

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/sync"
)

// window is the time after a notice of the level. Within it, changes that are no worse are held for one digest.
type window struct {
	Ends time.Time `json:"ends"`
	// Worst is the highest rank told since it opened.
	Worst int `json:"worst"`
	// Held is the latest change not yet told, and Count how many it stands for.
	Held  *notice `json:"held,omitempty"`
	Count int     `json:"count,omitempty"`
}

// admits reports whether a change is to be sent at once, and if so records it as sent.
func (w *window) admits(s *levelChange, at time.Time) bool {
	switch {
	case !at.Before(w.Ends) || s.Fresh:
		w.Ends = at.Add(s.Window)
	case s.Rank <= w.Worst:
		return false
	}
	w.Worst = s.Rank
	return true
}

// add takes a change of level, and returns the notices to send now.
func (w *window) add(n *notice) []*notice {
	due := w.release(n.At)
	if w.Held != nil && n.Bulletin != nil {
		n.Bulletin.absorb(w.Held.Bulletin)
	}
	if !w.admits(n.Step, n.At) {
		w.Held = n
		w.Count++
		return due
	}
	w.Held, w.Count = nil, 0
	return append(due, n)
}

// release gives the digest once the window has ended. A digest is a notice, so it opens the next window.
func (w *window) release(now time.Time) []*notice {
	n := w.Held
	if n == nil || now.Before(w.Ends) {
		return nil
	}
	n.At = w.Ends
	if n.Banner != nil && w.Count > 1 {
		n.Banner.Title += fmt.Sprintf(", after %d changes", w.Count)
	}
	w.Held, w.Count = nil, 0
	w.admits(n.Step, n.At)
	return []*notice{n}
}

// windows has one window for each audience, because phones are not told of silent levels, and lists are not told of
// proposals.
type windows struct {
	Lists     window `json:"lists"`
	Phones    window `json:"phones"`
	Proposals window `json:"proposals"`
}

// filter puts notices through the windows in order, and returns those that are due by now.
func (ws *windows) filter(notices []*notice, now time.Time) (due []*notice) {
	for _, n := range notices {
		if n.Step != nil {
			due = append(due, ws.change(n)...)
		} else if n.Proposal == nil || ws.Proposals.admits(n.Proposal, n.At) {
			due = append(due, n)
		}
	}
	return append(append(due, ws.Lists.release(now)...), ws.Phones.release(now)...)
}

func (ws *windows) change(n *notice) (due []*notice) {
	ws.Proposals = window{}
	if n.Bulletin != nil {
		due = ws.Lists.add(&notice{ID: n.ID, At: n.At, Step: n.Step, Bulletin: n.Bulletin})
	}
	if n.Banner == nil {
		// A digest would name a level that is no longer in force.
		ws.Phones.Held, ws.Phones.Count = nil, 0
		return due
	}
	return append(due, ws.Phones.add(&notice{ID: n.ID, At: n.At, Step: n.Step, Banner: n.Banner})...)
}

// next is when a digest falls due, or limit if none does before then.
func (ws *windows) next(limit time.Time) time.Time {
	for _, w := range []window{ws.Lists, ws.Phones} {
		if w.Held != nil && w.Ends.Before(limit) {
			limit = w.Ends
		}
	}
	return limit
}

const windowsName = "notice windows"

func readWindows(ctx context.Context, db sync.Querier) (ws windows, err error) {
	stored, err := sync.Setting(ctx, db, windowsName)
	if err != nil || stored == "" {
		return ws, err
	}
	err = json.Unmarshal([]byte(stored), &ws)
	return ws, err
}

func (ws *windows) write(ctx context.Context, db sync.Querier) error {
	stored, _ := json.Marshal(ws) // It is plain data.
	return sync.SetSetting(ctx, db, windowsName, string(stored))
}
