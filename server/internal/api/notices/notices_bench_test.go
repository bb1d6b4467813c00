package notices_test

import (
	"encoding/json"
	"fmt"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/server/notice/noticetest"
	"github.com/surgeline/surgeline/sync"
)

// BenchmarkCommitAnAssignment is the worst case for the queue: every commit brings a push.
func BenchmarkCommitAnAssignment(b *testing.B) {
	for _, push := range []bool{false, true} {
		b.Run(fmt.Sprint("push=", push), func(b *testing.B) {
			check := func(err error) {
				if err != nil {
					b.Fatal(err)
				}
			}
			p, err := plan.Builtin("prince-georges")
			check(err)
			a, err := agency.Create(b.Context(), b.TempDir(), sync.SystemClock{}, p,
				domain.Roster{Units: []domain.RosterUnit{{ID: "A1", Type: domain.BLS}}})
			check(err)
			defer a.Close()
			if push {
				service := noticetest.NewPushService(b)
				_, err = a.Notices.Configure(b.Context(), notice.Settings{
					Push: &notice.Push{Subject: "ops@ems.example.org", Hosts: []string{service.Host()}},
				})
				check(err)
				crew, err := a.Accounts.Create(b.Context(), account.Account{User: "crew", Role: domain.Crew},
					account.Password{})
				check(err)
				token, err := a.Accounts.Issue(b.Context(), domain.Author{ID: crew.ID, Role: domain.Crew, Unit: "A1"},
					time.Hour)
				check(err)
				caller, err := a.Accounts.Verify(token)
				check(err)
				var browser notice.Subscription
				text, _ := json.Marshal(service.Subscription("A1"))
				check(json.Unmarshal(text, &browser))
				check(a.Notices.Subscribe(b.Context(), caller, browser))
			}
			for b.Loop() {
				id := uuid.Must(uuid.NewV7())
				record, _ := json.Marshal(Data{
					"id": id, "kind": "assignment.made", "at": time.Now(),
					"data": Data{"assignment": id, "unit": "A1", "post": "North"},
				})
				_, err := a.Log.Submit(b.Context(), domain.Author{ID: "feed", Role: domain.Feed},
					[]json.RawMessage{record})
				check(err)
			}
		})
	}
}
