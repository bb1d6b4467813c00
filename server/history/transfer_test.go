package history

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/table"
)

func TestOffloadIsGivenOnlyFromATimeOfTransferOfCare(t *testing.T) {
	for column, want := range map[string]string{
		"Transfer of Care|2026-01-05 09:25": "&{1 25 25} 0",
		"eTimes.12|2026-01-05 08:25":        "<nil> 1",
		"Handover Time|09:25:00":            "<nil> 0", // Beside whole times, this is how long and not when.
	} {
		heading, cell, _ := strings.Cut(column, "|")
		h := must(read("Dispatched,At Hospital,Clear,"+heading+"\n2026-01-05 08:00,2026-01-05 09:00,2026-01-05 10:00,"+cell, ""))
		c := must(h.Compare(scenario("merced", 5), nil))
		if got := fmt.Sprint(c.Offload, len(c.Warnings)); got != want {
			t.Errorf("%s: offload and warnings are %s, want %s", heading, got, want)
		}
	}
}

func TestACallerMayLowerTheLimits(t *testing.T) {
	for head, line := range map[string]string{"Dispatched,Clear\n": "2026-01-05 08:00,2026-01-05 10:00\n", "": `{"at":"2026-01-05T08:00:00Z"}` + "\n"} {
		for _, lines := range []int{2, 3} {
			_, err := Read("file", strings.NewReader(head+strings.Repeat(line, lines)), Options{Zone: newYork, MaxRows: 2, MaxRecords: 2})
			if errors.Is(err, table.ErrTooLarge) != (lines == 3) {
				t.Errorf("%d of %q: %v", lines, line, err)
			}
		}
	}
}
