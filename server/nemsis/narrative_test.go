package nemsis

import (
	"slices"
	"testing"
)

func TestTheNarrativeGivesAnswersAsTheyWereTyped(t *testing.T) {
	d := Draft{
		Form:   []byte(`{"vitals": [], "extra": {"tag": 12345678, "kit": ["splint", 2.5, {"size": "M"}], "none": []}}`),
		Labels: map[string]string{"tag": "Triage tag"},
	}
	if _, notes := d.addForm(values{}); !slices.Equal(notes, []string{"kit: splint", "kit: 2.5", "kit size: M", "Triage tag: 12345678"}) {
		t.Errorf("got %q", notes)
	}
}
