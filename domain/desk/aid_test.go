package desk_test

import (
	"fmt"
	"testing"
)

func TestD6MutualAidOutFollowsEachPlan(t *testing.T) {
	for _, c := range []struct{ plan, level, determinant, want string }{
		{"prince-georges", "normal", "26A01", "grant []"}, {"prince-georges", "I", "10C02", "decline [conditions_unmet]"},
		{"prince-georges", "I", "10D02", "grant []"}, {"prince-georges", "I", "?", "officer []"},
		{"charles", "1", "10D02", "grant []"}, {"charles", "2", "10D02", "decline [conditions_unmet]"}, {"charles", "2", "9E01", "grant []"},
		{"el-dorado", "1", "26A01", "officer []"},
	} {
		county := newCounty(t, c.plan, princeGeorges)
		county.hold(c.level)
		aid := data{"aid": "M", "direction": "out", "agency": "Next county", "determinant": c.determinant, "state": "requested"}
		county.send("aid.recorded", aid)
		advice := county.board().Aid[0].Advice
		aid["state"] = "granted"
		same(t, fmt.Sprint(c), fmt.Sprint(advice, " ", county.send("aid.recorded", aid)), c.want)
	}
}
