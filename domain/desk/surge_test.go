package desk_test

import (
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestS5SurgeUnitsGoToThePlansStationsInOrderAndAnyOtherNeedsApproval(t *testing.T) {
	c := busy(t)
	due := func() (stations []string) {
		for _, at := range c.board().Surge.Stations {
			if at.Due {
				stations = append(stations, at.Station)
			}
		}
		return stations
	}
	join := func(unit, station, approver string) []domain.Code {
		return c.send("unit.joined", data{"unit": unit, "type": "bls", "station": station, "source": "surge", "approved_by": approver})
	}
	same(t, "at I", due(), "[]")
	c.hold("II")
	same(t, "at II", due(), "[805 841]")
	same(t, "flags", [][]domain.Code{join("X1", "805", ""), join("X2", "899", ""), join("X3", "898", "The deputy chief")}, "[[] [not_approved] []]")
	same(t, "in service", c.Measures(c.now).InService, 10)
	c.hold("III")
	same(t, "at III", due(), "[841]")
	c.send("unit.status", data{"unit": "X1", "status": "out_of_service", "reason": "reserve"})
	c.hold("IV")
	same(t, "at IV, with one stood down", due(), "[805 841 847 843 845 826]")
	join("A860", "841", "")
	same(t, "with a listed unit moved up", due(), "[805 847 843 845 826]")
}
