package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/account"
)

func (s *site) invite(id string) string {
	return decoded[account.Enrolment](s.post("admin", "/accounts/"+id+"/enrolment", nil)).Code
}

func TestAnEnrolmentCodeSignsOnePhoneInOnceWithinADay(t *testing.T) {
	s := newSite(t)
	person := decoded[account.Person](s.post("admin", "/accounts", data{"user": "Crew 1", "role": "crew"}))
	replaced, code := s.invite(person.ID), s.invite(person.ID)
	phone := decoded[account.Session](s.public("/auth/enrol", data{"code": strings.ToLower(strings.NewReplacer("-", " ", "O", "0").Replace(code))}))
	same(t, "signed in", fmt.Sprint(phone.Account.Name, s.signedIn(phone)), "Crew 1true")
	stale := s.invite(person.ID)
	s.clock.Set(minute(24 * 60))
	for _, spent := range []string{replaced, code, stale, ""} {
		s.public("/auth/enrol", data{"code": spent}).fails(http.StatusUnauthorized, "bad_code")
	}
}

func TestRevokingADeviceChangingARoleOrRetiringEndsTheSignInAtOnce(t *testing.T) {
	s := newSite(t)
	revoked, promoted, retired, renamed := s.member("Crew 1"), s.member("Crew 2"), s.member("Crew 3"), s.member("Crew 4")
	for _, device := range decoded[struct{ Devices []account.Device }](s.get("admin", "/devices")).Devices {
		if device.Name == "Crew 1" {
			decoded[data](s.post("admin", "/devices/"+device.ID+"/revoke", nil))
		}
	}
	decoded[data](s.post("admin", "/accounts/"+promoted.Account.ID, data{"role": "officer"}))
	decoded[data](s.post("admin", "/accounts/"+retired.Account.ID, data{"retired": true}))
	decoded[data](s.post("admin", "/accounts/"+renamed.Account.ID, data{"name": "Relief crew"}))
	for _, session := range []account.Session{revoked, promoted, retired} {
		same(t, session.Account.Name+" signed in", s.signedIn(session), false)
		s.refresh(session).fails(http.StatusUnauthorized, "bad_token")
	}
	same(t, "after a new name", decoded[account.Session](s.refresh(renamed)).Account.Name, "Relief crew")
	s.public("/auth/login", data{"user": "Crew 3", "password": password}).fails(http.StatusUnauthorized, "bad_login")
	same(t, "the new role", decoded[account.Session](s.public("/auth/login", data{"user": "Crew 2", "password": password})).Account.Role, "officer")

	s.post("admin", "/accounts/"+renamed.Account.ID, data{"user": "crew 2"}).fails(http.StatusConflict, "name_taken")
	self, err := s.Accounts.Named(t.Context(), "admin")
	must(t, err)
	s.post("admin", "/accounts/"+self.ID, data{"retired": true}).fails(http.StatusBadRequest, "invalid")
	same(t, "the last admin is still signed in", s.get("admin", "/accounts").status, http.StatusOK)
}

func TestARetiredUnitLeavesTheFiguresButNeverWithAPatientAndItsLateRecordsAreKept(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "Drill")
	retire := func(unit string) reply {
		return s.post("admin", "/roster", data{"units": []data{{"id": unit, "type": "bls", "retired": true}}})
	}
	same(t, "refusal", retire("A1").fails(http.StatusBadRequest, "invalid"), "A1 is on a call or holds a patient, so it cannot be retired yet")
	same(t, "units listed for the admin", len(decoded[domain.Roster](retire("A2")).Units), 11)
	s.send("A2", "unit.status", data{"unit": "A2", "status": "on_scene"})
	s.restart(func() {})
	board := s.state("officer")
	same(t, "figures", fmt.Sprint(board.Level.Figures.Committed, board.Level.Figures.InService, len(board.Units)), "1 9 10")
}

func TestAnImportPreviewsThenAddsAndChangesAllOrNothing(t *testing.T) {
	s := newSite(t)
	for what, c := range map[string]struct{ file, want string }{
		"units":     {"\ufeffUnit;Type;Station\r\nA1;BLS;\r\nA2;ALS;2\r\nM9;Medic;9\r\n", "map[added:[M9] changed:[A2] unchanged:1]"},
		"stations":  {"Station No,Name,Latitude,Longitude\n9,North,38.9,-76.8\n", "map[added:[9] changed:[] unchanged:0]"},
		"run_cards": {"Box,Due order\n7-1,3 1 2\n7-2,\"2, 3\"\n", "map[added:[7-1 7-2] changed:[] unchanged:0]"},
		"hospitals": {"hospital,name\nH1,Riverside General\n", "map[added:[] changed:[H1] unchanged:0]"},
		"people":    {"Username\tFull name\tRole\ncrew1\tCrew 1\tParamedic\nADMIN\t\tAdministrator\n", "map[added:[crew1] changed:[] unchanged:1]"},
	} {
		same(t, what+" previewed", decoded[data](s.post("admin", "/import/"+what+"?preview=1", c.file)), c.want)
		same(t, what+" imported", decoded[data](s.post("admin", "/import/"+what, c.file)), c.want)
		again := decoded[data](s.post("admin", "/import/"+what, c.file))
		same(t, what+" again", fmt.Sprint(again["added"], again["changed"]), "[] []")
	}
	s.post("admin", "/import/run_cards?preview=1", "area,stations\n7-3,1-2-3\n").fails(http.StatusBadRequest, "invalid")
	detail := s.post("admin", "/import/people?name=staff.csv", "user,role\ncrew2,crew\nward,hospital\n").fails(http.StatusBadRequest, "invalid")
	same(t, "the bad row", detail, "staff.csv:3: A hospital account needs its hospital.")
	same(t, "the good row went in", s.get("admin", "/accounts").mentions("crew2"), false)
}

func TestANewPlanIsPreviewedThenActivatedAndOldFactsAreReadUnderTheOldOne(t *testing.T) {
	s := newSite(t)
	for _, unit := range []string{"A1", "A2", "A3", "A4", "A5", "A6"} {
		s.waiting(unit, "Drill")
	}
	builtin, err := plan.Builtin("prince-georges")
	must(t, err)
	next := strings.NewReplacer("at_least: 80", "at_least: 60", "at_least: 60", "at_least: 50", "capacity: 3", "capacity: 1").Replace(builtin.Source)
	preview := decoded[struct {
		Differences []plan.Difference
		Level       struct{ ID string }
	}](s.post("admin", "/plans/preview", next))
	same(t, "preview", fmt.Sprint(len(preview.Differences), " ", preview.Level.ID, " ", s.state("officer").Level.ID), "3 II I")

	broken := strings.Replace(next, "when_any", "when", 1)
	same(t, "mistakes", len(decoded[struct{ Mistakes plan.Mistakes }](s.post("admin", "/plans/preview", broken)).Mistakes), 1)
	s.post("admin", "/plans", broken).fails(http.StatusBadRequest, "invalid")

	s.clock.Set(minute(10))
	decoded[data](s.post("admin", "/plans", next))
	s.restart(func() {})
	same(t, "levels", s.levels(), "[I@0 II@10]")
	accept := func(from, to string, at int) []domain.Code {
		r := s.record("handoff.accepted", data{"handoff": from, "from_unit": from, "to_unit": to, "hospital": "H1", "patients": []string{"P" + from}, "approved_by_radio": "Duty officer"})
		r["at"] = minute(at)
		return s.sync(to, r).Receipts[0].Flags
	}
	same(t, "flags before and after", fmt.Sprint(accept("A1", "A2", 5), accept("A3", "A4", 10)), "[] [over_capacity]")
	same(t, "versions", len(decoded[struct{ Versions []domain.PlanVersion }](s.get("admin", "/plans")).Versions), 2)
}

func TestNamingTheMedicalDirectorOffersLeavingAPatient(t *testing.T) {
	s := newSite(t)
	for _, name := range []string{"First: \"director\"\nlevels: []", "The medical director"} {
		decoded[data](s.post("admin", "/plans/medical-director", data{"name": name}))
	}
	got := decoded[struct {
		Plan struct {
			FirstResponders data `json:"first_responders"`
		}
	}](s.get("E1", "/state"))
	same(t, "setting", got.Plan.FirstResponders, "map[may_leave:true medical_director:The medical director]")
}

func TestTheTrendRunsFromTheLastReviewAndSurvivesARestart(t *testing.T) {
	s := newSite(t)
	for i, committed := range []int{2, 8, 9, 7} {
		s.clock.Set(minute(40 * i))
		s.commit(committed)
	}
	s.restart(func() { s.clock.Set(minute(130)) })
	var got []string
	for _, sample := range decoded[struct{ Samples []domain.Sample }](s.get("officer", "/trend")).Samples {
		got = append(got, fmt.Sprint(sample.At.Sub(start).Minutes(), ":", sample.Committed))
	}
	same(t, "samples", got, "[40:8 80:9 120:7 130:7]")
}

func TestAFileOfPeopleIsPreviewedAndAuditedLikeAChangeByHand(t *testing.T) {
	s := newSite(t)
	phone := s.device(s.person("crew1", domain.Crew))
	for _, query := range []string{"?preview=1", ""} {
		detail := s.post("admin", "/import/people"+query, "user,role\nadmin,crew\n").fails(http.StatusBadRequest, "invalid")
		same(t, "with no admin left", detail, "That would leave no admin. Make another one first.")
	}
	const promotion = "user,role\ncrew1,admin\n"
	decoded[data](s.post("admin", "/import/people?preview=1", promotion))
	same(t, "previewed", fmt.Sprint(s.audited("changed role to admin"), s.signedIn(phone)), "[] true")
	decoded[data](s.post("admin", "/import/people", promotion))
	same(t, "imported", fmt.Sprint(s.audited("changed role to admin"), s.signedIn(phone)), "[admin] false")
}
