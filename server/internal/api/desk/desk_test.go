package desk_test

import (
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain/desk"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAdviceUsesTheLevelInForceUnlessTheQuestionNamesOne(t *testing.T) {
	s := NewSite(t)
	question := Data{
		"pattern": "ALS1", "candidates": []Data{
			{"unit": "PA841", "type": "als", "minutes": 9.5}, {"unit": "E805", "type": "engine", "minutes": 3},
		},
	}
	Same(t, "at normal", s.Post("feed", "/advice/dispatch", question).Mentions(`"action":"standard","units":[]`), true)
	question["level"] = "III"
	Same(t, "at III", Decoded[desk.Advice](s.Post("feed", "/advice/dispatch", question)).Units, "[E805 PA841]")
	question["candidates"] = []Data{{"unit": "unknown", "type": "als"}, {"unit": "near", "type": "als", "minutes": 2}}
	Same(t, "with one distance unknown", Decoded[desk.Advice](s.Post("feed", "/advice/dispatch", question)).Units,
		"[near]")
	question["level"] = "VI"
	s.Post("feed", "/advice/dispatch", question).Fails(http.StatusBadRequest, "invalid")
	s.Post("feed", "/advice/dispatch",
		Data{"candidates": []Data{{"unit": "B1", "type": "boat"}}}).Fails(http.StatusBadRequest, "invalid")
}

func TestTheDeskAndTheStateKnowACallsPositionOnlyRoughly(t *testing.T) {
	s := NewSite(t)
	s.Send("dispatcher", "incident.opened",
		Data{"incident": "C1", "determinant": "10D02", "lat": 38.898173, "lon": -76.843043, "phone": "555-0100"})
	Same(t, "advice", Decoded[desk.Board](s.Get("dispatcher", "/desk")).Calls[0].Advice.Units, "[A1]")
	for _, r := range []Reply{s.Get("officer", "/state"), s.Get("officer", "/records")} {
		Same(t, "rough, exact, phone", []bool{r.Mentions(`"lat":38.9,`), r.Mentions("38.898"), r.Mentions("555-0100")},
			"[true false false]")
	}
}
