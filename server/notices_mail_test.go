package server_test

import (
	"net/http"
	"net/mail"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func TestMailGivesTheLevelAndTheUnitsAsOfTheChangeInAgencyTime(t *testing.T) {
	s := tellingSite(t)
	box := s.postbox("starttls")
	s.waiting("A1", "Lastname")
	s.send("dispatcher", "incident.opened", data{"incident": "CA1", "location": data{"address": "12 Private Lane"}})
	s.send("A9", "unit.status", data{"unit": "A9", "status": "out_of_service", "reason": "mechanical"})
	s.send("A10", "unit.status", data{"unit": "A10", "status": "driver_only", "reason": "Typed words"})
	box.Greylist()
	s.clock.Set(minute(5))
	s.sync("dispatcher", s.status("A2", "en_route"), s.status("A3", "on_scene"), s.status("A4", "on_scene"))
	s.settle()
	same(t, "failing", s.deliveries().Failing, 1)
	s.send("A9", "unit.status", data{"unit": "A9", "status": "available"})
	s.wait(6)

	letters := box.Take()
	same(t, "mail", postmarks(letters), "command Stretched at 09:05")
	same(t, "body", letters[0].Body, `Stretched since 09:05: 4 of 8 committed (50%).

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
	holdsAll(t, id, "@ems.example.org>")
	same(t, "id of the first try", box.Deferred()[0].Header.Get("Message-ID"), id)
	same(t, "failing", s.deliveries().Failing, 0)
}

func TestMailIsEncryptedAsAskedAndNeverLess(t *testing.T) {
	s := tellingSite(t)
	try := func(settings data) {
		s.configure(data{"mail": settings})
		decoded[data](s.post("admin", "/notices/test", data{"by": "mail", "address": "admin@ems.example.org"}))
		s.settle()
	}
	for _, security := range []string{"starttls", "tls", "none"} {
		box := noticetest.NewPostbox(t, security)
		try(box.Settings)
		letters := box.Take()
		same(t, security, postmarks(letters), "admin Surgeline test")
		same(t, security+" encrypted", letters[0].Encrypted, security != "none")
	}
	for _, fault := range []struct{ server, field, value, cause string }{
		{"none", "security", "starttls", "does not support STARTTLS"},
		{"starttls", "authority", "", "certificate"},
		{"tls", "secret", "a wrong password", "Authentication failed"},
	} {
		box := noticetest.NewPostbox(t, fault.server)
		box.Settings[fault.field] = fault.value
		try(box.Settings)
		same(t, "mail", len(box.Take()), 0)
		failure := s.deliveries().Failures[0]
		holdsAll(t, failure.State+" "+failure.Cause, "failed ", fault.cause)
	}
}

func TestNamesWithLineBreaksOrMarkupStayTextInMail(t *testing.T) {
	s := tellingSite(t, "name: Example County", `name: "Süd\r\nBcc: spy@example.org\r\n\r\n<b>County</b>"`)
	box := noticetest.NewPostbox(t, "none")
	s.configure(data{"mail": box.Settings})
	name := "Chief\" <spy@example.org>,\r\nBcc: spy@example.org <img src=x>"
	decoded[data](s.post("admin", "/recipients", data{"list": "Command", "name": name, "address": "chief@ems.example.org", "by": "mail"}))
	for _, address := range []string{"a@ems.example.org\r\nBcc: spy@example.org", "a@ems.example.org, spy@example.org", `"a>b"@ems.example.org`} {
		s.post("admin", "/recipients", data{"list": "Command", "address": address, "by": "mail"}).fails(http.StatusBadRequest, "invalid")
	}
	s.reach(1, 4)

	letters := box.Take()
	same(t, "mail", postmarks(letters), "chief Süd Bcc: spy@example.org <b>County</b>: Stretched at 09:01")
	to, err := mail.ParseAddressList(letters[0].Header.Get("To"))
	must(t, err)
	same(t, "envelope, To and Bcc", []any{letters[0].To, len(to), letters[0].Header["Bcc"]}, "[[chief@ems.example.org] 1 []]")
	same(t, "name", to[0].Name, strings.ReplaceAll(name, "\r\n", " "))
	holdsAll(t, letters[0].Header.Get("Content-Type"), "text/plain")
}

func TestTwentyFlapsMakeOneDigestThoughTheServerRestarts(t *testing.T) {
	s := tellingSite(t)
	box, phones := s.postbox("none"), s.pushService("officer")
	s.reach(1, 4)
	same(t, "first", postmarks(box.Take())+" / "+shownOn(phones), "command Stretched at 09:01 / officer Stretched")
	for flap := range 20 {
		s.clock.Set(minute(2 + flap/4))
		s.commit(3 + flap%2)
	}
	s.restart(func() {})
	s.wait(10)
	same(t, "within the window", postmarks(box.Take())+shownOn(phones), "")

	s.wait(11)
	digest := box.Take()
	same(t, "digest", postmarks(digest)+" / "+shownOn(phones), "command Stretched, after 20 changes at 09:06 / officer Stretched, after 20 changes")
	holdsAll(t, digest[0].Body, "changed 20 times", "  09:02 Normal\n  09:02 Stretched\n", "On calls (4)")
	s.wait(60)
	same(t, "afterwards", postmarks(box.Take())+shownOn(phones), "")
}

func TestAWorseLevelGoesAtOnceAndEachListHearsWhatThePlanSays(t *testing.T) {
	s := tellingSite(t)
	box := s.postbox("none")
	s.enlist("chiefs", "chief@ems.example.org", "mail")
	s.enlist("Chiefs", "command@ems.example.org", "mail")
	s.reach(1, 4)
	same(t, "first", postmarks(box.Take()), "command Stretched at 09:01")
	s.reach(2, 8)
	letters := box.Take()
	same(t, "worse", postmarks(letters), "chief Critical at 09:02; command Critical at 09:02")
	holdsAll(t, letters[0].Body, "We are at Critical.\n\nCritical since 09:02")

	s.reach(3, 4)
	s.reach(4, 0)
	same(t, "better", postmarks(box.Take()), "")
	s.wait(11)
	letters = box.Take()
	same(t, "digest", postmarks(letters), "chief Normal, after 2 changes at 09:04; command Normal, after 2 changes at 09:04")
	holdsAll(t, letters[0].Body, "Earlier, at 09:03: Stand down.")
	s.reach(12, 4)
	same(t, "worse than the digest told", postmarks(box.Take()), "command Stretched at 09:12")
}

func TestAWatchTellsItsListsOnceAnEpisode(t *testing.T) {
	s := tellingSite(t)
	box := s.postbox("none")
	s.enlist("Off duty", "medic@ems.example.org", "mail")
	for i, call := range []string{"C1", "C2", "C3"} {
		s.clock.Set(minute(i))
		s.send("dispatcher", "incident.opened", data{"incident": call})
		s.send("dispatcher", "incident.closed", data{"incident": call})
	}
	s.wait(20)
	letters := box.Take()
	same(t, "mail", postmarks(letters), "medic Calls waiting at 09:00")
	holdsAll(t, letters[0].Body, "Come in if you can.", "1 call pending")
}

func TestADeclinedTransferAndACallBackTellTheirLists(t *testing.T) {
	s := siteWithPlan(t, "el-dorado")
	box := s.postbox("none")
	s.enlist("director", "director@ems.example.org", "mail")
	s.enlist("duty-chiefs", "chief@ems.example.org", "mail")
	s.send("dispatcher", "incident.opened", data{"incident": "T1", "transfer": data{"code": 2}})
	s.clock.Set(minute(5))
	s.send("officer", "transfer.declined", data{"incident": "T1", "reason": "peak_hours"})
	s.settle()
	letters := box.Take()
	same(t, "letters", len(letters), 1)
	holdsAll(t, postmarks(letters)+letters[0].Body, "director ", "Transfer declined at 06:05",
		"officer declined the transfer requested at 06:00 on Mon 5 Jan 2026: it would start in peak hours.")

	s.send("officer", "callback.started", data{"call_back": "B", "station": "25"})
	s.settle()
	letters = box.Take()
	same(t, "letters", len(letters), 2)
	holdsAll(t, postmarks(letters)+letters[0].Body, "chief ", "director ", "Call-back started at 06:05", "to cover station 25.")
}
