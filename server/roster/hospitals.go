package roster

import (
	"io"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

var hospitalFields = []table.Field{
	table.NewField("hospital", "hospital, facility, destination",
		"id, code", "number, no, abbreviation", "hospital, facility, destination"),
	table.NewField("name", "hospital, facility, destination, full",
		"name", "description, title", "hospital, facility, destination"),
	latField, lonField,
}

// ReadHospitals reads a file with the columns hospital and name, and optionally lat and lon.
func ReadHospitals(path string) ([]domain.RosterHospital, error) {
	return readFile(path, ParseHospitals)
}

// ParseHospitals is ReadHospitals for an upload. The name is used only in errors.
func ParseHospitals(name string, r io.Reader) ([]domain.RosterHospital, error) {
	return readList(name, r, hospitalFields, list.hospital)
}

func (l list) hospital(row table.Row) (hospital domain.RosterHospital, err error) {
	hospital.ID, err = l.id(row, "hospital")
	if err != nil {
		return hospital, err
	}
	hospital.Name, err = l.text(row, "name", MaxNameLength)
	if err != nil {
		return hospital, err
	}
	if hospital.Name == "" {
		return hospital, l.Errorf(row.Line, "the hospital %q has no name: fill it in", hospital.ID)
	}
	hospital.Lat, hospital.Lon, err = l.position(row)
	return hospital, err
}
