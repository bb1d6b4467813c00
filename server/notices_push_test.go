package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

// pushService sets push up, and subscribes a browser of each one's own.
func (s *site) pushService(people ...string) *noticetest.PushService {
	service := noticetest.NewPushService(s.t)
	s.configure(data{"push": data{"subject": "ops@ems.example.org", "hosts": []string{service.Host()}}})
	service.Key = decoded[struct{ Key string }](s.get("admin", "/push")).Key
	for _, who := range people {
		decoded[data](s.post(who, "/push/subscribe", service.Subscription(who)))
	}
	return service
}

func shownOn(service *noticetest.PushService) string {
	return sortedLines(service.Banners(), func(b noticetest.Banner) string { return b.Browser + " " + b.Title })
}

func TestEachPushReachesThoseItConcernsWithNoPatientText(t *testing.T) {
	s := tellingSite(t)
	phones := s.pushService("officer", "chief", "hospital", "hospital H2", "A1", "A2", "A3")
	s.waiting("A1", "Lastname")
	s.waiting("A2", "Lastname")
	expect := func(who, kind string, body data, shown, words string) {
		t.Helper()
		record := s.record(kind, body)
		s.sync(who, record, record)
		s.settle()
		same(t, kind, sortedLines(phones.Banners(), func(b noticetest.Banner) string {
			same(t, "words", b.Body, words)
			return b.Browser + " " + b.Title
		}), shown)
	}
	terms := func(id string) data {
		return data{"handoff": id, "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}}
	}
	const moved = "A1 to A2 at Riverside, 1 patient."
	expect("dispatcher", "assignment.made", data{"assignment": "S", "unit": "A3", "incident": "C"}, "A3 New assignment for A3", "You have a call. Open Surgeline to acknowledge it.")
	expect("chief", "assignment.made", data{"assignment": "T", "unit": "A3", "post": "North"}, "", "")
	expect("A1", "handoff.requested", terms("X"), "officer Handoff requested", moved+" Approve or deny it.")
	expect("officer", "handoff.decided", data{"handoff": "X", "approved": false}, "A1 Handoff denied; A2 Handoff denied", moved)
	expect("officer", "handoff.decided", data{"handoff": "X", "approved": false}, "", "")
	expect("A1", "handoff.requested", terms("Y"), "officer Handoff requested", moved+" Approve or deny it.")
	expect("officer", "handoff.decided", data{"handoff": "Y", "approved": true}, "A1 Handoff approved; A2 Handoff approved", moved)
	expect("A2", "handoff.accepted", terms("Y"), "A1 Handoff accepted", moved)
	expect("A2", "patient.worsened", data{"patient": "PA1"}, "hospital A patient is worse; officer A patient is worse", "A patient held by A2 for Riverside needs ALS care.")
}

func TestARecordResentAfterARestoreAlertsNobody(t *testing.T) {
	s := tellingSite(t)
	s.waiting("A1", "Lastname")
	s.waiting("A2", "Lastname")
	request := s.record("handoff.requested", data{"handoff": "X", "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}})
	request["receipt"] = s.sync("A1", request).Receipts[0]
	s.restart(func() {})
	_, err := s.Folder.Write.Exec(`DELETE FROM records WHERE id = ?`, request["id"])
	must(t, err)
	s.restart(func() {})
	phones := s.pushService("officer")
	receipt := s.sync("A1", request).Receipts[0]
	s.settle()
	same(t, "result, repeat and pushes", []any{receipt.Result, receipt.Repeat, shownOn(phones)}, []any{domain.Stored, false, ""})
}

func TestPhonesHearNoSilentLevelAndOfficersHearAProposedRiseOnce(t *testing.T) {
	s := tellingSite(t, "name: Stretched,", "name: Stretched, silent: true,", "name: Critical", "name: Critical\n    confirm: true")
	phones := s.pushService("officer", "A1")
	s.reach(1, 4)
	same(t, "silent", shownOn(phones), "")
	for i, committed := range []int{8, 7, 8, 7, 8} {
		s.reach(2+i, committed)
	}
	same(t, "proposed", shownOn(phones), "officer Confirm Critical?")
	s.send("officer", "level.confirmed", data{"level": "red"})
	s.settle()
	same(t, "confirmed", shownOn(phones), "A1 Critical; officer Critical")
}

func TestTheVAPIDSubjectIsOneThatApplesServiceTakes(t *testing.T) {
	s := tellingSite(t)
	phones := s.pushService("admin")
	for _, bad := range []string{"admin", "admin@localhost", "mailto:mailto:a@ems.example.org", "http://ems.example.org", "https://localhost", "https://10.0.0.5", "Ops <a@ems.example.org>", "a@ems.local"} {
		holdsAll(t, s.post("admin", "/notices/settings", data{"push": data{"subject": bad}}).fails(http.StatusBadRequest, "invalid"), "Apple")
	}
	for given, claimed := range map[string]string{
		"a@ems.example.org": "mailto:a@ems.example.org", "MAILTO:b@ems.example.org": "mailto:b@ems.example.org", "https://ems.example.org": "https://ems.example.org",
	} {
		s.configure(data{"push": data{"subject": given, "hosts": []string{phones.Host()}}})
		s.restart(func() {})
		decoded[data](s.post("admin", "/notices/test", data{"by": "push"}))
		s.settle()
		same(t, given, phones.Banners()[0].Subject, claimed)
	}
}

func TestOnly404And410DropASubscriptionAndStalePushesAreGivenUp(t *testing.T) {
	s := tellingSite(t)
	statuses := map[string]int{"A1": 404, "A2": 410, "A3": 403, "A4": 503, "A5": 429}
	phones := s.pushService("A1", "A2", "A3", "A4", "A5")
	for who, status := range statuses {
		phones.Answer("/"+who, noticetest.Status(status))
	}
	s.reach(1, 4)
	same(t, "first tries", len(phones.Take()), 5)
	s.wait(6)
	same(t, "retries", sortedLines(phones.Banners(), func(b noticetest.Banner) string { return fmt.Sprint(b.Browser, " ", b.TTL) }), "A3 600; A4 600; A5 600")
	for who := range statuses {
		phones.Answer("/"+who, nil)
	}
	s.wait(16)
	history := s.deliveries()
	same(t, "stale", []any{shownOn(phones), history.Failing, history.Failures[0].CanRetry}, []any{"", 3, false})

	decoded[data](s.post("A2", "/push/subscribe", phones.Subscription("A2")))
	s.reach(17, 8)
	same(t, "next", shownOn(phones), "A2 Critical; A3 Critical; A4 Critical; A5 Critical")
}

func TestARetriedPushNeverLandsOnNewerNews(t *testing.T) {
	s := tellingSite(t)
	phones := s.pushService("A1")
	phones.Answer("/A1", noticetest.Status(http.StatusServiceUnavailable))
	s.reach(1, 4)
	phones.Take()
	phones.Answer("/A1", nil)
	s.sync("officer", s.record("level.set", data{"level": "red", "reason": "Test"}))
	s.settle()
	s.wait(2)
	same(t, "shown", shownOn(phones), "A1 Critical")
}

func TestAlertsStopWithTheSignInTheShiftOrTheBrowser(t *testing.T) {
	s := tellingSite(t)
	crew, err := s.Accounts.Create(t.Context(), account.Account{User: "crew", Role: domain.Crew}, account.Password{})
	must(t, err)
	session, err := s.Accounts.SignIn(t.Context(), crew, "Phone")
	must(t, err)
	s.tokens["crew"] = session.AccessToken
	people := []string{"crew", "officer", "chief", "dispatcher", "hospital", "A2", "A3"}
	phones := s.pushService(people...)
	s.send("crew", "crew.signed_on", data{"unit": "A1"})
	// Every push waits for a retry while they leave.
	for _, who := range people {
		phones.Answer("/"+who, noticetest.Status(http.StatusServiceUnavailable))
	}
	s.reach(1, 4)
	same(t, "first tries", len(phones.Take()), len(people))

	caller := func(who string) account.Caller {
		c, err := s.Accounts.Verify(s.token(who))
		must(t, err)
		return c
	}
	s.send("crew", "crew.signed_off", data{})
	decoded[data](s.post("officer", "/auth/logout", data{}))
	decoded[data](s.post("chief", "/push/unsubscribe", data{}))
	decoded[data](s.post("admin", "/devices/"+caller("dispatcher").Device+"/revoke", data{}))
	decoded[data](s.post("admin", "/accounts/"+caller("hospital").ID, data{"retired": true}))
	decoded[data](s.post("A4", "/push/subscribe", phones.Subscription("A2")))
	for _, who := range people {
		phones.Answer("/"+who, nil)
	}
	s.wait(2)
	same(t, "retried", shownOn(phones), "A3 Stretched")
	for _, unit := range []string{"A1", "A2", "A4"} {
		s.send("feed", "assignment.made", data{"assignment": unit, "unit": unit, "post": "North"})
	}
	s.settle()
	same(t, "shared browser", shownOn(phones), "A2 New assignment for A4")
	s.send("crew", "crew.signed_on", data{"unit": "A5"})
	s.send("feed", "assignment.made", data{"assignment": "A5", "unit": "A5", "post": "North"})
	s.settle()
	same(t, "next shift", shownOn(phones), "crew New assignment for A5")
}

func TestPushGoesOnlyToListedServicesAndNoRedirectIsFollowed(t *testing.T) {
	s := tellingSite(t)
	phones, unlisted := s.pushService("A1"), noticetest.NewPushService(t)
	holdsAll(t, s.post("A2", "/push/subscribe", unlisted.Subscription("A2")).fails(http.StatusBadRequest, "invalid"), "push service")
	s.post("A2", "/push/subscribe", data{"endpoint": phones.URL, "keys": data{"p256dh": strings.Repeat("A", 87), "auth": "x"}}).fails(http.StatusBadRequest, "invalid")
	hooks, redirect := s.webhooks("/hook"), http.RedirectHandler(unlisted.URL, http.StatusTemporaryRedirect).ServeHTTP
	hooks.Answer("/hook", redirect)
	phones.Answer("/A1", redirect)
	s.reach(1, 4)
	history := s.deliveries()
	same(t, "failing, and calls elsewhere", []int{history.Failing, len(unlisted.Take())}, "[2 0]")
	holdsAll(t, history.Failures[0].Cause, "redirect")

	phones.Take()
	s.configure(data{"push": data{"subject": "ops@ems.example.org", "hosts": []string{unlisted.Host()}}})
	s.reach(2, 8)
	same(t, "once struck off", len(phones.Take()), 0)
}
