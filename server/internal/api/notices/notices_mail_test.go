package notices_test

import (
	"net/http"
	"net/mail"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func TestMailGivesTheLevelAndTheUnitsAsOfTheChangeInAgencyTime(t *testing.T) {
	s := NoticeSite(t)
	box := s.Postbox("starttls")
	s.WaitAtHospital("A1", "Lastname")
	s.Send("dispatcher", "incident.opened", Data{"incident": "CA1", "location": Data{"address": "12 Private Lane"}})
	s.Send("A9", "unit.status", Data{"unit": "A9", "status": "out_of_service", "reason": "mechanical"})
	s.Send("A10", "unit.status", Data{"unit": "A10", "status": "driver_only", "reason": "Typed words"})
	box.Greylist()
	s.Clock.Set(Minute(5))
	s.Sync("dispatcher", s.Status("A2", "en_route"), s.Status("A3", "on_scene"), s.Status("A4", "on_scene"))
	s.AwaitNotices()
	Same(t, "failing", s.Deliveries().Failing, 1)
	s.Send("A9", "unit.status", Data{"unit": "A9", "status": "available"})
	waitUntil(s, 6)

	letters := box.Take()
	Same(t, "mail", subjects(letters), "command Stretched at 09:05")
	Same(t, "body", letters[0].Body, `Stretched since 09:05: 4 of 8 committed (50%).

Transport units: 4 of 8 committed (50%), 4 available, 0 calls pending.

On calls (4):
  A1: at hospital (Riverside), since 09:00
  A2: en route, since 09:05
  A3: on scene, since 09:05
  A4: on scene, since 09:05

Out of service (2):
  A10: driver only, since 09:00
  A9: mechanical, since 09:00

As of 09:05 on Mon 5 Jan 2026 EST. Sent by Surgeline for Example County.
`)
	id := letters[0].Header.Get("Message-ID")
	ContainsAll(t, id, "@ems.example.org>")
	Same(t, "id of the first try", box.Deferred()[0].Header.Get("Message-ID"), id)
	Same(t, "failing", s.Deliveries().Failing, 0)
}

func TestMailIsEncryptedAsAskedAndNeverLess(t *testing.T) {
	s := NoticeSite(t)
	try := func(settings Data) {
		s.ConfigureNotices(Data{"mail": settings})
		Decoded[Data](s.Post("admin", "/notices/test", Data{"by": "mail", "address": "admin@ems.example.org"}))
		s.AwaitNotices()
	}
	for _, security := range []string{"starttls", "tls", "none"} {
		box := noticetest.NewPostbox(t, security)
		try(box.Settings)
		letters := box.Take()
		Same(t, security, subjects(letters), "admin Surgeline test")
		Same(t, security+" encrypted", letters[0].Encrypted, security != "none")
	}
	for _, fault := range []struct{ server, field, value, cause string }{
		{"none", "security", "starttls", "does not support STARTTLS"},
		{"starttls", "authority", "", "certificate"},
		{"tls", "secret", "a wrong password", "Authentication failed"},
	} {
		box := noticetest.NewPostbox(t, fault.server)
		box.Settings[fault.field] = fault.value
		try(box.Settings)
		Same(t, "mail", len(box.Take()), 0)
		failure := s.Deliveries().Failures[0]
		ContainsAll(t, failure.State+" "+failure.Cause, "failed ", fault.cause)
	}
}

func TestNamesWithLineBreaksOrMarkupStayTextInMail(t *testing.T) {
	s := NoticeSite(t, "name: Example County", `name: "Süd\r\nBcc: spy@example.org\r\n\r\n<b>County</b>"`)
	box := noticetest.NewPostbox(t, "none")
	s.ConfigureNotices(Data{"mail": box.Settings})
	name := "Chief\" <spy@example.org>,\r\nBcc: spy@example.org <img src=x>"
	Decoded[Data](s.Post("admin", "/recipients",
		Data{"list": "Command", "name": name, "address": "chief@ems.example.org", "by": "mail"}))
	for _, address := range []string{
		"a@ems.example.org\r\nBcc: spy@example.org", "a@ems.example.org, spy@example.org", `"a>b"@ems.example.org`,
	} {
		s.Post("admin", "/recipients",
			Data{"list": "Command", "address": address, "by": "mail"}).Fails(http.StatusBadRequest, "invalid")
	}
	s.CommitAt(1, 4)

	letters := box.Take()
	Same(t, "mail", subjects(letters), "chief Süd Bcc: spy@example.org <b>County</b>: Stretched at 09:01")
	to, err := mail.ParseAddressList(letters[0].Header.Get("To"))
	Must(t, err)
	Same(t, "envelope, To and Bcc", []any{letters[0].To, len(to), letters[0].Header["Bcc"]},
		"[[chief@ems.example.org] 1 []]")
	Same(t, "name", to[0].Name, strings.ReplaceAll(name, "\r\n", " "))
	ContainsAll(t, letters[0].Header.Get("Content-Type"), "text/plain")
}

func TestTwentyFlapsMakeOneDigestThoughTheServerRestarts(t *testing.T) {
	s := NoticeSite(t)
	box, phones := s.Postbox("none"), s.PushService("officer")
	s.CommitAt(1, 4)
	Same(t, "first", subjects(box.Take())+" / "+BannersOn(phones), "command Stretched at 09:01 / officer Stretched")
	for flap := range 20 {
		s.Clock.Set(Minute(2 + flap/4))
		s.CommitUnits(3 + flap%2)
	}
	s.Restart(func() {})
	waitUntil(s, 10)
	Same(t, "within the window", subjects(box.Take())+BannersOn(phones), "")

	waitUntil(s, 11)
	digest := box.Take()
	Same(t, "digest", subjects(digest)+" / "+BannersOn(phones),
		"command Stretched, after 20 changes at 09:06 / officer Stretched, after 20 changes")
	ContainsAll(t, digest[0].Body, "changed 20 times", "  09:02 Normal\n  09:02 Stretched\n", "On calls (4)")
	waitUntil(s, 60)
	Same(t, "afterwards", subjects(box.Take())+BannersOn(phones), "")
}

func TestAWorseLevelGoesAtOnceAndEachListHearsWhatThePlanSays(t *testing.T) {
	s := NoticeSite(t)
	box := s.Postbox("none")
	s.AddRecipient("chiefs", "chief@ems.example.org", "mail")
	s.AddRecipient("Chiefs", "command@ems.example.org", "mail")
	s.CommitAt(1, 4)
	Same(t, "first", subjects(box.Take()), "command Stretched at 09:01")
	s.CommitAt(2, 8)
	letters := box.Take()
	Same(t, "worse", subjects(letters), "chief Critical at 09:02; command Critical at 09:02")
	ContainsAll(t, letters[0].Body, "We are at Critical.\n\nCritical since 09:02")

	s.CommitAt(3, 4)
	s.CommitAt(4, 0)
	Same(t, "better", subjects(box.Take()), "")
	waitUntil(s, 11)
	letters = box.Take()
	Same(t, "digest", subjects(letters),
		"chief Normal, after 2 changes at 09:04; command Normal, after 2 changes at 09:04")
	ContainsAll(t, letters[0].Body, "Earlier, at 09:03: Stand down.")
	s.CommitAt(12, 4)
	Same(t, "worse than the digest told", subjects(box.Take()), "command Stretched at 09:12")
}

func TestAWatchTellsItsListsOnceAnEpisode(t *testing.T) {
	s := NoticeSite(t)
	box := s.Postbox("none")
	s.AddRecipient("Off duty", "medic@ems.example.org", "mail")
	for i, call := range []string{"C1", "C2", "C3"} {
		s.Clock.Set(Minute(i))
		s.Send("dispatcher", "incident.opened", Data{"incident": call})
		s.Send("dispatcher", "incident.closed", Data{"incident": call})
	}
	waitUntil(s, 20)
	letters := box.Take()
	Same(t, "mail", subjects(letters), "medic Calls waiting at 09:00")
	ContainsAll(t, letters[0].Body, "Come in if you can.", "1 call pending")
}

func TestADeclinedTransferAndACallBackTellTheirLists(t *testing.T) {
	s := SiteWithPlan(t, "el-dorado")
	box := s.Postbox("none")
	s.AddRecipient("director", "director@ems.example.org", "mail")
	s.AddRecipient("duty-chiefs", "chief@ems.example.org", "mail")
	s.Send("dispatcher", "incident.opened", Data{"incident": "T1", "transfer": Data{"code": 2}})
	s.Clock.Set(Minute(5))
	s.Send("officer", "transfer.declined", Data{"incident": "T1", "reason": "peak_hours"})
	s.AwaitNotices()
	letters := box.Take()
	Same(t, "letters", len(letters), 1)
	ContainsAll(t, subjects(letters)+letters[0].Body, "director ", "Transfer declined at 06:05",
		"officer declined the transfer requested at 06:00 on Mon 5 Jan 2026: it would start in peak hours.")

	s.Send("officer", "callback.started", Data{"call_back": "B", "station": "25"})
	s.AwaitNotices()
	letters = box.Take()
	Same(t, "letters", len(letters), 2)
	ContainsAll(t, subjects(letters)+letters[0].Body, "chief ", "director ", "Call-back started at 06:05",
		"to cover station 25.")
}
