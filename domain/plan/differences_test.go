package plan_test

import (
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
)

func TestNamingAMedicalDirectorReplacesOnlyThatSection(t *testing.T) {
	const section, next = "first_responders:\n\n# Ask first.\n  may_leave: false\n", "# Our own figure.\nminimum_in_service: 4\n"
	p, err := plan.Parse("p.yaml", []byte(sound+section+next))
	if err == nil {
		p, err = p.AuthorisedBy("The director")
	}
	if err != nil || !p.FirstResponders.MayLeave || !strings.HasPrefix(p.Source, sound+next) {
		t.Errorf("got %v, %+v", err, p)
	}
}
