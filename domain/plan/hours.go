package plan

import (
	"fmt"
	"time"
)

// TimeOfDay is minutes after midnight on the agency's wall clock.
type TimeOfDay int

func (t TimeOfDay) String() string { return fmt.Sprintf("%02d:%02d", t/60, t%60) }

func parseTimeOfDay(text string) (TimeOfDay, bool) {
	for _, layout := range []string{"15:04", "1504"} {
		if t, err := time.Parse(layout, text); err == nil {
			return TimeOfDay(t.Hour()*60 + t.Minute()), true
		}
	}
	return 0, false
}

// Hours is part of each day. It includes From and not Until, and may cross midnight.
type Hours struct {
	From  TimeOfDay `yaml:"from" doc:"When it starts, such as 21:00." need:"yes"`
	Until TimeOfDay `yaml:"until" doc:"When it ends." need:"yes"`
}

func (h Hours) String() string { return fmt.Sprintf("%s to %s", h.From, h.Until) }

// During reports whether an instant is within the hours, by the agency's wall clock.
func (p *Plan) During(h Hours, at time.Time) bool {
	local := at.In(p.Zone)
	t := TimeOfDay(local.Hour()*60 + local.Minute())
	if h.From <= h.Until {
		return h.From <= t && t < h.Until
	}
	return t >= h.From || t < h.Until
}

// IsNight reports whether an instant is in the plan's night.
func (p *Plan) IsNight(at time.Time) bool { return p.Night != nil && p.During(*p.Night, at) }

// OnDayOf is a time of day on the agency's date at an instant.
func (p *Plan) OnDayOf(at time.Time, t TimeOfDay) time.Time {
	year, month, day := at.In(p.Zone).Date()
	return time.Date(year, month, day, 0, int(t), 0, 0, p.Zone).UTC()
}
