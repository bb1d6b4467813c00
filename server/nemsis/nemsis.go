package nemsis

import (
	"cmp"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
)

// Agency is the identifiers that the state gave the agency.
type Agency struct {
	StateID string `json:"state_id"`
	Number  string `json:"number"`
	// State is the state's two-digit ANSI code: 24 for Maryland.
	State string `json:"state"`
}

var stateCode = regexp.MustCompile(`^[0-9]{2}$`)

// Check says what is wrong with the identifiers.
func (a Agency) Check() error {
	if fitting(a.StateID, 1, 50) == "" || fitting(a.Number, 1, 15) == "" || !stateCode.MatchString(a.State) {
		return errors.New("NEMSIS needs the agency's state id (up to 50 characters), " +
			"its number (up to 15) and the state's two-digit code")
	}
	return nil
}

// Draft is what a report is made from.
type Draft struct {
	Agency   Agency
	Response domain.Response
	// Form is the short form as it was sent, or nil.
	Form json.RawMessage
	// Labels names the plan's added fields.
	Labels map[string]string
	// Mode is "emergent" or "non_emergent", where the crew says so now.
	Mode  string
	Zone  *time.Location
	Drill bool
}

// NEMSIS cannot mark these as not recorded, and they are never made up.
var (
	ErrNoDispatchTime = errors.New("no dispatch time was recorded")
	ErrNotInService   = errors.New("the unit is not back in service")
	ErrNoMode         = errors.New("the response mode was not recorded")
)

const emergent, nonEmergent = "2223001", "2223005"

var (
	modes = map[string]string{
		"emergent": emergent, "Code 3": emergent, "non_emergent": nonEmergent, "Code 2": nonEmergent,
	}
	capabilities = map[domain.UnitType]string{
		domain.ALS: "2207015", domain.BLS: "2207017", domain.Bus: "2207017", domain.ParamedicEngine: "2207021",
		domain.Chase: "2207021", domain.Supervisor: "2207023", domain.Engine: "2207023",
	}
	delays = map[string]string{
		"clean_up": "2212001", "decontamination": "2212003", "documentation": "2212007",
		"crowding": "2212009", "resupply": "2212013", "other": "2212017",
	}
)

// Write gives the XML document.
func Write(d Draft) ([]byte, error) {
	report, err := d.response()
	if err != nil {
		return nil, err
	}
	d.addDisposition(report)
	vitals, notes := d.addForm(report)
	report["eNarrative.01"] = d.narrative(notes)
	sections, _ := build(strings.Fields(outline), "", report, vitals)
	agency := named("DemographicGroup", leaf("dAgency.01", d.Agency.StateID),
		leaf("dAgency.02", d.Agency.Number), leaf("dAgency.04", d.Agency.State))
	header := named("Header", agency, named("PatientCareReport", sections...).with("UUID", report["eRecord.01"]))
	root := named("EMSDataSet", header).with("xmlns", "http://www.nemsis.org").
		with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
	document, err := xml.MarshalIndent(root, "", "  ")
	return append([]byte(xml.Header), append(document, '\n')...), err
}

func (d Draft) response() (values, error) {
	r := d.Response
	mode := cmp.Or(modes[d.Mode], modes[r.Code])
	if r.From != "" {
		mode = nonEmergent // It was already at the hospital.
	}
	switch {
	case d.time(r.InService) == "":
		return nil, ErrNotInService
	case d.time(r.Dispatched) == "":
		return nil, ErrNoDispatchTime
	case mode == "":
		return nil, ErrNoMode
	}
	service, reason := "2205001", "2301051"
	if r.Transfer {
		service, reason = "2205005", "2301071"
	} else if r.MutualAid {
		service = "2205009"
	}
	// The same response always gets the same id, so that an ePCR can tell a second draft from a second report.
	id := uuid.NewSHA1(uuid.NameSpaceOID, []byte(d.Agency.StateID+"/"+r.ID+"/"+r.Unit.ID)).String()
	return values{
		"eRecord.01": id, "eRecord.02": "Surgeline", "eRecord.03": "Surgeline", "eRecord.04": "1",
		"eResponse.01": d.Agency.Number, "eResponse.03": fitting(r.Incident, 3, 50), "eResponse.05": service,
		"eResponse.07": capabilities[r.Unit.Type], "eResponse.12": delays[r.Delay],
		"eResponse.13": fmt.Sprintf("%.25s", r.Unit.ID), "eResponse.14": fmt.Sprintf("%.50s", r.Unit.ID),
		"eResponse.23": mode,
		"eDispatch.01": reason, "eDispatch.03": fitting(r.Determinant, 1, 10),
		"eTimes.01": d.time(r.Called), "eTimes.03": d.time(r.Dispatched),
		"eTimes.05": d.time(r.EnRoute), "eTimes.06": d.time(r.OnScene),
		"eTimes.09": d.time(r.LeftScene), "eTimes.11": d.time(r.Arrived),
		"eTimes.12": d.time(r.Transferred), "eTimes.13": d.time(r.InService),
		"eDisposition.01": fitting(r.HospitalAt, 2, 100), "eDisposition.02": fitting(r.Hospital, 2, 50),
	}, nil
}

func (d Draft) addDisposition(report values) {
	r := d.Response
	crew, transport := "4229001", ""
	if r.Hospital != "" {
		transport = "4230001"
	}
	switch {
	case r.Acuity > 0:
		transport = "4230013"
		report["eDisposition.31"] = "4231005"
	case r.From != "":
		crew, transport = "4229007", "4230005"
	case r.To != "":
		crew = "4229003"
	}
	report["eDisposition.27"] = "4227001"
	report["eDisposition.28"] = "4228001"
	report["eDisposition.29"] = crew
	report["eDisposition.30"] = transport
}

// time has a numeric offset, as NEMSIS refuses Z. One outside the years that it allows is not recorded.
func (d Draft) time(t time.Time) string {
	if t.Year() <= 1950 || t.Year() >= 2049 {
		return ""
	}
	return t.In(d.Zone).Format("2006-01-02T15:04:05-07:00")
}

// fitting is text if NEMSIS allows its length, and otherwise nothing.
func fitting(text string, shortest, longest int) string {
	if n := utf8.RuneCountInString(strings.TrimSpace(text)); n < shortest || n > longest {
		return ""
	}
	return strings.TrimSpace(text)
}
