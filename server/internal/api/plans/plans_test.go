package plans_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestANewPlanIsPreviewedThenActivatedAndOldFactsAreReadUnderTheOldOne(t *testing.T) {
	s := NewSite(t)
	for _, unit := range []string{"A1", "A2", "A3", "A4", "A5", "A6"} {
		s.WaitAtHospital(unit, "Drill")
	}
	builtin, err := plan.Builtin("prince-georges")
	Must(t, err)
	next := strings.NewReplacer("at_least: 80", "at_least: 60", "at_least: 60", "at_least: 50", "capacity: 3",
		"capacity: 1").Replace(builtin.Source)
	preview := Decoded[struct {
		Differences []plan.Difference
		Level       struct{ ID string }
	}](s.Post("admin", "/plans/preview", next))
	Same(t, "preview", fmt.Sprint(len(preview.Differences), " ", preview.Level.ID, " ", s.State("officer").Level.ID),
		"3 II I")

	broken := strings.Replace(next, "when_any", "when", 1)
	Same(t, "mistakes",
		len(Decoded[struct{ Mistakes plan.Mistakes }](s.Post("admin", "/plans/preview", broken)).Mistakes), 1)
	s.Post("admin", "/plans", broken).Fails(http.StatusBadRequest, "invalid")

	s.Clock.Set(Minute(10))
	Decoded[Data](s.Post("admin", "/plans", next))
	s.Restart(func() {})
	Same(t, "levels", s.Levels(), "[I@0 II@10]")
	accept := func(from, to string, at int) []domain.Code {
		r := s.Record("handoff.accepted", Data{
			"handoff": from, "from_unit": from, "to_unit": to, "hospital": "H1", "patients": []string{"P" + from},
			"approved_by_radio": "Duty officer",
		})
		r["at"] = Minute(at)
		return s.Sync(to, r).Receipts[0].Flags
	}
	Same(t, "flags before and after", fmt.Sprint(accept("A1", "A2", 5), accept("A3", "A4", 10)), "[] [over_capacity]")
	Same(t, "versions", len(Decoded[struct{ Versions []domain.PlanVersion }](s.Get("admin", "/plans")).Versions), 2)
}

func TestNamingTheMedicalDirectorOffersLeavingAPatient(t *testing.T) {
	s := NewSite(t)
	for _, name := range []string{"First: \"director\"\nlevels: []", "The medical director"} {
		Decoded[Data](s.Post("admin", "/plans/medical-director", Data{"name": name}))
	}
	got := Decoded[struct {
		Plan struct {
			FirstResponders Data `json:"first_responders"`
		}
	}](s.Get("E1", "/state"))
	Same(t, "setting", got.Plan.FirstResponders, "map[may_leave:true medical_director:The medical director]")
}

func TestThePlansSchemaNeedsNoToken(t *testing.T) {
	s := NewSite(t)
	Same(t, "title", Decoded[Data](s.Request("", http.MethodGet, "/plan.schema.json", nil))["title"], "Surgeline plan")
}
