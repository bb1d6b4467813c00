package roster

import (
	"cmp"
	"io"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

var stationFields = []table.Field{
	table.NewField("station", "station, fire, ems, house", "id, code", "number, no", "station, firehouse, house"),
	table.NewField("name", "station, fire, ems, full", "name", "description, title, location"),
	latField, lonField,
}

// ParseStations reads a list with the columns station and name, and optionally lat and lon.
func ParseStations(name string, r io.Reader) ([]domain.RosterStation, error) {
	return readList(name, r, stationFields, list.station)
}

func (l list) station(row table.Row) (station domain.RosterStation, err error) {
	station.ID, err = l.id(row, "station")
	if err != nil {
		return station, err
	}
	station.Name, err = l.text(row, "name", MaxNameLength)
	if err != nil {
		return station, err
	}
	station.Name = cmp.Or(station.Name, "Station "+station.ID)
	station.Lat, station.Lon, err = l.position(row)
	return station, err
}
