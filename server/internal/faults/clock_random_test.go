package faults_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

// finishCall has A1 take a patient from a scene to a transfer of care, over half an hour, dated by the server's clock.
func (s *clockSite) finishCall(id string, from int) {
	for i, r := range []struct {
		kind string
		body Data
	}{
		{"unit.status", Data{"unit": "A1", "status": "on_scene", "incident": "C" + id}},
		{"patient.added", Data{"patient": id, "unit": "A1", "incident": "C" + id, "care": "bls"}},
		{"unit.status", Data{"unit": "A1", "status": "at_hospital", "hospital": "H1"}},
		{"patient.transferred", Data{"patient": id, "hospital": "H1"}},
		{"unit.status", Data{"unit": "A1", "status": "available"}},
	} {
		s.set(Minute(from+i*5+5), s.out)
		record := s.Record(r.kind, r.body)
		record["at"] = s.Log.Now()
		s.Sync("A1", record)
	}
}

func TestAnyRunOfWrongClocksLeavesTheFolderWholeAndOffloadTimesRight(t *testing.T) {
	outs := []time.Duration{
		oneYear, 3 * oneDay, 5 * time.Hour, 10 * time.Minute, -10 * time.Minute, -time.Hour, -50 * oneYear,
	}
	for seed := range uint64(6) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			s, random := stopwatchSite(t), rand.New(rand.NewPCG(seed, 0))
			now := 0
			var arrived []time.Time
			work := func() {
				for range random.IntN(3) {
					s.finishCall(fmt.Sprint("P", now), now)
					arrived = append(arrived, Minute(now+15))
					now += 30
					s.set(Minute(now), s.out)
					s.CommitUnits(random.IntN(2) * 6)
				}
			}
			for range 3 {
				for _, out := range []time.Duration{outs[random.IntN(len(outs))], 0} {
					work()
					// A start takes up to an hour forward for downtime, and so corrects nothing.
					whileOff := random.IntN(3) == 0 && (out < s.out || out-s.out > time.Hour)
					t.Log("minute", now, "out by", out, "while off", whileOff)
					if whileOff {
						s.restart(func() { s.set(Minute(now), out) })
					} else {
						s.setClockError(out)
					}
					Same(t, "confirmed time is ahead", s.Log.Confirmed().After(Minute(now)), false)
					Must(t, s.Verify())
				}
				now++
				s.at(now)
				Same(t, "the log's time", s.Log.Now(), Minute(now))
				s.shows("transporting", s.Clock.Now())
				s.shows("available", s.Clock.Now())
			}
			s.checkRestart()
			period, err := domain.GatherPeriod(s.Log.View, Start.Add(-oneDay), Start.Add(2*oneYear), s.Log.Now())
			Must(t, err)
			var arrivals []time.Time
			for _, o := range period.Offloads {
				arrivals = append(arrivals, o.Arrived)
				Same(t, "an offload", o.Transferred.Sub(o.Arrived), 5*time.Minute)
			}
			slices.SortFunc(arrivals, time.Time.Compare)
			Same(t, "arrivals", arrivals, arrived)
		})
	}
}
