package drill

import (
	"embed"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/goccy/go-yaml"

	"github.com/surgeline/surgeline/domain"
)

// counties has a file for each built-in plan.
//
//go:embed counties/*.yaml
var counties embed.FS

// largestCounty stands in for a plan that has no county of its own.
const largestCounty = "prince-georges"

type county struct {
	Note string
	// Load is the step at which the drill opens.
	Load      string
	Hospitals []struct {
		ID, Name string
		Lat, Lon float64
		Share    int
	}
	Stations []station
	// Spiral invents stations around a point, and Series puts units in every so many of them.
	Spiral struct {
		First, Stations       int
		Lat, Lon, North, East float64
	}
	Series []struct {
		Prefix             string
		Type               domain.UnitType
		Count, From, Every int
	}
	DriverOnly []string `yaml:"driver_only"`
}

type station struct {
	ID       string
	Lat, Lon float64
	Units    map[string]domain.UnitType
}

func readCounty(planName string) (*county, error) {
	content, err := counties.ReadFile("counties/" + planName + ".yaml")
	if err != nil {
		return readCounty(largestCounty)
	}
	c := &county{}
	if err := yaml.UnmarshalWithOptions(content, c, yaml.Strict()); err != nil {
		return nil, fmt.Errorf("the drill's county for %s: %w", planName, err)
	}
	c.invent()
	return c, nil
}

func (c *county) invent() {
	s := c.Spiral
	for n := range s.Stations {
		reach, angle := math.Sqrt(float64(n+1)/float64(s.Stations)), float64(n)*2.4
		lat, lon := s.Lat+s.North*reach*math.Cos(angle), s.Lon+s.East*reach*math.Sin(angle)
		c.Stations = append(c.Stations, station{
			strconv.Itoa(s.First + n), math.Round(lat*1e4) / 1e4, math.Round(lon*1e4) / 1e4,
			map[string]domain.UnitType{},
		})
	}
	for _, series := range c.Series {
		for i := range series.Count {
			at := c.Stations[series.From+i*series.Every]
			at.Units[series.Prefix+at.ID] = series.Type
		}
	}
}

func (c *county) roster() (listed domain.Roster) {
	for _, h := range c.Hospitals {
		listed.Hospitals = append(listed.Hospitals,
			domain.RosterHospital{ID: h.ID, Name: h.Name, Lat: &h.Lat, Lon: &h.Lon})
	}
	for _, at := range c.Stations {
		listed.Stations = append(listed.Stations, domain.RosterStation{
			ID: at.ID, Name: "Station " + at.ID, Lat: &at.Lat, Lon: &at.Lon,
		})
		for _, id := range slices.Sorted(maps.Keys(at.Units)) {
			listed.Units = append(listed.Units, domain.RosterUnit{ID: id, Type: at.Units[id], Station: at.ID})
		}
	}
	return listed
}

// destinations lists a hospital once for each share of the patients that it gets.
func (c *county) destinations() (ids []string) {
	for _, h := range c.Hospitals {
		ids = append(ids, slices.Repeat([]string{h.ID}, h.Share)...)
	}
	return ids
}
