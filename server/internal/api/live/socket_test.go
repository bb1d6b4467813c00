package live_test

import (
	"net/http"
	"testing"

	"github.com/gorilla/websocket"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestALevelReachesEveryoneAndAnAssignmentOnlyItsUnitAndTheBoards(t *testing.T) {
	s := NewSite(t)
	lines := map[string]Socket{}
	for _, who := range []string{"A1", "A2", "chief", "hospital"} {
		lines[who] = s.Watch(who)
	}
	s.Send("dispatcher", "assignment.made", Data{"assignment": "S", "unit": "A1", "incident": "C1"})
	s.Send("officer", "level.set", Data{"level": "II", "reason": "Test"})
	for who, want := range map[string]bool{"A1": true, "A2": false, "chief": true, "hospital": false} {
		told := false
		for _, f := range lines[who].UntilLevel("II") {
			told = told || f.State.Unit("A1").Assignment != nil
		}
		Same(t, who+" is told of the assignment", told, want)
	}
}

func TestATimerPushesTheLevelWithNoRecordToWakeIt(t *testing.T) {
	s := NewSite(t)
	s.CommitUnits(8)
	crew := s.Watch("A1")
	s.Clock.Set(Minute(121))
	frames := crew.UntilLevel("III")
	Same(t, "since", frames[len(frames)-1].State.Level.Since, Minute(120))
}

func TestSigningOnBringsANewSnapshotAndWhatLeavesTheViewIsRemoved(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Drill")
	member, hospital := s.Watch("crew"), s.Watch("hospital")
	s.Send("crew", "crew.signed_on", Data{"unit": "A1"})
	f := member.Next()
	Same(t, "after signing on", []any{f.Type, f.State.Me.Unit, len(f.State.Units), len(f.State.Patients)},
		"[snapshot A1 1 1]")
	s.Send("crew", "patient.transferred", Data{"patient": "PA1", "hospital": "H1"})
	Same(t, "removed from the hospital's view", hospital.Next().State.Removed, "map[patients:[PA1]]")
}

func TestASocketNeedsAGoodTokenAndLosesItWithTheSignIn(t *testing.T) {
	s := NewSite(t)
	stranger, err := s.Dial("not a token", nil)
	Must(t, err)
	_, err = stranger.Read()
	Same(t, "closed as unauthorised", websocket.IsCloseError(err, 4401), true)

	crew := s.Watch("A1")
	Decoded[Data](s.Post("A1", "/auth/logout", nil))
	_, err = crew.Read()
	Same(t, "closed once signed out", websocket.IsCloseError(err, 4401), true)
}

func TestOnlyTheServersOwnPagesAndProgramsMayOpenASocket(t *testing.T) {
	s := NewSite(t)
	for origin, admitted := range map[string]bool{
		"https://surge.example": true, "https://SURGE.example:443": true, "http://surge.example": true,
		"https://surge.example:8443": false, "https://surge.example.elsewhere.example": false, "null": false, "": false,
	} {
		// The address dialled is still the test's own.
		_, err := s.Dial(s.Token("A1"), http.Header{"Host": {"surge.example"}, "Origin": {origin}})
		Same(t, "a page from "+origin, err == nil, admitted)
	}
	s.Watch("A1")
}

func TestEveryWayOfEndingASignInClosesItsOpenSocketAndNoOther(t *testing.T) {
	s := NewSite(t)
	change := func(path string, body Data) func(account.Session) {
		return func(phone account.Session) { Decoded[Data](s.Post("admin", "/accounts/"+phone.Account.ID+path, body)) }
	}
	bystander := s.Watch("A1")
	for way, end := range map[string]func(account.Session){
		"revoked": s.Revoke, "new role": change("", Data{"role": "crew"}), "retired": change("", Data{"retired": true}),
		"everywhere": change("/sign-out", nil),
		"copied token": func(phone account.Session) {
			s.Renewed(phone, 2)
			s.Refresh(phone)
		},
	} {
		phone := s.Device(s.Person(way, domain.Officer))
		s.Tokens[way] = phone.AccessToken
		open := s.Watch(way)
		end(phone)
		_, err := open.Read()
		Same(t, way, websocket.IsCloseError(err, 4401), true)
	}
	s.CommitUnits(10)
	Same(t, "the bystander", bystander.Next().Type, "change")
}
