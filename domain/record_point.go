package domain

import (
	"encoding/json"
	"math"
)

// Point is a position in decimal degrees.
type Point struct {
	Lat float64 `json:"lat"`
	Lon float64 `json:"lon"`
}

// PointAt is a roster entry's position, or nil.
func PointAt(lat, lon *float64) *Point {
	if lat == nil || lon == nil {
		return nil
	}
	return &Point{*lat, *lon}
}

// coarsePosition rounds the lat and lon in a record's data to about a kilometre. An exact position would give away a
// patient's address, so it stays with the patient text.
func coarsePosition(data []byte) (*Point, *Problem) {
	var exact struct{ Lat, Lon *float64 }
	if json.Unmarshal(data, &exact) != nil {
		return nil, problem(Invalid, "lat and lon should be numbers.")
	}
	if p := checkPosition(exact.Lat, exact.Lon); p != nil || exact.Lat == nil {
		return nil, p
	}
	return &Point{math.Round(*exact.Lat*100) / 100, math.Round(*exact.Lon*100) / 100}, nil
}

// Miles is the great-circle distance to another point.
func (p Point) Miles(to Point) float64 {
	const earthMiles, radians = 3958.8, math.Pi / 180
	north, east := math.Sin((to.Lat-p.Lat)*radians/2), math.Sin((to.Lon-p.Lon)*radians/2)
	haversine := north*north + math.Cos(p.Lat*radians)*math.Cos(to.Lat*radians)*east*east
	return 2 * earthMiles * math.Asin(min(1, math.Sqrt(haversine)))
}
