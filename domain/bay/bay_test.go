package bay_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain/bay"
)

func unit(id string, holds, capacity int, canGive bool) bay.Unit {
	u := bay.Unit{ID: id, Free: max(0, capacity-holds), CanGive: canGive}
	for n := range holds {
		u.Patients = append(u.Patients, fmt.Sprint(id, "/", n))
	}
	return u
}

func TestFourUnitsWithOnePatientEachNeedTwoHoldersAndTheLongestWaitsGoFree(t *testing.T) {
	got := bay.Propose([]bay.Unit{unit("A819", 1, 3, true), unit("A846", 1, 3, true), unit("A830", 1, 3, true), unit("A801", 1, 3, true)})
	if len(got) != 1 || got[0].Summary != "A819 and A846 to A830: frees 2" {
		t.Errorf("got %+v", got)
	}
}

// mostFreed tries every place for every patient, and counts the units that could give and end up empty.
func mostFreed(units []bay.Unit) int {
	var owners []int
	for i, u := range units {
		for range u.Patients {
			owners = append(owners, i)
		}
	}
	loads, best := make([]int, len(units)), 0
	var place func(next int)
	place = func(next int) {
		if next == len(owners) {
			freed := 0
			for i, u := range units {
				if loads[i] == 0 && len(u.Patients) > 0 {
					freed++
				}
			}
			best = max(best, freed)
			return
		}
		for to, u := range units {
			if (to == owners[next] || units[owners[next]].CanGive) && loads[to] < len(u.Patients)+u.Free {
				loads[to]++
				place(next + 1)
				loads[to]--
			}
		}
	}
	place(0)
	return best
}

func TestProposalsKeepTheRulesAndMatchABruteForceOptimum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var units []bay.Unit
		for i, patients := 0, 0; i < 1+random.IntN(6) && patients < 7; i++ {
			units = append(units, unit(fmt.Sprint("A", i), []int{0, 1, 1, 1, 2, 3}[random.IntN(6)], []int{3, 3, 3, 2, 5}[random.IntN(5)], random.IntN(4) > 0))
			patients += len(units[i].Patients)
		}
		if got, want := carryOut(t, units, bay.Propose(units)), mostFreed(units); got != want {
			t.Fatalf("%+v: frees %d, and %d can be freed", units, got, want)
		}
	}
}

func carryOut(t *testing.T, units []bay.Unit, proposals []bay.Proposal) (freed int) {
	after := map[string]*bay.Unit{}
	for _, u := range units {
		u.Patients = slices.Clone(u.Patients)
		after[u.ID] = &u
	}
	for _, proposal := range proposals {
		emptied := 0
		for _, h := range proposal.Handoffs {
			from, to := after[h.FromUnit], after[h.ToUnit]
			from.Patients = slices.DeleteFunc(from.Patients, func(p string) bool { return slices.Contains(h.Patients, p) })
			to.Patients, to.Free = append(to.Patients, h.Patients...), to.Free-len(h.Patients)
			if !from.CanGive || to.Free < 0 {
				t.Fatalf("%+v: %+v breaks a rule", units, h)
			}
			if len(from.Patients) == 0 {
				emptied++
			}
		}
		if emptied != proposal.Frees {
			t.Fatalf("%+v: %q frees %d", units, proposal.Summary, emptied)
		}
		freed += emptied
	}
	return freed
}
