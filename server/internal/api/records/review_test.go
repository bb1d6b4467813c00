package records_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestARetiredCrewsRecordsReachTheInboxUnderItsNameAndCanBeConfirmed(t *testing.T) {
	s := NewSite(t)
	phone := s.Device(s.Person("Crew 1", domain.Crew))
	delivered, unsent := s.Record("crew.signed_on", Data{"unit": "A1"}), s.Status("A1", "on_scene")
	Decoded[Data](s.Request(phone.AccessToken, http.MethodPost, "/sync", Data{"records": []Data{delivered}}))
	Decoded[Data](s.Post("admin", "/accounts/"+phone.Account.ID, Data{"retired": true, "name": "Left the service"}))

	for _, want := range []string{"stored true review false", "stored true review true"} {
		r := Decoded[SyncReply](s.SendForReview(phone, "", delivered, unsent)).Receipts
		Same(t, "receipts", fmt.Sprintf("%s %t %s %t", r[0].Result, r[0].Repeat, r[1].Result, r[1].Repeat), want)
	}
	board := s.State("officer")
	Same(t, "before", fmt.Sprintln(len(board.Inbox), board.Inbox[0].Author, board.Inbox[0].Unit,
		board.Unit("A1").Status), "1 Crew 1 A1 available\n")
	s.Send("officer", "record.amended", Data{"record": unsent["id"], "reason": "Confirmed", "data": unsent["data"]})
	Same(t, "after", s.State("officer").Unit("A1").Status, "on_scene")
	Same(t, "audited", s.Audited("sent records after a sign-in ended"), "[Crew 1]")
}

func TestSomeoneWhoCanSignInAgainGoesToReviewOnlyByInsisting(t *testing.T) {
	s := NewSite(t)
	crew := s.Person("Crew 1", domain.Crew)
	revoked, signedOut, expired := s.Device(crew), s.Device(crew), s.Device(crew)
	s.Revoke(revoked)
	Decoded[Data](s.Request(signedOut.AccessToken, http.MethodPost, "/auth/logout", Data{}))
	s.Clock.Set(Start.Add(400 * 24 * time.Hour))
	for _, phone := range []account.Session{revoked, signedOut, expired} {
		s.Refresh(phone).Fails(http.StatusUnauthorized, "bad_token")
		waits, leaves := s.Record("crew.signed_on", Data{"unit": "A1"}), s.Record("crew.signed_off", Data{})
		s.SendForReview(phone, "", waits).Fails(http.StatusConflict, "sign_in_again")
		Same(t, "insisting", Decoded[SyncReply](s.SendForReview(phone, "?insist=1", leaves)).Receipts[0].Result,
			domain.Review)
		sent := s.Request(s.Device(crew).AccessToken, http.MethodPost, "/sync", Data{"records": []Data{waits}})
		Same(t, "after signing in", Decoded[SyncReply](sent).Receipts[0].Result, domain.Stored)
	}
}

func TestAnEndedSignInStillResendsWhatARestoreLost(t *testing.T) {
	s := NewSite(t)
	phone := s.Device(s.Person("Officer 1", domain.Officer))
	restore := s.TakeBackup()
	lost := s.Status("A1", "on_scene")
	first := Decoded[SyncReply](s.Request(phone.AccessToken, http.MethodPost, "/sync", Data{"records": []Data{lost}}))
	s.Revoke(phone)
	restore(false)
	newer := Data{"cursor": first.Cursor, "hold_if_restored": true, "records": []Data{s.Status("A2", "on_scene")}}
	held := Decoded[SyncReply](s.Request(phone.RefreshToken, http.MethodPost, "/sync/review?insist=1", newer))
	Same(t, "resend, and receipts", fmt.Sprint(held.Resend, len(held.Receipts)), "true 0")
	lost["receipt"] = first.Receipts[0]
	Decoded[Data](s.SendForReview(phone, "?insist=1", lost))
	Same(t, "status", s.State("officer").Unit("A1").Status, "on_scene")
}

func TestTheRouteToReviewTakesOnlyOurRefreshTokensAndOnlySoMuch(t *testing.T) {
	s := NewSite(t)
	crew := s.Person("Crew 1", domain.Crew)
	phone, other := s.Device(crew), s.Device(crew)
	for _, token := range []string{"", phone.AccessToken, strings.Replace(phone.RefreshToken, ".1.", ".2.", 1)} {
		s.SendForReview(account.Session{RefreshToken: token}, "?insist=1").Fails(http.StatusUnauthorized, "bad_token")
	}
	bulky := func() Data { return s.Record("unit.status", Data{"unit": strings.Repeat("x", 1000<<10)}) }
	s.SendForReview(phone, "?insist=1", bulky(), bulky()).Fails(http.StatusRequestEntityTooLarge, "too_large")
	s.SendForReview(phone, "?insist=1",
		slices.Repeat([]Data{s.Status("A1", "on_scene")}, 101)...).Fails(http.StatusRequestEntityTooLarge, "too_large")

	former, err := s.Accounts.Former(t.Context(), phone.RefreshToken)
	Must(t, err)
	Must(t, s.Accounts.NoteHandover(t.Context(), former, 4800, "earlier records"))
	Decoded[Data](s.SendForReview(phone, "?insist=1", bulky()))
	s.Restart(func() {})
	s.SendForReview(phone, "?insist=1", s.Status("A1", "on_scene")).Fails(http.StatusTooManyRequests, "slow_down")

	for range 60 {
		Decoded[Data](s.SendForReview(other, ""))
	}
	Same(t, "Retry-After", s.SendForReview(other, "").Header.Get("Retry-After"), "2")
}

func TestRequestsForReviewThatOverlapShareOneAllowance(t *testing.T) {
	s := NewSite(t)
	phone := s.Device(s.Person("Crew 1", domain.Crew))
	former, err := s.Accounts.Former(t.Context(), phone.RefreshToken)
	Must(t, err)
	Must(t, s.Accounts.NoteHandover(t.Context(), former, 4999, "earlier records"))
	body, err := json.Marshal(Data{"records": []Data{s.Status("A1", "on_scene")}})
	Must(t, err)
	slow := Connect(t, s.Web.Listener.Addr())
	begun := slow.Say(RequestHead("", phone.RefreshToken, "/sync/review?insist=1", len(body),
		"Expect: 100-continue\r\n"))
	Same(t, "the go-ahead", begun.Status, http.StatusContinue)
	Decoded[Data](s.SendForReview(phone, "?insist=1", s.Status("A2", "on_scene")))
	slow.Say(string(body)).Fails(http.StatusTooManyRequests, "slow_down")
}
