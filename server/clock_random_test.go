package server_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// finishCall has A1 take a patient from a scene to a transfer of care, over half an hour, dated by the server's clock.
func (s *clockSite) finishCall(id string, from int) {
	for i, r := range []struct {
		kind string
		body data
	}{
		{"unit.status", data{"unit": "A1", "status": "on_scene", "incident": "C" + id}},
		{"patient.added", data{"patient": id, "unit": "A1", "incident": "C" + id, "care": "bls"}},
		{"unit.status", data{"unit": "A1", "status": "at_hospital", "hospital": "H1"}},
		{"patient.transferred", data{"patient": id, "hospital": "H1"}},
		{"unit.status", data{"unit": "A1", "status": "available"}},
	} {
		s.set(minute(from+i*5+5), s.out)
		record := s.record(r.kind, r.body)
		record["at"] = s.Log.Now()
		s.sync("A1", record)
	}
}

func TestAnyRunOfWrongClocksLeavesTheFolderWholeAndOffloadTimesRight(t *testing.T) {
	outs := []time.Duration{oneYear, 3 * oneDay, 5 * time.Hour, 10 * time.Minute, -10 * time.Minute, -time.Hour, -50 * oneYear}
	for seed := range uint64(6) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			s, random := stopwatchSite(t), rand.New(rand.NewPCG(seed, 0))
			now := 0
			var arrived []time.Time
			work := func() {
				for range random.IntN(3) {
					s.finishCall(fmt.Sprint("P", now), now)
					arrived = append(arrived, minute(now+15))
					now += 30
					s.set(minute(now), s.out)
					s.commit(random.IntN(2) * 6)
				}
			}
			for range 3 {
				for _, out := range []time.Duration{outs[random.IntN(len(outs))], 0} {
					work()
					// A start takes up to an hour forward for downtime, and so corrects nothing.
					whileOff := random.IntN(3) == 0 && (out < s.out || out-s.out > time.Hour)
					t.Log("minute", now, "out by", out, "while off", whileOff)
					if whileOff {
						s.restart(func() { s.set(minute(now), out) })
					} else {
						s.beOut(out)
					}
					same(t, "confirmed time is ahead", s.Log.Confirmed().After(minute(now)), false)
					must(t, s.verified())
				}
				now++
				s.at(now)
				same(t, "the log's time", s.Log.Now(), minute(now))
				s.shows("transporting", s.clock.Now())
				s.shows("available", s.clock.Now())
			}
			s.staysWhole()
			period, err := domain.GatherPeriod(s.Log.View, start.Add(-oneDay), start.Add(2*oneYear), s.Log.Now())
			must(t, err)
			var arrivals []time.Time
			for _, o := range period.Offloads {
				arrivals = append(arrivals, o.Arrived)
				same(t, "an offload", o.Transferred.Sub(o.Arrived), 5*time.Minute)
			}
			slices.SortFunc(arrivals, time.Time.Compare)
			same(t, "arrivals", arrivals, arrived)
		})
	}
}
