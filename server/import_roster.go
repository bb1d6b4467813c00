package server

import (
	"cmp"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/roster"
)

func (s *Server) importRoster(c echo.Context, u *upload) error {
	rows, err := rosterIn(u, pathID(c))
	if err != nil {
		return err
	}
	old, err := look(s, (*domain.State).WholeRoster)
	if err != nil {
		return err
	}
	change := domain.Roster{
		Units:     merge(u, old.Units, rows.Units, func(r domain.RosterUnit) string { return r.ID }, keepUnit),
		Stations:  merge(u, old.Stations, rows.Stations, func(r domain.RosterStation) string { return r.ID }, keepStation),
		Hospitals: merge(u, old.Hospitals, rows.Hospitals, func(r domain.RosterHospital) string { return r.ID }, keepHospital),
		RunCards:  merge(u, old.RunCards, rows.RunCards, func(r domain.RunCard) string { return r.ID }, keepRunCard),
	}
	if u.preview {
		return s.log.View(func(state *domain.State) error { return refusal(state.CheckRunCards(change)) })
	}
	return s.changeRoster(c, change)
}

// rosterIn reads a file as one part of a roster.
func rosterIn(u *upload, part string) (rows domain.Roster, err error) {
	switch part {
	case "units":
		rows.Units, err = parseUpload(u, roster.ParseUnits)
	case "stations":
		rows.Stations, err = parseUpload(u, roster.ParseStations)
	case "hospitals":
		rows.Hospitals, err = parseUpload(u, roster.ParseHospitals)
	case "run_cards":
		rows.RunCards, err = parseUpload(u, roster.ParseRunCards)
	default:
		err = errNotFound
	}
	return rows, err
}

func keepUnit(r *domain.RosterUnit, was domain.RosterUnit) {
	r.Station, r.Lat, r.Lon, r.Retired = cmp.Or(r.Station, was.Station), cmp.Or(r.Lat, was.Lat), cmp.Or(r.Lon, was.Lon), was.Retired
}

func keepStation(r *domain.RosterStation, was domain.RosterStation) {
	r.Lat, r.Lon, r.Retired = cmp.Or(r.Lat, was.Lat), cmp.Or(r.Lon, was.Lon), was.Retired
}

func keepHospital(r *domain.RosterHospital, was domain.RosterHospital) {
	r.Lat, r.Lon, r.Retired = cmp.Or(r.Lat, was.Lat), cmp.Or(r.Lon, was.Lon), was.Retired
}

func keepRunCard(r *domain.RunCard, was domain.RunCard) { r.Retired = was.Retired }
