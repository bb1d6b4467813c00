package main

import (
	"encoding/json"
	"io"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/forecast"
)

func runForecast(file, format string) (string, error) {
	var out strings.Builder
	err := (&forecastCmd{historyFile: historyFile{File: file, Format: format}}).Run(&console{Out: &out, Err: io.Discard})
	return out.String(), err
}

func TestTheForecastBeatsAConstantShareOnTheRealExports(t *testing.T) {
	for file, held := range map[string][2]float64{"san-francisco-2016-12.csv.gz": {0.75, 0.85}, "new-york-2013-01.tsv.gz": {0.75, 0.92}} {
		out, err := runForecast(replayReference(t, "data", file), "json")
		must(t, err)
		var trial forecast.Trial
		must(t, json.Unmarshal([]byte(out), &trial))
		if trial.Asked < 200 || trial.MeanError > 0.92*trial.ShareError || trial.RangeHeld < held[0] || trial.RangeHeld > held[1] {
			t.Errorf("%s: %+v", file, trial)
		}
	}
}

func TestForecastSaysWhenAnExportOrALogIsTooShort(t *testing.T) {
	const log = `{"id":"01930000-0000-7000-8000-000000000001","kind":"unit.status","at":"2026-01-05T08:00:00Z","data":{"unit":"M1","status":"dispatched"}}`
	for _, content := range []string{oneTransport, log} {
		if out, err := runForecast(writeFile(t, "input", content), "text"); out != "" || err == nil || !strings.Contains(err.Error(), "too little history") {
			t.Errorf("printed %q, failed with %v", out, err)
		}
	}
}
