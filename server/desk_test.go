package server_test

import (
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain/desk"
)

func TestAdviceUsesTheLevelInForceUnlessTheQuestionNamesOne(t *testing.T) {
	s := newSite(t)
	question := data{"pattern": "ALS1", "candidates": []data{{"unit": "PA841", "type": "als", "minutes": 9.5}, {"unit": "E805", "type": "engine", "minutes": 3}}}
	same(t, "at normal", s.post("feed", "/advice/dispatch", question).mentions(`"action":"standard","units":[]`), true)
	question["level"] = "III"
	same(t, "at III", decoded[desk.Advice](s.post("feed", "/advice/dispatch", question)).Units, "[E805 PA841]")
	question["candidates"] = []data{{"unit": "unknown", "type": "als"}, {"unit": "near", "type": "als", "minutes": 2}}
	same(t, "with one distance unknown", decoded[desk.Advice](s.post("feed", "/advice/dispatch", question)).Units, "[near]")
	question["level"] = "VI"
	s.post("feed", "/advice/dispatch", question).fails(http.StatusBadRequest, "invalid")
	s.post("feed", "/advice/dispatch", data{"candidates": []data{{"unit": "B1", "type": "boat"}}}).fails(http.StatusBadRequest, "invalid")
}

func TestTheDeskAndTheStateKnowACallsPositionOnlyRoughly(t *testing.T) {
	s := newSite(t)
	s.send("dispatcher", "incident.opened", data{"incident": "C1", "determinant": "10D02", "lat": 38.898173, "lon": -76.843043, "phone": "555-0100"})
	same(t, "advice", decoded[desk.Board](s.get("dispatcher", "/desk")).Calls[0].Advice.Units, "[A1]")
	for _, r := range []reply{s.get("officer", "/state"), s.get("officer", "/records")} {
		same(t, "rough, exact, phone", []bool{r.mentions(`"lat":38.9,`), r.mentions("38.898"), r.mentions("555-0100")}, "[true false false]")
	}
}
