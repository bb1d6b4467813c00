package notices_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func TestEachPushReachesThoseItConcernsWithNoPatientText(t *testing.T) {
	s := NoticeSite(t)
	phones := s.PushService("officer", "chief", "hospital", "hospital H2", "A1", "A2", "A3")
	s.WaitAtHospital("A1", "Lastname")
	s.WaitAtHospital("A2", "Lastname")
	expect := func(who, kind string, body Data, shown, words string) {
		t.Helper()
		record := s.Record(kind, body)
		s.Sync(who, record, record)
		s.AwaitNotices()
		Same(t, kind, SortedLines(phones.Banners(), func(b noticetest.Banner) string {
			Same(t, "words", b.Body, words)
			return b.Browser + " " + b.Title
		}), shown)
	}
	terms := func(id string) Data {
		return Data{"handoff": id, "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}}
	}
	const moved = "A1 to A2 at Riverside, 1 patient."
	expect("dispatcher", "assignment.made", Data{"assignment": "S", "unit": "A3", "incident": "C"},
		"A3 New assignment for A3", "You have a call. Open Surgeline to acknowledge it.")
	expect("chief", "assignment.made", Data{"assignment": "T", "unit": "A3", "post": "North"}, "", "")
	expect("A1", "handoff.requested", terms("X"), "officer Handoff requested", moved+" Approve or deny it.")
	expect("officer", "handoff.decided", Data{"handoff": "X", "approved": false},
		"A1 Handoff denied; A2 Handoff denied", moved)
	expect("officer", "handoff.decided", Data{"handoff": "X", "approved": false}, "", "")
	expect("A1", "handoff.requested", terms("Y"), "officer Handoff requested", moved+" Approve or deny it.")
	expect("officer", "handoff.decided", Data{"handoff": "Y", "approved": true},
		"A1 Handoff approved; A2 Handoff approved", moved)
	expect("A2", "handoff.accepted", terms("Y"), "A1 Handoff accepted", moved)
	expect("A2", "patient.worsened", Data{"patient": "PA1"}, "hospital A patient is worse; officer A patient is worse",
		"A patient held by A2 for Riverside needs ALS care.")
}

func TestARecordResentAfterARestoreAlertsNobody(t *testing.T) {
	s := NoticeSite(t)
	s.WaitAtHospital("A1", "Lastname")
	s.WaitAtHospital("A2", "Lastname")
	request := s.Record("handoff.requested",
		Data{"handoff": "X", "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}})
	request["receipt"] = s.Sync("A1", request).Receipts[0]
	s.Restart(func() {})
	_, err := s.Folder.Write.Exec(`DELETE FROM records WHERE id = ?`, request["id"])
	Must(t, err)
	s.Restart(func() {})
	phones := s.PushService("officer")
	receipt := s.Sync("A1", request).Receipts[0]
	s.AwaitNotices()
	Same(t, "result, repeat and pushes", []any{receipt.Result, receipt.Repeat, BannersOn(phones)},
		[]any{domain.Stored, false, ""})
}

func TestPhonesHearNoSilentLevelAndOfficersHearAProposedRiseOnce(t *testing.T) {
	s := NoticeSite(t, "name: Stretched,", "name: Stretched, silent: true,", "name: Critical",
		"name: Critical\n    confirm: true")
	phones := s.PushService("officer", "A1")
	s.CommitAt(1, 4)
	Same(t, "silent", BannersOn(phones), "")
	for i, committed := range []int{8, 7, 8, 7, 8} {
		s.CommitAt(2+i, committed)
	}
	Same(t, "proposed", BannersOn(phones), "officer Confirm Critical?")
	s.Send("officer", "level.confirmed", Data{"level": "red"})
	s.AwaitNotices()
	Same(t, "confirmed", BannersOn(phones), "A1 Critical; officer Critical")
}

func TestTheVAPIDSubjectIsOneThatApplesServiceTakes(t *testing.T) {
	s := NoticeSite(t)
	phones := s.PushService("admin")
	for _, bad := range []string{
		"admin", "admin@localhost", "mailto:mailto:a@ems.example.org", "http://ems.example.org", "https://localhost",
		"https://10.0.0.5", "Ops <a@ems.example.org>", "a@ems.local",
	} {
		ContainsAll(t,
			s.Post("admin", "/notices/settings", Data{"push": Data{"subject": bad}}).Fails(http.StatusBadRequest,
				"invalid"), "Apple")
	}
	for given, claimed := range map[string]string{
		"a@ems.example.org": "mailto:a@ems.example.org", "MAILTO:b@ems.example.org": "mailto:b@ems.example.org",
		"https://ems.example.org": "https://ems.example.org",
	} {
		s.ConfigureNotices(Data{"push": Data{"subject": given, "hosts": []string{phones.Host()}}})
		s.Restart(func() {})
		Decoded[Data](s.Post("admin", "/notices/test", Data{"by": "push"}))
		s.AwaitNotices()
		Same(t, given, phones.Banners()[0].Subject, claimed)
	}
}

func TestOnly404And410DropASubscriptionAndStalePushesAreGivenUp(t *testing.T) {
	s := NoticeSite(t)
	statuses := map[string]int{"A1": 404, "A2": 410, "A3": 403, "A4": 503, "A5": 429}
	phones := s.PushService("A1", "A2", "A3", "A4", "A5")
	for who, status := range statuses {
		phones.Answer("/"+who, noticetest.Status(status))
	}
	s.CommitAt(1, 4)
	Same(t, "first tries", len(phones.Take()), 5)
	waitUntil(s, 6)
	Same(t, "retries", SortedLines(phones.Banners(), func(b noticetest.Banner) string {
		return fmt.Sprint(b.Browser, " ", b.TTL)
	}), "A3 600; A4 600; A5 600")
	for who := range statuses {
		phones.Answer("/"+who, nil)
	}
	waitUntil(s, 16)
	history := s.Deliveries()
	Same(t, "stale", []any{BannersOn(phones), history.Failing, history.Failures[0].CanRetry}, []any{"", 3, false})

	Decoded[Data](s.Post("A2", "/push/subscribe", phones.Subscription("A2")))
	s.CommitAt(17, 8)
	Same(t, "next", BannersOn(phones), "A2 Critical; A3 Critical; A4 Critical; A5 Critical")
}

func TestARetriedPushNeverLandsOnNewerNews(t *testing.T) {
	s := NoticeSite(t)
	phones := s.PushService("A1")
	phones.Answer("/A1", noticetest.Status(http.StatusServiceUnavailable))
	s.CommitAt(1, 4)
	phones.Take()
	phones.Answer("/A1", nil)
	s.Sync("officer", s.Record("level.set", Data{"level": "red", "reason": "Test"}))
	s.AwaitNotices()
	waitUntil(s, 2)
	Same(t, "shown", BannersOn(phones), "A1 Critical")
}

func TestAlertsStopWithTheSignInTheShiftOrTheBrowser(t *testing.T) {
	s := NoticeSite(t)
	crew, err := s.Accounts.Create(t.Context(), account.Account{User: "crew", Role: domain.Crew}, account.Password{})
	Must(t, err)
	session, err := s.Accounts.SignIn(t.Context(), crew, "Phone")
	Must(t, err)
	s.Tokens["crew"] = session.AccessToken
	people := []string{"crew", "officer", "chief", "dispatcher", "hospital", "A2", "A3"}
	phones := s.PushService(people...)
	s.Send("crew", "crew.signed_on", Data{"unit": "A1"})
	// Every push waits for a retry while they leave.
	for _, who := range people {
		phones.Answer("/"+who, noticetest.Status(http.StatusServiceUnavailable))
	}
	s.CommitAt(1, 4)
	Same(t, "first tries", len(phones.Take()), len(people))

	caller := func(who string) account.Caller {
		c, err := s.Accounts.Verify(s.Token(who))
		Must(t, err)
		return c
	}
	s.Send("crew", "crew.signed_off", Data{})
	Decoded[Data](s.Post("officer", "/auth/logout", Data{}))
	Decoded[Data](s.Post("chief", "/push/unsubscribe", Data{}))
	Decoded[Data](s.Post("admin", "/devices/"+caller("dispatcher").Device+"/revoke", Data{}))
	Decoded[Data](s.Post("admin", "/accounts/"+caller("hospital").ID, Data{"retired": true}))
	Decoded[Data](s.Post("A4", "/push/subscribe", phones.Subscription("A2")))
	for _, who := range people {
		phones.Answer("/"+who, nil)
	}
	waitUntil(s, 2)
	Same(t, "retried", BannersOn(phones), "A3 Stretched")
	for _, unit := range []string{"A1", "A2", "A4"} {
		s.Send("feed", "assignment.made", Data{"assignment": unit, "unit": unit, "post": "North"})
	}
	s.AwaitNotices()
	Same(t, "shared browser", BannersOn(phones), "A2 New assignment for A4")
	s.Send("crew", "crew.signed_on", Data{"unit": "A5"})
	s.Send("feed", "assignment.made", Data{"assignment": "A5", "unit": "A5", "post": "North"})
	s.AwaitNotices()
	Same(t, "next shift", BannersOn(phones), "crew New assignment for A5")
}

func TestPushGoesOnlyToListedServicesAndNoRedirectIsFollowed(t *testing.T) {
	s := NoticeSite(t)
	phones, unlisted := s.PushService("A1"), noticetest.NewPushService(t)
	ContainsAll(t, s.Post("A2", "/push/subscribe", unlisted.Subscription("A2")).Fails(http.StatusBadRequest, "invalid"),
		"push service")
	s.Post("A2", "/push/subscribe", Data{
		"endpoint": phones.URL, "keys": Data{"p256dh": strings.Repeat("A", 87), "auth": "x"},
	}).Fails(http.StatusBadRequest, "invalid")
	hooks, redirect := s.Webhooks("/hook"), http.RedirectHandler(unlisted.URL, http.StatusTemporaryRedirect).ServeHTTP
	hooks.Answer("/hook", redirect)
	phones.Answer("/A1", redirect)
	s.CommitAt(1, 4)
	history := s.Deliveries()
	Same(t, "failing, and calls elsewhere", []int{history.Failing, len(unlisted.Take())}, "[2 0]")
	ContainsAll(t, history.Failures[0].Cause, "redirect")

	phones.Take()
	s.ConfigureNotices(Data{"push": Data{"subject": "ops@ems.example.org", "hosts": []string{unlisted.Host()}}})
	s.CommitAt(2, 8)
	Same(t, "once struck off", len(phones.Take()), 0)
}
