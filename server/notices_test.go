package server_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

var noticeRouteRoles = map[string]string{
	"GET /push": everyRole, "POST /push/subscribe": everyRole, "POST /push/unsubscribe": everyRole,
	"GET /notices/settings": "admin", "POST /notices/settings": "admin", "POST /notices/test": "admin",
	"GET /notices/deliveries": "admin", "POST /notices/retry": "admin", "POST /notices/dismiss": "admin",
	"GET /lists": "admin", "POST /lists/import": "admin", "POST /recipients": "admin", "POST /recipients/:id/remove": "admin",
}

const tellingPlan = `name: Example County
time_zone: America/New_York
notices: {on_change: [{list: Command}]}
handoff: {from_level: green}
levels:
  - {id: green, name: Normal}
  - {id: yellow, name: Stretched, when_any: [{measure: committed, at_least: 4}]}
  - id: red
    name: Critical
    when_any: [{measure: committed, at_least: 8}]
    notify: [{list: Chiefs, say: "We are at {level}."}]
    on_leaving: {notify: [{list: Chiefs, say: Stand down.}]}
watches:
  - {id: queue, name: Calls waiting, when_any: [{measure: pending, at_least: 1}], notify: [{list: Off duty, say: Come in if you can.}]}
`

// tellingSite runs tellingPlan, with pairs of old and new text replaced.
func tellingSite(t *testing.T, edits ...string) *site {
	s := newSite(t)
	p, err := plan.Parse("plan.yaml", []byte(strings.NewReplacer(edits...).Replace(tellingPlan)))
	must(t, err)
	must(t, s.Log.Administer(t.Context(), func(state *domain.State, now time.Time) error {
		state.Activate(p, domain.Server, now)
		return nil
	}))
	return s
}

func (s *site) configure(settings data) {
	s.t.Helper()
	decoded[data](s.post("admin", "/notices/settings", settings))
}

func (s *site) enlist(list, address, by string) {
	s.t.Helper()
	decoded[data](s.post("admin", "/recipients", data{"list": list, "address": address, "by": by}))
}

// postbox sets mail up, with command@ems.example.org on the list for every change.
func (s *site) postbox(security string) *noticetest.Postbox {
	box := noticetest.NewPostbox(s.t, security)
	s.configure(data{"mail": box.Settings})
	s.enlist("Command", "command@ems.example.org", "mail")
	return box
}

// awaitNone waits until a query, which may use the time as ?1, counts nothing.
func (s *site) awaitNone(query string) {
	s.t.Helper()
	s.await("none is left of "+query, func() bool { return s.count(query+` AND ?1 > 0`, s.clock.Now().UnixNano()) == 0 })
}

// settle waits until everything that is due has been tried, so that a test can also say what was not sent.
func (s *site) settle() {
	s.t.Helper()
	s.awaitNone(`SELECT count(*) FROM notices WHERE true`)
	s.awaitNone(`SELECT count(*) FROM settings, json_each(iif(name = 'notice windows', settings.value, '{}')) w
		WHERE w.value ->> 'held' IS NOT NULL AND unixepoch(w.value ->> 'ends') * 1000000000 <= ?1`)
	s.awaitNone(`SELECT count(*) FROM deliveries WHERE state = 'waiting' AND due <= ?1`)
}

// reach commits n ambulances at a minute, and lets the notices go.
func (s *site) reach(at, n int) {
	s.t.Helper()
	s.clock.Set(minute(at))
	s.commit(n)
	s.settle()
}

func (s *site) wait(until int) {
	s.t.Helper()
	s.clock.Set(minute(until))
	s.settle()
}

func (s *site) deliveries() notice.History {
	return decoded[notice.History](s.get("admin", "/notices/deliveries"))
}

func sortedLines[T any](items []T, line func(T) string) string {
	var lines []string
	for _, item := range items {
		lines = append(lines, line(item))
	}
	slices.Sort(lines)
	return strings.Join(lines, "; ")
}

func postmarks(letters []noticetest.Letter) string {
	return sortedLines(letters, func(l noticetest.Letter) string {
		who, _, _ := strings.Cut(l.To[0], "@")
		return fmt.Sprint(who, " ", strings.TrimPrefix(l.Subject, "Example County: "))
	})
}

func holdsAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Fatalf("%q is not in:\n%s", part, text)
		}
	}
}
