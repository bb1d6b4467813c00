package table

import (
	"strings"
	"testing"
	"time"
)

func TestWorkbookDatesReadTheSameInBothDateSystems(t *testing.T) {
	at := time.Date(2026, 1, 5, 14, 3, 9, 0, time.UTC)
	for _, from1904 := range []bool{false, true} {
		content := workbook(from1904, []any{"unit", "place"}, []any{"A1", at})
		reader := must(must(Open("sample", strings.NewReader(content))).Table(testFields))
		if stamp, _ := reader.Stamp(reader.Sample(1)[0]); stamp.Wall(Unsettled) != at.UnixMilli() {
			t.Errorf("1904 %v: got %v", from1904, time.UnixMilli(stamp.Wall(Unsettled)).UTC())
		}
		must(0, reader.Close())
	}
}
