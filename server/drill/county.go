package drill

import (
	"fmt"
	"math"
	"strconv"

	"github.com/surgeline/surgeline/domain"
)

// The hospitals' codes and positions are from the Maryland Institute for Emergency Medical Services Systems.
var hospitals = []domain.RosterHospital{
	{ID: "260", Name: "Capital Region Medical Center", Lat: new(38.898173), Lon: new(-76.843043)},
	{ID: "329", Name: "Doctors Community Medical Center", Lat: new(38.982327), Lon: new(-76.86508)},
	{ID: "343", Name: "Southern Maryland Hospital", Lat: new(38.748866), Lon: new(-76.877159)},
	{ID: "522", Name: "Fort Washington Medical Center", Lat: new(38.728763), Lon: new(-76.992571)},
	{ID: "352", Name: "Laurel Medical Center", Lat: new(39.086968), Lon: new(-76.880989)},
	{ID: "353", Name: "Bowie Health Center", Lat: new(38.949664), Lon: new(-76.745966)},
	{ID: "291", Name: "Charles Regional", Lat: new(38.529295), Lon: new(-76.972386)},
}

// destinations lists a hospital once for each share of the patients that it gets. The shares are invented.
var destinations = []string{
	"260", "260", "260", "260", "260", "260", "260", "329", "329", "329", "329", "329",
	"343", "343", "343", "343", "522", "522", "352", "353", "291",
}

const ambulances, stations = 59, 45

// atStation places a unit at one of the invented stations, which spiral out from the middle of the county.
func atStation(prefix string, unitType domain.UnitType, n int) domain.RosterUnit {
	reach, angle := math.Sqrt(float64(n+1)/stations), float64(n)*2.4
	lat, lon := 38.88+0.2*reach*math.Cos(angle), -76.85+0.11*reach*math.Sin(angle)
	station := strconv.Itoa(801 + n)
	return domain.RosterUnit{ID: prefix + station, Type: unitType, Station: station, Lat: new(math.Round(lat*1e4) / 1e4), Lon: new(math.Round(lon*1e4) / 1e4)}
}

func inventedStations() []domain.RosterStation {
	var all []domain.RosterStation
	for n := range stations {
		at := atStation("", "", n)
		all = append(all, domain.RosterStation{ID: at.Station, Name: "Station " + at.Station, Lat: at.Lat, Lon: at.Lon})
	}
	return all
}

func transportUnits() []domain.RosterUnit {
	var units []domain.RosterUnit
	for n := range stations {
		units = append(units, atStation("A", domain.BLS, n))
	}
	for n := range ambulances - stations {
		units = append(units, atStation("PA", domain.ALS, 3*n+1))
	}
	return units
}

// firstResponders are in every drill, so that a visitor can be one.
func firstResponders() []domain.RosterUnit {
	units := []domain.RosterUnit{atStation("PE", domain.ParamedicEngine, 40), atStation("MAB", domain.Bus, 29)}
	for n := 4; n < stations; n += 5 {
		units = append(units, atStation("E", domain.Engine, n))
	}
	return units
}

var (
	streets      = []string{"Drill Street", "Practice Avenue", "Exercise Road", "Sample Lane", "Rehearsal Court", "Example Drive"}
	determinants = []string{"26-A-1", "26-A-5", "17-A-2", "17-B-1", "1-A-1", "30-A-2", "26-O-2", "6-C-1", "10-C-2", "31-C-1", "6-D-2", "10-D-4", "9-E-1"}
	complaints   = []string{
		"Fall at home, hip pain", "Abdominal pain since morning", "Fever and weakness", "Ankle injury", "Nausea and vomiting",
		"Back pain, no trauma", "Dizzy on standing", "Cut to forearm, bleeding controlled",
	}
)

func (d *Drill) address() string {
	return fmt.Sprintf("%d %s", 100+d.random.IntN(9000), pick(d, streets))
}

// inventedForm names nobody: the patient is a number.
func (d *Drill) inventedForm(takenAt any) data {
	between := func(low, high int) int { return low + d.random.IntN(high-low+1) }
	return data{
		"last_name": "Drill", "first_name": fmt.Sprint("Patient ", between(100, 999)), "age": between(19, 92), "age_unit": "years",
		"sex": pick(d, []string{"female", "male"}), "priority": 3, "chief_complaint": pick(d, complaints),
		"allergies": pick(d, []string{"None known", "None known", "Penicillin"}), "resuscitation": "full",
		"vitals": []data{{
			"at": takenAt, "pulse": between(62, 104), "systolic": between(108, 158), "diastolic": between(64, 92),
			"respirations": between(12, 20), "spo2": between(94, 99), "gcs": 15,
		}},
	}
}
