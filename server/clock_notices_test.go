package server_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func (s *clockSite) awaitDeliveries(n int, where string) {
	s.t.Helper()
	s.await(fmt.Sprint(n, " deliveries have ", where), func() bool { return s.count(`SELECT count(*) FROM deliveries WHERE `+where) == n })
}

func TestARetryAndADigestKeepTheirTimeWhateverTheClockDoes(t *testing.T) {
	for _, outs := range [][2]time.Duration{{0, oneYear}, {oneYear, 0}, {0, -time.Hour}} {
		t.Run(fmt.Sprint(outs), func(t *testing.T) {
			s := stopwatchSite(t)
			receiver := s.webhooks("/hook")
			receiver.Answer("/hook", noticetest.Status(http.StatusBadGateway))
			s.beOut(outs[0])
			s.commit(6)
			s.awaitDeliveries(1, `attempts = 1`)
			s.send("officer", "level.set", data{"level": "green", "reason": "Drill"})
			s.beOut(outs[1])
			same(t, "the next try", s.deliveries().Failures[0].NextTry.Sub(s.own.Now()), 5*time.Second)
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
	phones := s.pushService("officer")
	decoded[data](s.request(s.device(s.person("Chief 1", domain.Chief)).AccessToken, http.MethodPost, "/push/subscribe", phones.Subscription("chief")))
	s.commit(6)
	s.awaitDeliveries(2, `state = 'sent'`)
	s.restart(func() { s.set(start, oneYear) })
	s.send("officer", "level.set", data{"level": "red", "reason": "Drill"})
	s.awaitDeliveries(4, `state = 'sent'`)
	same(t, "pushes", len(phones.Banners()), 4)
}

func TestASubscriptionThatAFastClockDatedLapsesOnTime(t *testing.T) {
	s := stopwatchSite(t)
	phones := s.pushService()
	s.beOut(oneYear)
	decoded[data](s.request(s.device(s.person("Chief 1", domain.Chief)).AccessToken, http.MethodPost, "/push/subscribe", phones.Subscription("chief")))
	s.beOut(0)
	same(t, "subscriptions", s.count(`SELECT count(*) FROM subscriptions`), 1)
	s.at(31 * 24 * 60)
	s.await("it lapses", func() bool { return s.count(`SELECT count(*) FROM subscriptions`) == 0 })
}
