package roster

import (
	"cmp"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/roster"
)

func (h *Handlers) importRoster(c echo.Context, u *api.Upload) error {
	rows, err := parseRoster(u, api.PathID(c))
	if err != nil {
		return err
	}
	old, err := api.View(h.Log, (*domain.State).WholeRoster)
	if err != nil {
		return err
	}
	change := domain.Roster{
		Units: api.Merge(u, old.Units, rows.Units, func(r domain.RosterUnit) string { return r.ID }, fillInUnit),
		Stations: api.Merge(u, old.Stations, rows.Stations, func(r domain.RosterStation) string {
			return r.ID
		}, fillInStation),
		Hospitals: api.Merge(u, old.Hospitals, rows.Hospitals, func(r domain.RosterHospital) string {
			return r.ID
		}, fillInHospital),
		RunCards: api.Merge(u, old.RunCards, rows.RunCards, func(r domain.RunCard) string {
			return r.ID
		}, fillInRunCard),
	}
	if u.Preview {
		return h.Log.View(func(state *domain.State) error { return api.AsBadRequest(state.CheckRunCards(change)) })
	}
	return h.changeRoster(c, change)
}

// parseRoster reads a file as one part of a roster.
func parseRoster(u *api.Upload, part string) (rows domain.Roster, err error) {
	switch part {
	case "units":
		rows.Units, err = api.ParseUpload(u, roster.ParseUnits)
	case "stations":
		rows.Stations, err = api.ParseUpload(u, roster.ParseStations)
	case "hospitals":
		rows.Hospitals, err = api.ParseUpload(u, roster.ParseHospitals)
	case "run_cards":
		rows.RunCards, err = api.ParseUpload(u, roster.ParseRunCards)
	default:
		err = api.ErrNotFound
	}
	return rows, err
}

func fillInUnit(r *domain.RosterUnit, was domain.RosterUnit) {
	r.Station = cmp.Or(r.Station, was.Station)
	r.Lat = cmp.Or(r.Lat, was.Lat)
	r.Lon = cmp.Or(r.Lon, was.Lon)
	r.Retired = was.Retired
}

func fillInStation(r *domain.RosterStation, was domain.RosterStation) {
	r.Lat = cmp.Or(r.Lat, was.Lat)
	r.Lon = cmp.Or(r.Lon, was.Lon)
	r.Retired = was.Retired
}

func fillInHospital(r *domain.RosterHospital, was domain.RosterHospital) {
	r.Lat = cmp.Or(r.Lat, was.Lat)
	r.Lon = cmp.Or(r.Lon, was.Lon)
	r.Retired = was.Retired
}

func fillInRunCard(r *domain.RunCard, was domain.RunCard) { r.Retired = was.Retired }
