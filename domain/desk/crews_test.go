package desk_test

import (
	"testing"
)

func TestS1ToS3AdviceNeverUsesMoreUnitsThanAStationCanStaff(t *testing.T) {
	for name, c := range map[string]struct {
		report    data
		out, want string
	}{
		"S1 no report, one engine out":               {nil, "E801", "E820 A801"},
		"S1 two crews and an EMS crew, one out":      {data{"suppression_crews": 2, "ems_crews": 1}, "E801", "E801b A801"},
		"S2 the second crew would need its trainees": {data{"suppression_crews": 2, "ems_crews": 1, "qualified": 5}, "E801", "E820 A801"},
		"S2 six qualified":                           {data{"suppression_crews": 2, "ems_crews": 1, "qualified": 6}, "E801", "E801b A801"},
		"S3 two crews make two units in all":         {data{"suppression_crews": 2}, "E801", "E820 A801"},
		"S3 the ambulance out leaves one more":       {data{"suppression_crews": 2}, "A801", "E801 A810"},
		"S3 and then none":                           {data{"suppression_crews": 2}, "A801 E801", "E820 A810"},
		"S3 unless it still has two crews":           {data{"suppression_crews": 2, "keeps_crews": true}, "A801 E801", "E801b A810"},
	} {
		county := busy(t)
		if c.report != nil {
			c.report["station"], c.report["officer"], c.report["officer_id"] = "801", "Station officer", "7"
			county.send("station.reported", c.report)
		}
		county.status("on_scene", c.out)
		county.send("incident.opened", data{"incident": "C1", "pattern": "ALS1", "area": "801"})
		same(t, name, county.queue(), "C1 dispatch "+c.want)
		county.send("station.withdrawn", data{"station": "801"})
		if c.out == "E801" {
			same(t, name+", withdrawn", county.queue(), "C1 dispatch E820 A801")
		}
	}
}
