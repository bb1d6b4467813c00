package history

import (
	"slices"
	"testing"
)

func TestAMapCoversWhatIsNotRecognised(t *testing.T) {
	const mapping = "unit: Wagen\nunit_separator: /\ntransport_units: [M*]\ndate: Tag\ndate_order: day-first\n" +
		"dispatch_time: T1\ncleared: [Tag 2, t2]\nreceived: none\n"
	h := expectResponses(t, "Tag;Wagen;Received;T1;Tag 2;T2\n02/03/2026;M1/E4/M2;09:00;10:00;03/03/2026;11:00", mapping,
		"M1 03-02T15:00 03-03T16:00", "M2 03-02T15:00 03-03T16:00")
	if want := (Reading{"cleared", `"T2" on "Tag 2"`}); !slices.Contains(h.Readings, want) {
		t.Errorf("readings: %v", h.Readings)
	}
}

func TestAMapsCodesAreReadAsTheyAreWritten(t *testing.T) {
	expectResponses(t, "unit,unit type,1.10,1.1\nM1,010,2026-01-25 10:00,2026-01-25 11:00\nE1,8,2026-01-25 10:00,2026-01-25 11:00",
		"transport_types: [010]\ndispatched: 1.10\ncleared: &end 1.1\nclosed: *end", "M1 01-25T15:00 01-25T16:00")
}
