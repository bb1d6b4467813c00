package roster

import (
	"io"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

var unitFields = []table.Field{
	table.NewField("unit", "id, name, number, no, code", "unit", "call sign, radio",
		"apparatus, vehicle, resource", "id, name"),
	table.NewField("type", "unit, vehicle, apparatus, resource", "type", "kind, class, category, level, capability"),
	table.NewField("station", "home, id, number, no, name, fire", "station", "base, quarters, house, post"),
	latField, lonField,
}

// Each type with the other ways that people write it. A bare "ambulance" is not here: it does not say ALS or BLS.
var unitTypes = []spelling[domain.UnitType]{
	{
		"als", "als ambulance, als transport, als unit, advanced life support, medic, medic unit, " +
			"paramedic ambulance, micu",
	},
	{"bls", "bls ambulance, bls transport, bls unit, basic life support"},
	{"engine", "bls engine, fire engine, pumper"},
	{"paramedic_engine", "als engine, medic engine"},
	{"chase", "chase car, chase unit, als chase, fly car"},
	{"supervisor", "ems supervisor"},
	{"bus", "ambulance bus, ambus"},
}

// ReadUnits reads a file with the columns unit and type, and optionally station, lat and lon.
func ReadUnits(path string) ([]domain.RosterUnit, error) { return readFile(path, ParseUnits) }

// ParseUnits is ReadUnits for an upload. The name is used only in errors.
func ParseUnits(name string, r io.Reader) ([]domain.RosterUnit, error) {
	return readList(name, r, unitFields, list.unit)
}

func (l list) unit(row table.Row) (unit domain.RosterUnit, err error) {
	unit.ID, err = l.id(row, "unit")
	if err != nil {
		return unit, err
	}
	unit.Type, err = choice(l, row, "type", "type of unit", unitTypes)
	if err != nil {
		return unit, err
	}
	unit.Station, err = l.text(row, "station", MaxIDLength)
	if err != nil {
		return unit, err
	}
	unit.Station = table.Identifier(unit.Station)
	unit.Lat, unit.Lon, err = l.position(row)
	return unit, err
}
