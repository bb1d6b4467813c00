package apitest

import (
	"github.com/surgeline/surgeline/domain/forecast"
	"github.com/surgeline/surgeline/domain/report"
)

type ForecastReply struct {
	Committed  int
	Estimate   *forecast.Estimate
	LearntFrom int `json:"learnt_from"`
}

func (s *Site) ReportSection(id, query string) *report.Section {
	return Decoded[report.Report](s.Get("chief", "/report?section="+id+"&"+query)).Sections[0]
}
