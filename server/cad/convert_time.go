package cad

import (
	"cmp"
	"fmt"
	"time"
)

// maxAhead is how far in the future a time may be. It allows for a fast clock, but not for a wrong time zone.
const maxAhead = 20 * time.Minute

// time reads a field. It is not ok if the field holds something that cannot be used.
func (r *converter) time(s scope, field string, before moment) (_ moment, ok bool) {
	return r.timeIn(s, field, r.text(s, field), before)
}

func (r *converter) timeIn(s scope, field, text string, before moment) (_ moment, ok bool) {
	at, wrong := r.readTime(text, r.text(s, "date"), before, cmp.Or(r.zone, r.localZone))
	if at.first.Sub(r.now) > maxAhead {
		at, wrong = moment{}, "is in the future. Check the mapping's time_zone and date order, and the CAD's clock."
	}
	if wrong != "" {
		r.addProblem("bad_time", fmt.Sprintf("The time %q %s", field, wrong))
	}
	return at, wrong == ""
}

// sent is the message's own time, which it must have.
func (r *converter) sent(s scope) moment {
	at, ok := r.time(s, "at", moment{})
	if ok && !at.given() {
		r.addProblem("bad_time", "The message has no time. Name its field as \"at\" in the mapping.")
	}
	return at
}

// newest is the latest time that a message gives as "at": each of a call's units may have its own.
func (r *converter) newest(s scope, received moment) (newest moment) {
	for _, choice := range r.fields["at"] {
		for _, n := range s.each(source{choice}) {
			text, _ := s.from(n).value(source{choice})
			at, _ := r.timeIn(s.from(n), "at", text, received)
			newest = later(newest, at)
		}
	}
	return newest
}
