package apitest

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

const noticePlan = `name: Example County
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

// NoticeSite runs a plan that sends notices, with pairs of old and new text replaced.
func NoticeSite(t *testing.T, edits ...string) *Site {
	s := NewSite(t)
	p, err := plan.Parse("plan.yaml", []byte(strings.NewReplacer(edits...).Replace(noticePlan)))
	Must(t, err)
	Must(t, s.Log.Administer(t.Context(), func(state *domain.State, now time.Time) error {
		state.Activate(p, domain.Server, now)
		return nil
	}))
	return s
}

func (s *Site) ConfigureNotices(settings Data) {
	s.T.Helper()
	Decoded[Data](s.Post("admin", "/notices/settings", settings))
}

func (s *Site) AddRecipient(list, address, by string) {
	s.T.Helper()
	Decoded[Data](s.Post("admin", "/recipients", Data{"list": list, "address": address, "by": by}))
}

// Postbox sets mail up, with command@ems.example.org on the list for every change.
func (s *Site) Postbox(security string) *noticetest.Postbox {
	box := noticetest.NewPostbox(s.T, security)
	s.ConfigureNotices(Data{"mail": box.Settings})
	s.AddRecipient("Command", "command@ems.example.org", "mail")
	return box
}

// AwaitNone waits until a query, which may use the time as ?1, counts nothing.
func (s *Site) AwaitNone(query string) {
	s.T.Helper()
	s.Await("none is left of "+query, func() bool {
		return s.Count(query+` AND ?1 > 0`, s.Clock.Now().UnixNano()) == 0
	})
}

// AwaitNotices waits until everything that is due has been tried, so that a test can also say what was not sent.
func (s *Site) AwaitNotices() {
	s.T.Helper()
	s.AwaitNone(`SELECT count(*) FROM notices WHERE true`)
	s.AwaitNone(`SELECT count(*) FROM settings, json_each(iif(name = 'notice windows', settings.value, '{}')) w
		WHERE w.value ->> 'held' IS NOT NULL AND unixepoch(w.value ->> 'ends') * 1000000000 <= ?1`)
	s.AwaitNone(`SELECT count(*) FROM deliveries WHERE state = 'waiting' AND due <= ?1`)
}

// CommitAt commits n ambulances at a minute, and lets the notices go.
func (s *Site) CommitAt(at, n int) {
	s.T.Helper()
	s.Clock.Set(Minute(at))
	s.CommitUnits(n)
	s.AwaitNotices()
}

func (s *Site) Deliveries() notice.History {
	return Decoded[notice.History](s.Get("admin", "/notices/deliveries"))
}

func SortedLines[T any](items []T, line func(T) string) string {
	var lines []string
	for _, item := range items {
		lines = append(lines, line(item))
	}
	slices.Sort(lines)
	return strings.Join(lines, "; ")
}

// PushService sets push up, and subscribes a browser of each one's own.
func (s *Site) PushService(people ...string) *noticetest.PushService {
	service := noticetest.NewPushService(s.T)
	s.ConfigureNotices(Data{"push": Data{"subject": "ops@ems.example.org", "hosts": []string{service.Host()}}})
	service.Key = Decoded[struct{ Key string }](s.Get("admin", "/push")).Key
	for _, who := range people {
		Decoded[Data](s.Post(who, "/push/subscribe", service.Subscription(who)))
	}
	return service
}

func BannersOn(service *noticetest.PushService) string {
	return SortedLines(service.Banners(), func(b noticetest.Banner) string { return b.Browser + " " + b.Title })
}

const HookSecret = "a secret that is long enough"

func (s *Site) Webhooks(paths ...string) *noticetest.Receiver {
	receiver := noticetest.NewReceiver(s.T)
	var hooks []Data
	for _, path := range paths {
		hooks = append(hooks, Data{"url": receiver.URL + path, "secret": HookSecret})
	}
	s.ConfigureNotices(Data{"webhooks": hooks})
	return receiver
}

// IdleDrill puts a server in drill mode. Its methods must not be called.
type IdleDrill struct{ server.Drill }
