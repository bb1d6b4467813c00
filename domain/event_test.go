package domain_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func TestALateRecordNeverOverwritesANewerStatus(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.wait(30)
	c.status("A1", "on_scene")
	c.late(10, crew("A1"), "unit.status", data{"unit": "A1", "status": "available"})
	same(t, "status", fmt.Sprint(c.Unit("A1").Status, " ", c.Unit("A1").Since), fmt.Sprint("on_scene ", minute(30)))
}

func TestAFutureTimeIsOrderedAtItsReceiptAndNeverPinsAStatus(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.flagged(c.late(2, crew("A1"), "unit.status", data{"unit": "A1", "status": "dispatched"}))
	c.flagged(c.deliver(crew("A1"), c.record("unit.status", start.AddDate(400, 0, 0),
		data{"unit": "A1", "status": "on_scene"})), domain.ClockDoubtful)
	same(t, "since", c.Unit("A1").Since, start)
	c.wait(1)
	c.status("A1", "available")
	same(t, "status", c.Unit("A1").Status, domain.Available)
	c.flagged(c.deliver(crew("A1"),
		c.record("unit.status", time.Unix(60, 0), data{"unit": "A1", "status": "on_scene"})), domain.ClockDoubtful)
}
