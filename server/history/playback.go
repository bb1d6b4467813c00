package history

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/replay"
)

// Playback is a history as the live server takes it: a roster, and records in order of time.
type Playback struct {
	Units     []domain.RosterUnit
	Hospitals []domain.RosterHospital
	Records   []domain.Record
	// Warnings counts the file's rows that were not used in full. A replay lists them.
	Warnings int
}

// Night reads a file for playing on the live board. After each instant's records, the live rules count as many units
// committed and calls pending as the export's rows do. The units in service are fleet, or as many as are committed if
// that is more.
func Night(path string, zone *time.Location, fleet int, mapFile string) (Playback, error) {
	if fleet < 1 {
		return Playback{}, errors.New("say how many transport units there are with --fleet N")
	}
	mapping, err := ReadMap(mapFile)
	if err != nil {
		return Playback{}, err
	}
	file, err := os.Open(path)
	if err != nil {
		return Playback{}, err
	}
	defer file.Close()
	h, err := Read(path, file, Options{Zone: zone, Map: mapping})
	if err != nil {
		return Playback{}, err
	}
	playback, err := h.Playback(fleet)
	if err != nil {
		return Playback{}, fmt.Errorf("%s: %w", path, err)
	}
	return playback, nil
}

// Playback is Night for a history already read.
func (h *History) Playback(fleet int) (playback Playback, err error) {
	if h.Export != nil {
		playback = playbackOf(h.Export, fleet)
	} else {
		playback, err = rosterLog(h.Log, fleet)
	}
	if err != nil {
		return playback, err
	}
	if len(playback.Records) == 0 {
		return playback, errors.New("nothing in it can be played: surgeline replay says why")
	}
	playback.Warnings += len(h.Warnings)
	return playback, nil
}

// rosterLog makes a roster of whatever a log names.
func rosterLog(log []replay.Entry, fleet int) (Playback, error) {
	var p Playback
	units, hospitals := names{"": true}, names{"": true}
	for _, entry := range log {
		var named struct {
			Unit, Hospital string
			From           string `json:"from_unit"`
			To             string `json:"to_unit"`
		}
		if domain.Prepare(entry.Record).Problem != nil || json.Unmarshal(entry.Data, &named) != nil {
			p.Warnings++
			continue
		}
		p.Records = append(p.Records, entry.Record)
		for _, id := range []string{named.Unit, named.From, named.To} {
			if !units[id] {
				p.addUnit(units.claim(id))
			}
		}
		if !hospitals[named.Hospital] {
			p.Hospitals = append(p.Hospitals, domain.RosterHospital{
				ID: hospitals.claim(named.Hospital), Name: clip(named.Hospital),
			})
		}
	}
	if len(p.Units) > fleet {
		return p, fmt.Errorf("it names %d units, so --fleet must be at least that", len(p.Units))
	}
	for len(p.Units) < fleet {
		p.addUnit(units.claim(inventedName(len(p.Units))))
	}
	return p, nil
}

// addUnit lists a transport unit. Nothing that a playback shows depends on whether it is ALS or BLS.
func (p *Playback) addUnit(id string) {
	p.Units = append(p.Units, domain.RosterUnit{ID: id, Type: domain.BLS})
}

func inventedName(index int) string { return fmt.Sprint("Ambulance ", index+1) }

// names hands out ids that are distinct and fit in a record.
type names map[string]bool

func (n names) claim(wanted string) string {
	id := clip(wanted)
	for i := 2; n[id]; i++ {
		id = fmt.Sprintf("%.50s (%d)", wanted, i)
	}
	n[id] = true
	return id
}

func clip(text string) string { return fmt.Sprintf("%.*s", domain.MaxNameLength, text) }
