package domain

// KindReportFiled is a note that a full report has been filed.
const KindReportFiled = "report.filed"

type reportFiled struct {
	Report string `json:"report"`
}

var _ subjectLister = (*reportFiled)(nil)

func (*reportFiled) noun() string            { return "filed report" }
func (b *reportFiled) check(*State) *Problem { return required("report", b.Report) }

func (*reportFiled) permits(_ *State, a Author) bool { return a.is(Crew, Chief, Officer) }

func (b *reportFiled) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.reports, b.Report)}
}
