package server_test

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"testing"

	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

const hookSecret = "a secret that is long enough"

func (s *site) webhooks(paths ...string) *noticetest.Receiver {
	receiver := noticetest.NewReceiver(s.t)
	var hooks []data
	for _, path := range paths {
		hooks = append(hooks, data{"url": receiver.URL + path, "secret": hookSecret})
	}
	s.configure(data{"webhooks": hooks})
	return receiver
}

func TestAWebhookIsSignedAfreshAtEachTryAndKeepsItsID(t *testing.T) {
	s := tellingSite(t)
	receiver := s.webhooks("/hook")
	receiver.Answer("/hook", noticetest.Status(http.StatusBadGateway))
	s.reach(1, 4)
	receiver.Answer("/hook", nil)
	s.wait(2)
	calls := receiver.Take()
	same(t, "tries", len(calls), 2)
	for i, call := range calls {
		mac := hmac.New(sha256.New, []byte(hookSecret))
		fmt.Fprintf(mac, "%d.%s", minute(i+1).Unix(), call.Body)
		same(t, "signature", call.Header.Get("Surgeline-Signature"), fmt.Sprintf("sha256=%x", mac.Sum(nil)))
		same(t, "timestamp", call.Header.Get("Surgeline-Timestamp"), minute(i+1).Unix())
		var body data
		must(t, json.Unmarshal(call.Body, &body))
		same(t, "id", []any{body["id"], call.Header.Get("Surgeline-Id")}, []any{s.log("level.changed")[1].ID, body["id"]})
		same(t, "body", []any{body["kind"], body["level"], body["at"]}, "[level.changed map[id:yellow name:Stretched] 2026-01-05T09:01:00-05:00]")
	}
}

func TestTextsGoShortByGatewayOrByMail(t *testing.T) {
	s := tellingSite(t)
	box, gateway := noticetest.NewPostbox(t, "none"), noticetest.NewReceiver(t)
	s.configure(data{"mail": box.Settings, "gateway": data{"url": gateway.URL + "/sms", "user": "AC1", "secret": "token", "from": "301 555 0100"}})
	s.enlist("Chiefs", "(301) 555-0142", "text")
	s.enlist("Chiefs", "3015550143@text.example.org", "text")
	s.reach(1, 8)

	const text = "Example County: Critical at 09:01. We are at Critical. 8 of 10 committed (80%), 2 available, 0 calls pending."
	call := gateway.Take()[0]
	same(t, "form", string(call.Body), url.Values{"To": {"+13015550142"}, "From": {"+13015550100"}, "Body": {text}}.Encode())
	same(t, "authorization", call.Header.Get("Authorization"), "Basic QUMxOnRva2Vu")
	same(t, "by mail", box.Take()[0].Body, text+"\n")

	gateway.Answer("/sms", func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(http.StatusBadRequest)
		_, _ = io.WriteString(w, `{"message": "Not a mobile number"}`)
	})
	s.reach(30, 0)
	failure := s.deliveries().Failures[0]
	same(t, "failure", failure.State+": "+failure.Cause, "failed: It answered 400 Bad Request: Not a mobile number.")
}

func TestADeadChannelHoldsUpNeitherAnotherNorSyncNorShutdown(t *testing.T) {
	s := tellingSite(t)
	box, receiver := s.postbox("none"), s.webhooks("/hangs", "/works")
	receiver.Answer("/hangs", func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	s.commit(4)
	s.clock.Set(minute(1))
	s.commit(8)
	s.awaitNone(`SELECT 4 - count(*) FROM deliveries WHERE state = 'sent'`)
	same(t, "mail", len(box.Take()), 2)
	same(t, "failing, as the first call still hangs", s.deliveries().Failing, 0)

	s.restart(func() {
		receiver.Answer("/hangs", nil)
		receiver.Take()
	})
	s.settle()
	same(t, "after the restart", sortedLines(receiver.Take(), func(c noticetest.Call) string { return c.Path })+postmarks(box.Take()), "/hangs; /hangs")
}

func TestFailuresBackOffAreShownAndCanBeRetriedOrDismissed(t *testing.T) {
	s := tellingSite(t)
	box := s.postbox("none")
	s.enlist("Command", "nobody@ems.example.org", "mail")
	box.SetDown(true)
	s.reach(0, 4)
	var waits []string
	for range 8 {
		next := *s.deliveries().Failures[0].NextTry
		waits = append(waits, next.Sub(s.clock.Now()).String())
		s.clock.Set(next)
		s.settle()
	}
	same(t, "waits", waits, "[5s 10s 20s 40s 1m20s 2m40s 5m0s 5m0s]")
	box.SetDown(false)
	s.wait(25 * 60)
	same(t, "given up after a day", fmt.Sprint(s.deliveries().Failing, len(box.Take())), "2 0")

	same(t, "retried", decoded[data](s.post("admin", "/notices/retry", data{}))["count"], 2)
	s.settle()
	same(t, "mail", postmarks(box.Take()), "command Stretched at 09:00")
	failure := s.deliveries().Failures[0]
	holdsAll(t, failure.To+failure.State+failure.Cause, "nobody@", "failed", "No such mailbox")
	decoded[data](s.post("admin", "/notices/dismiss", data{"id": failure.ID}))
	same(t, "failing", s.deliveries().Failing, 0)

	s.clock.Set(minute(9 * 24 * 60))
	s.awaitNone(`SELECT count(*) FROM deliveries WHERE true`)
}

func TestNothingFromBeforeAChannelWasSetUpIsSentLater(t *testing.T) {
	s := tellingSite(t)
	s.enlist("Chiefs", "chief@ems.example.org", "mail")
	s.reach(1, 8)
	receiver := s.webhooks("/hook")
	s.reach(2, 4)
	box := s.postbox("none")
	s.wait(60)
	same(t, "calls, mail and failures", fmt.Sprint(len(receiver.Take()), len(box.Take()), s.deliveries().Failing), "1 0 0")
}

// rehearsal stands where a drill would. None of its routes is called.
type rehearsal struct{ server.Drill }

func TestADrillSendsNothingAndCannotBeMadeTo(t *testing.T) {
	s := tellingSite(t)
	box, receiver, phones := s.postbox("none"), s.webhooks("/hook"), s.pushService("officer")
	s.web.Close()
	s.web = httptest.NewServer(server.New(server.Options{Agency: s.Agency, Drill: rehearsal{}}))

	holdsAll(t, s.post("admin", "/notices/settings", data{"mail": box.Settings}).fails(http.StatusBadRequest, "invalid"), "drill")
	holdsAll(t, s.post("admin", "/notices/test", data{"by": "webhook"}).fails(http.StatusBadRequest, "invalid"), "drill")
	s.post("officer", "/push/subscribe", phones.Subscription("officer")).fails(http.StatusBadRequest, "invalid")
	s.reach(1, 8)
	same(t, "level", s.state("officer").Level.ID, "red")
	same(t, "sent", fmt.Sprint(len(box.Take()), len(receiver.Take()), len(phones.Take()), s.deliveries()), "0 0 0 {0 [] []}")
}
