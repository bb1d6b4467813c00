package desk_test

import (
	"testing"
)

func TestD5F6UnitsThatDoNotTransportAreOfferedToAssess(t *testing.T) {
	const units = "E1 3, C2 4, S3 5, A4 20"
	advises(t, "prince-georges", []adviceCase{{"III", "BLS0", 0, units, "hold"}, {"IV", "BLS0", 0, units, "hold +E1"}, {"V", "BLS0", 0, units, "hold +E1 +C2 +S3"}})
	advises(t, "merced", []adviceCase{{"normal", "BLS0", 0, units, "standard"}, {"surge", "BLS0", 0, units, "standard +E1"}})
}

func TestD8ADriverOnlyUnitMayGoFirstInItsOwnAreaAfterFiveMinutes(t *testing.T) {
	advises(t, "charles", []adviceCase{
		{"1", "ALS1", 4.99, "A1 1 first driver", "standard"},
		{"1", "ALS1", 5, "A1 1 first driver, A2 2 driver", "standard +A1"},
	})
}
