package domain_test

import (
	"fmt"
	"testing"
)

func TestL6MercedSurgesTwoMinutesIntoAHeldCallAndEndsAfterFifteenQuietOnes(t *testing.T) {
	c := newCounty(t, "merced")
	c.fact(dispatcher, "incident.opened", data{"incident": "unreadable", "determinant": "A"})
	c.wait(10)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1", "determinant": "26O02"})
	c.wait(20)
	same(t, "since", fmt.Sprint(c.Level(), " ", c.LevelView().Since), fmt.Sprint("surge ", minute(12)))
	c.assign("S", "A1", "C1")
	c.wait(100)
	same(t, "since", fmt.Sprint(c.Level(), " ", c.LevelView().Since), fmt.Sprint("normal ", minute(35)))
}
