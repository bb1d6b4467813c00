package domain

import "time"

// CallBack is a search for staff that has not been ended.
type CallBack struct {
	ID, Station string
	Started     time.Time
	Answers     map[string]Answer
}

// Answer is what an agency said.
type Answer struct {
	Can bool
	At  time.Time
}

func (s *State) openCallBacks(since time.Time) (open []*CallBack) {
	events := s.callBacks.since(since)
	for _, e := range events {
		if b, ok := e.body.(*callBackStarted); ok {
			if c := (&CallBack{b.CallBack, b.Station, e.at, map[string]Answer{}}); c.follow(events) {
				open = append(open, c)
			}
		}
	}
	return open
}

func (c *CallBack) follow(events timeline) (open bool) {
	for _, e := range events {
		if b, ok := e.body.(*callBackEnded); ok && b.CallBack == c.ID {
			return false
		}
		if b, ok := e.body.(*callBackAnswered); ok && b.CallBack == c.ID {
			c.Answers[b.Agency] = Answer{*b.Can, e.at}
		}
	}
	return true
}
