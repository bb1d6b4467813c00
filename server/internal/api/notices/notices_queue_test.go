package notices_test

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
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func TestAWebhookIsSignedAfreshAtEachTryAndKeepsItsID(t *testing.T) {
	s := NoticeSite(t)
	receiver := s.Webhooks("/hook")
	receiver.Answer("/hook", noticetest.Status(http.StatusBadGateway))
	s.CommitAt(1, 4)
	receiver.Answer("/hook", nil)
	waitUntil(s, 2)
	calls := receiver.Take()
	Same(t, "tries", len(calls), 2)
	for i, call := range calls {
		mac := hmac.New(sha256.New, []byte(HookSecret))
		fmt.Fprintf(mac, "%d.%s", Minute(i+1).Unix(), call.Body)
		Same(t, "signature", call.Header.Get("Surgeline-Signature"), fmt.Sprintf("sha256=%x", mac.Sum(nil)))
		Same(t, "timestamp", call.Header.Get("Surgeline-Timestamp"), Minute(i+1).Unix())
		var body Data
		Must(t, json.Unmarshal(call.Body, &body))
		Same(t, "id", []any{body["id"], call.Header.Get("Surgeline-Id")},
			[]any{s.Logged("level.changed")[1].ID, body["id"]})
		Same(t, "body", []any{body["kind"], body["level"], body["at"]},
			"[level.changed map[id:yellow name:Stretched] 2026-01-05T09:01:00-05:00]")
	}
}

func TestTextsGoShortByGatewayOrByMail(t *testing.T) {
	s := NoticeSite(t)
	box, gateway := noticetest.NewPostbox(t, "none"), noticetest.NewReceiver(t)
	s.ConfigureNotices(Data{
		"mail":    box.Settings,
		"gateway": Data{"url": gateway.URL + "/sms", "user": "AC1", "secret": "token", "from": "301 555 0100"},
	})
	s.AddRecipient("Chiefs", "(301) 555-0142", "text")
	s.AddRecipient("Chiefs", "3015550143@text.example.org", "text")
	s.CommitAt(1, 8)

	const text = "Example County: Critical at 09:01. We are at Critical. 8 of 10 committed (80%), 2 available, 0 calls pending."
	call := gateway.Take()[0]
	Same(t, "form", string(call.Body),
		url.Values{"To": {"+13015550142"}, "From": {"+13015550100"}, "Body": {text}}.Encode())
	Same(t, "authorization", call.Header.Get("Authorization"), "Basic QUMxOnRva2Vu")
	Same(t, "by mail", box.Take()[0].Body, text+"\n")

	gateway.Answer("/sms", func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(http.StatusBadRequest)
		_, _ = io.WriteString(w, `{"message": "Not a mobile number"}`)
	})
	s.CommitAt(30, 0)
	failure := s.Deliveries().Failures[0]
	Same(t, "failure", failure.State+": "+failure.Cause, "failed: It answered 400 Bad Request: Not a mobile number.")
}

func TestADeadChannelHoldsUpNeitherAnotherNorSyncNorShutdown(t *testing.T) {
	s := NoticeSite(t)
	box, receiver := s.Postbox("none"), s.Webhooks("/hangs", "/works")
	receiver.Answer("/hangs", func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	s.CommitUnits(4)
	s.Clock.Set(Minute(1))
	s.CommitUnits(8)
	s.AwaitNone(`SELECT 4 - count(*) FROM deliveries WHERE state = 'sent'`)
	Same(t, "mail", len(box.Take()), 2)
	Same(t, "failing, as the first call still hangs", s.Deliveries().Failing, 0)

	s.Restart(func() {
		receiver.Answer("/hangs", nil)
		receiver.Take()
	})
	s.AwaitNotices()
	Same(t, "after the restart", SortedLines(receiver.Take(), func(c noticetest.Call) string {
		return c.Path
	})+subjects(box.Take()), "/hangs; /hangs")
}

func TestFailuresBackOffAreShownAndCanBeRetriedOrDismissed(t *testing.T) {
	s := NoticeSite(t)
	box := s.Postbox("none")
	s.AddRecipient("Command", "nobody@ems.example.org", "mail")
	box.SetDown(true)
	s.CommitAt(0, 4)
	var waits []string
	for range 8 {
		next := *s.Deliveries().Failures[0].NextTry
		waits = append(waits, next.Sub(s.Clock.Now()).String())
		s.Clock.Set(next)
		s.AwaitNotices()
	}
	Same(t, "waits", waits, "[5s 10s 20s 40s 1m20s 2m40s 5m0s 5m0s]")
	box.SetDown(false)
	waitUntil(s, 25*60)
	Same(t, "given up after a day", fmt.Sprint(s.Deliveries().Failing, len(box.Take())), "2 0")

	Same(t, "retried", Decoded[Data](s.Post("admin", "/notices/retry", Data{}))["count"], 2)
	s.AwaitNotices()
	Same(t, "mail", subjects(box.Take()), "command Stretched at 09:00")
	failure := s.Deliveries().Failures[0]
	ContainsAll(t, failure.To+failure.State+failure.Cause, "nobody@", "failed", "No such mailbox")
	Decoded[Data](s.Post("admin", "/notices/dismiss", Data{"id": failure.ID}))
	Same(t, "failing", s.Deliveries().Failing, 0)

	s.Clock.Set(Minute(9 * 24 * 60))
	s.AwaitNone(`SELECT count(*) FROM deliveries WHERE true`)
}

func TestNothingFromBeforeAChannelWasSetUpIsSentLater(t *testing.T) {
	s := NoticeSite(t)
	s.AddRecipient("Chiefs", "chief@ems.example.org", "mail")
	s.CommitAt(1, 8)
	receiver := s.Webhooks("/hook")
	s.CommitAt(2, 4)
	box := s.Postbox("none")
	waitUntil(s, 60)
	Same(t, "calls, mail and failures", fmt.Sprint(len(receiver.Take()), len(box.Take()), s.Deliveries().Failing),
		"1 0 0")
}

func TestADrillSendsNothingAndCannotBeMadeTo(t *testing.T) {
	s := NoticeSite(t)
	box, receiver, phones := s.Postbox("none"), s.Webhooks("/hook"), s.PushService("officer")
	s.Web.Close()
	s.Web = httptest.NewServer(server.New(server.Options{Agency: s.Agency, Drill: IdleDrill{}}))

	ContainsAll(t, s.Post("admin", "/notices/settings", Data{"mail": box.Settings}).Fails(http.StatusBadRequest,
		"invalid"), "drill")
	ContainsAll(t, s.Post("admin", "/notices/test", Data{"by": "webhook"}).Fails(http.StatusBadRequest, "invalid"),
		"drill")
	s.Post("officer", "/push/subscribe", phones.Subscription("officer")).Fails(http.StatusBadRequest, "invalid")
	s.CommitAt(1, 8)
	Same(t, "level", s.State("officer").Level.ID, "red")
	Same(t, "sent", fmt.Sprint(len(box.Take()), len(receiver.Take()), len(phones.Take()), s.Deliveries()),
		"0 0 0 {0 [] []}")
}
