package roster

import (
	"io"
	"strings"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

var unitFields = []table.Field{
	table.NewField("unit", "id, name, number, no, code", "unit", "call sign, radio", "apparatus, vehicle, resource", "id, name"),
	table.NewField("type", "unit, vehicle, apparatus, resource", "type", "kind, class, category, level, capability"),
	table.NewField("station", "home, id, number, no, name, fire", "station", "base, quarters, house, post"),
	latField, lonField,
}

// Each type with the other ways that people write it. A bare "ambulance" is not here: it does not say ALS or BLS.
var unitTypes = []struct {
	name      domain.UnitType
	spellings string
}{
	{"als", "als ambulance, als transport, als unit, advanced life support, medic, medic unit, paramedic ambulance, micu"},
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
	if unit.ID, err = l.id(row, "unit"); err != nil {
		return unit, err
	}
	if unit.Type, err = l.unitType(row); err != nil {
		return unit, err
	}
	if unit.Station, err = l.text(row, "station", MaxIDLength); err != nil {
		return unit, err
	}
	unit.Station = table.Identifier(unit.Station)
	unit.Lat, unit.Lon, err = l.position(row)
	return unit, err
}

func (l list) unitType(row table.Row) (domain.UnitType, error) {
	cell := row.Cell(l.columns["type"])
	var names []string
	for _, known := range unitTypes {
		names = append(names, string(known.name))
		for spelling := range strings.SplitSeq(string(known.name)+","+known.spellings, ",") {
			if table.Key(spelling) == table.Key(cell) {
				return known.name, nil
			}
		}
	}
	return "", l.Errorf(row.Line, "%.70q is not a type of unit: use one of %s", cell, strings.Join(names, ", "))
}
