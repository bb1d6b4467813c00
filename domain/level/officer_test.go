package level_test

import (
	"testing"
	"time"
)

func TestAnOfficersLevelHoldsUntilItsEndAndThenTheRulesResume(t *testing.T) {
	r := newRun(t, "el-dorado")
	r.at(0, fleet(7, 12))
	r.set("2", 60)
	r.explains("Level 2 since 11:05: 5 of 12 available. Set by Duty officer until 12:05. The figures support Level 5. Level 5 at 12:05 if this holds.")
	r.at(30, fleet(9, 12))
	r.at(90, fleet(9, 12))
	r.want("5@0 2@0 3@60")
}

func TestAHoldEndsEarlyOnlyWhenTheTargetPassesBothItAndTheTargetThen(t *testing.T) {
	r := newRun(t, "el-dorado")
	r.at(0, fleet(7, 12))
	r.set("9", 60)
	r.at(10, fleet(2, 12))
	r.at(20, fleet(7, 12))
	r.at(30, fleet(8, 12))
	r.want("5@0 9@0 4@30")
}

func TestL2AReviewFallsDueAnHourAfterTheLastChangeOrReview(t *testing.T) {
	r := newRun(t, "prince-georges")
	r.at(0, fleet(6, 10))
	r.at(45, fleet(6, 10))
	r.note(r.Review(r.now, "I", r.figures))
	r.at(500, fleet(0, 10))
	r.want("I@0")
	if due, ok := r.ReviewDue(); !ok || !due.Equal(start.Add(105*time.Minute)) {
		t.Errorf("due at %v", due)
	}
}
