package faults_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func (s *clockSite) awaitDeliveries(n int, where string) {
	s.T.Helper()
	s.Await(fmt.Sprint(n, " deliveries have ", where), func() bool {
		return s.Count(`SELECT count(*) FROM deliveries WHERE `+where) == n
	})
}

func TestARetryAndADigestKeepTheirTimeWhateverTheClockDoes(t *testing.T) {
	for _, outs := range [][2]time.Duration{{0, oneYear}, {oneYear, 0}, {0, -time.Hour}} {
		t.Run(fmt.Sprint(outs), func(t *testing.T) {
			s := stopwatchSite(t)
			receiver := s.Webhooks("/hook")
			receiver.Answer("/hook", noticetest.Status(http.StatusBadGateway))
			s.setClockError(outs[0])
			s.CommitUnits(6)
			s.awaitDeliveries(1, `attempts = 1`)
			s.Send("officer", "level.set", Data{"level": "green", "reason": "Drill"})
			s.setClockError(outs[1])
			Same(t, "the next try", s.Deliveries().Failures[0].NextTry.Sub(s.own.Now()), 5*time.Second)
			receiver.Answer("/hook", nil)
			s.at(1)
			s.awaitDeliveries(1, `state = 'sent'`)
			s.at(30)
			s.awaitDeliveries(2, `state = 'sent'`)
		})
	}
}

func TestAFastClockDeletesNoSubscriptionAndNoHistory(t *testing.T) {
	s := stopwatchSite(t)
	phones := s.PushService("officer")
	Decoded[Data](s.Request(s.Device(s.Person("Chief 1", domain.Chief)).AccessToken, http.MethodPost, "/push/subscribe",
		phones.Subscription("chief")))
	s.CommitUnits(6)
	s.awaitDeliveries(2, `state = 'sent'`)
	s.restart(func() { s.set(Start, oneYear) })
	s.Send("officer", "level.set", Data{"level": "red", "reason": "Drill"})
	s.awaitDeliveries(4, `state = 'sent'`)
	Same(t, "pushes", len(phones.Banners()), 4)
}

func TestASubscriptionThatAFastClockDatedLapsesOnTime(t *testing.T) {
	s := stopwatchSite(t)
	phones := s.PushService()
	s.setClockError(oneYear)
	Decoded[Data](s.Request(s.Device(s.Person("Chief 1", domain.Chief)).AccessToken, http.MethodPost, "/push/subscribe",
		phones.Subscription("chief")))
	s.setClockError(0)
	Same(t, "subscriptions", s.Count(`SELECT count(*) FROM subscriptions`), 1)
	s.at(31 * 24 * 60)
	s.Await("it lapses", func() bool { return s.Count(`SELECT count(*) FROM subscriptions`) == 0 })
}
