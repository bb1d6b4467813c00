package roster

import (
	"io"
	"strings"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

var runCardFields = []table.Field{
	table.NewField("area", "id, number, no, code, response", "area, box, box area, zone, run card, card"),
	table.NewField("stations", "in, order, due, station", "stations, due order, station order, order"),
}

// ParseRunCards reads a list with the columns area and stations. The stations are in one cell, first due first.
func ParseRunCards(name string, r io.Reader) ([]domain.RunCard, error) {
	return readList(name, r, runCardFields, list.runCard)
}

func (l list) runCard(row table.Row) (card domain.RunCard, err error) {
	card.ID, err = l.id(row, "area")
	if err != nil {
		return card, err
	}
	cell, err := l.text(row, "stations", 100*MaxIDLength)
	card.Stations = stationsIn(table.Identifier(cell))
	if err == nil && len(card.Stations) == 0 {
		err = l.Errorf(row.Line, "the area %q has no stations: list them in one cell, such as 805 841 826", card.ID)
	}
	return card, err
}

// stationsIn splits at spaces only where nothing else separates the stations, since an id may hold a space.
func stationsIn(cell string) (stations []string) {
	const separators = ",;/|>"
	if !strings.ContainsAny(cell, separators) {
		return strings.Fields(cell)
	}
	for _, part := range strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		part = strings.TrimSpace(part)
		if part != "" {
			stations = append(stations, part)
		}
	}
	return stations
}
