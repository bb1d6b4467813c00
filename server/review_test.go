package server_test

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
)

func (s *site) handIn(phone account.Session, query string, records ...data) reply {
	return s.request(phone.RefreshToken, http.MethodPost, "/sync/review"+query, data{"records": append([]data{}, records...)})
}

func TestARetiredCrewsRecordsReachTheInboxUnderItsNameAndCanBeConfirmed(t *testing.T) {
	s := newSite(t)
	phone := s.device(s.person("Crew 1", domain.Crew))
	delivered, unsent := s.record("crew.signed_on", data{"unit": "A1"}), s.status("A1", "on_scene")
	decoded[data](s.request(phone.AccessToken, http.MethodPost, "/sync", data{"records": []data{delivered}}))
	decoded[data](s.post("admin", "/accounts/"+phone.Account.ID, data{"retired": true, "name": "Left the service"}))

	for _, want := range []string{"stored true review false", "stored true review true"} {
		r := decoded[syncReply](s.handIn(phone, "", delivered, unsent)).Receipts
		same(t, "receipts", fmt.Sprintf("%s %t %s %t", r[0].Result, r[0].Repeat, r[1].Result, r[1].Repeat), want)
	}
	board := s.state("officer")
	same(t, "before", fmt.Sprintln(len(board.Inbox), board.Inbox[0].Author, board.Inbox[0].Unit, board.unit("A1").Status), "1 Crew 1 A1 available\n")
	s.send("officer", "record.amended", data{"record": unsent["id"], "reason": "Confirmed", "data": unsent["data"]})
	same(t, "after", s.state("officer").unit("A1").Status, "on_scene")
	same(t, "audited", s.audited("sent records after a sign-in ended"), "[Crew 1]")
}

func TestSomeoneWhoCanSignInAgainGoesToReviewOnlyByInsisting(t *testing.T) {
	s := newSite(t)
	crew := s.person("Crew 1", domain.Crew)
	revoked, signedOut, expired := s.device(crew), s.device(crew), s.device(crew)
	s.revoke(revoked)
	decoded[data](s.request(signedOut.AccessToken, http.MethodPost, "/auth/logout", data{}))
	s.clock.Set(start.Add(400 * 24 * time.Hour))
	for _, phone := range []account.Session{revoked, signedOut, expired} {
		s.refresh(phone).fails(http.StatusUnauthorized, "bad_token")
		waits, leaves := s.record("crew.signed_on", data{"unit": "A1"}), s.record("crew.signed_off", data{})
		s.handIn(phone, "", waits).fails(http.StatusConflict, "sign_in_again")
		same(t, "insisting", decoded[syncReply](s.handIn(phone, "?insist=1", leaves)).Receipts[0].Result, domain.Review)
		sent := s.request(s.device(crew).AccessToken, http.MethodPost, "/sync", data{"records": []data{waits}})
		same(t, "after signing in", decoded[syncReply](sent).Receipts[0].Result, domain.Stored)
	}
}

func TestAnEndedSignInStillResendsWhatARestoreLost(t *testing.T) {
	s := newSite(t)
	phone := s.device(s.person("Officer 1", domain.Officer))
	restore := s.rewinder()
	lost := s.status("A1", "on_scene")
	first := decoded[syncReply](s.request(phone.AccessToken, http.MethodPost, "/sync", data{"records": []data{lost}}))
	s.revoke(phone)
	restore(false)
	newer := data{"cursor": first.Cursor, "hold_if_restored": true, "records": []data{s.status("A2", "on_scene")}}
	held := decoded[syncReply](s.request(phone.RefreshToken, http.MethodPost, "/sync/review?insist=1", newer))
	same(t, "resend, and receipts", fmt.Sprint(held.Resend, len(held.Receipts)), "true 0")
	lost["receipt"] = first.Receipts[0]
	decoded[data](s.handIn(phone, "?insist=1", lost))
	same(t, "status", s.state("officer").unit("A1").Status, "on_scene")
}

func TestTheRouteToReviewTakesOnlyOurRefreshTokensAndOnlySoMuch(t *testing.T) {
	s := newSite(t)
	crew := s.person("Crew 1", domain.Crew)
	phone, other := s.device(crew), s.device(crew)
	for _, token := range []string{"", phone.AccessToken, strings.Replace(phone.RefreshToken, ".1.", ".2.", 1)} {
		s.handIn(account.Session{RefreshToken: token}, "?insist=1").fails(http.StatusUnauthorized, "bad_token")
	}
	bulky := func() data { return s.record("unit.status", data{"unit": strings.Repeat("x", 1000<<10)}) }
	s.handIn(phone, "?insist=1", bulky(), bulky()).fails(http.StatusRequestEntityTooLarge, "too_large")
	s.handIn(phone, "?insist=1", slices.Repeat([]data{s.status("A1", "on_scene")}, 101)...).fails(http.StatusRequestEntityTooLarge, "too_large")

	former, err := s.Accounts.Former(t.Context(), phone.RefreshToken)
	must(t, err)
	must(t, s.Accounts.NoteHandover(t.Context(), former, 4800, "earlier records"))
	decoded[data](s.handIn(phone, "?insist=1", bulky()))
	s.restart(func() {})
	s.handIn(phone, "?insist=1", s.status("A1", "on_scene")).fails(http.StatusTooManyRequests, "slow_down")

	for range 60 {
		decoded[data](s.handIn(other, ""))
	}
	same(t, "Retry-After", s.handIn(other, "").header.Get("Retry-After"), "2")
}

func TestRequestsForReviewThatOverlapShareOneAllowance(t *testing.T) {
	s := newSite(t)
	phone := s.device(s.person("Crew 1", domain.Crew))
	former, err := s.Accounts.Former(t.Context(), phone.RefreshToken)
	must(t, err)
	must(t, s.Accounts.NoteHandover(t.Context(), former, 4999, "earlier records"))
	body, err := json.Marshal(data{"records": []data{s.status("A1", "on_scene")}})
	must(t, err)
	slow := connect(t, s.web.Listener.Addr())
	begun := slow.say(head("", phone.RefreshToken, "/sync/review?insist=1", len(body), "Expect: 100-continue\r\n"))
	same(t, "the go-ahead", begun.status, http.StatusContinue)
	decoded[data](s.handIn(phone, "?insist=1", s.status("A2", "on_scene")))
	slow.say(string(body)).fails(http.StatusTooManyRequests, "slow_down")
}
