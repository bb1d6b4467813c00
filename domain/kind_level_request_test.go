package domain_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestL2AnOfficerMayNotReviewBelowWhatTheFiguresSupport(t *testing.T) {
	c := newCounty(t, "prince-georges")
	for n := 1; n <= 10; n++ {
		c.status(fmt.Sprint("A", n), "dispatched")
	}
	c.status("A1", "available")
	same(t, "level", c.LevelView().Explanation,
		"Level II since 09:00: 9 of 12 committed (75%). The figures support Level I; review at 10:00.")
	same(t, "warning", c.LevelView().Warnings, "[12 transport units in service, fewer than the plan's 59.]")
	c.turnedDown(c.send(officer, "level.reviewed", data{"level": "normal"}), domain.Refused, domain.LevelTooLow)
	c.turnedDown(c.send(officer, "level.reviewed", data{"level": "III"}), domain.Refused, domain.Invalid)
	c.turnedDown(c.send(chief, "level.reviewed", data{"level": "I"}), domain.Review, domain.NotPermitted)
	c.fact(officer, "level.reviewed", data{"level": "I"})
	same(t, "level", c.Level(), "I")
}
