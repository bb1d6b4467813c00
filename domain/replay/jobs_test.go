package replay

import (
	"strings"
	"testing"
)

func TestAUnitOnTwoCallsAtOnceHasOneJob(t *testing.T) {
	var got []string
	for _, job := range export([]Call{{}},
		Response{Unit: 1, Dispatched: at(20), OnScene: at(25), Cleared: at(40)}, Response{Unit: 1, Dispatched: at(0), OnScene: at(22), Cleared: at(30)},
		Response{Unit: 1, Dispatched: at(40), OnScene: at(39), Cleared: at(50)}, Response{Unit: 2, Dispatched: at(0)},
	).Jobs() {
		for _, p := range job.Phases {
			got = append(got, p.Since.Format("04 ")+string(p.Status))
		}
		got = append(got, job.Cleared.Format("04 clear"))
	}
	if want := "00 dispatched, 20 dispatched, 25 on_scene, 40 clear, 40 dispatched, 50 clear"; strings.Join(got, ", ") != want {
		t.Errorf("got %q, want %s", got, want)
	}
}
