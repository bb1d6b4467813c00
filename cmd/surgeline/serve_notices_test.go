package main

import (
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func TestANoticeArrivesThoughTheMailServerWasDownAndTheServerKilled(t *testing.T) {
	t.Parallel()
	dir := initialised(t, writeFile(t, "plan.yaml", `name: Example County
time_zone: America/New_York
notices: {on_change: [{list: Command}]}
levels:
  - {id: green}
  - {id: yellow, name: Stretched, when_any: [{measure: committed, at_least: 1}]}
  - {id: red, name: Critical, when_any: [{measure: committed, at_least: 2}]}
`))
	admin := surgeline(t, "token", "--data", dir, "--user", "admin", "--role", "admin")
	feed := surgeline(t, "token", "--data", dir, "--user", "feed", "--role", "feed")
	box, server := noticetest.NewPostbox(t, "starttls"), serve(t, dir)
	await := func(done func(notice.History) bool) {
		t.Helper()
		var history notice.History
		for deadline := time.Now().Add(time.Minute); !done(history); time.Sleep(20 * time.Millisecond) {
			must(t, server.call(admin, "/notices/deliveries", nil, &history))
			if time.Now().After(deadline) {
				t.Fatalf("deliveries: %+v", history)
			}
		}
	}
	must(t, server.call(admin, "/notices/settings", data{"mail": box.Settings}, &data{}))
	must(t, server.call(admin, "/recipients", data{"list": "Command", "address": "command@ems.example.org", "by": "mail"}, &data{}))

	// The kill finds one notice waiting for a retry, and another just committed.
	box.SetDown(true)
	must(t, server.sync(feed, record("unit.status", data{"unit": "A1", "status": "on_scene"})))
	await(func(h notice.History) bool { return h.Failing == 1 })
	must(t, server.sync(feed, record("unit.status", data{"unit": "A2", "status": "on_scene"})))
	server.kill()

	box.SetDown(false)
	server = serve(t, dir)
	await(func(h notice.History) bool {
		return len(h.Recent) == 2 && h.Recent[0].State == "sent" && h.Recent[1].State == "sent"
	})
	letters := box.Take()
	if len(letters) != 2 {
		t.Fatalf("letters: %+v", letters)
	}
	if both := letters[0].Subject + letters[1].Subject; !strings.Contains(both, "Stretched") || !strings.Contains(both, "Critical") {
		t.Errorf("subjects: %s", both)
	}
}
