package drill_test

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/drill"
	"github.com/surgeline/surgeline/server/history"
)

func TestANightWithNoRecordsIsRefused(t *testing.T) {
	if _, err := drill.Night(history.Playback{}, time.Time{}); err == nil {
		t.Error("it was accepted")
	}
}

func TestSanFranciscosNewYearHas33CommittedAtLevelII(t *testing.T) {
	reference := os.Getenv("SURGELINE_REFERENCE")
	if reference == "" {
		t.Skip("SURGELINE_REFERENCE is unset, so the real export is not at hand")
	}
	playback, err := history.Night(filepath.Join(reference, "data", "san-francisco-2016-12.csv.gz"), time.UTC, 40, "")
	must(t, err)
	script, err := drill.Night(playback, time.Date(2017, 1, 1, 1, 30, 0, 0, time.UTC))
	must(t, err)
	c := begin(t, "prince-georges", script)
	c.enter("crew")
	c.enter("first_responder")
	if level := c.level(); level.ID != "II" || level.Figures.Committed != 33 || level.Figures.InService != 40 {
		t.Error(level.Explanation)
	}
}
