package nemsis

import (
	"encoding/xml"
	"strings"
)

// outline is the elements of a report, in order. A name before "(" holds what follows up to its ")".
// A number is an element of the section that it is in. One with no value is written as not
// recorded, unless "?" lets it be left out. "*" marks the group that repeats for each set of vitals.
const outline = `
eRecord( 01 SoftwareApplicationGroup( 02 03 04 ) )
eResponse( AgencyGroup( 01 ) 03 04 ServiceGroup( 05 ) 07 08 09 10 11 12 13 14 23 24 )
eDispatch( 01 02 03? )
eTimes( 01 03 05 06 07 09 11 12 13 )
ePatient( PatientNameGroup( 02 03 ) 07 08 09 14 AgeGroup( 15 16 ) 17 25 )
ePayment( 01 50 )
eScene( 01 06 07 08 09 18 19 21 )
eSituation( 01 02 PatientComplaintGroup( 03 04 ) 07 08 09 10 11 12 13 18 20 )
eInjury( 01 03 04 )
eArrest( 01 02 03 04 07 09 11 12 14 16 17 18 20 21 22 )
eHistory( 01 17 )
eNarrative( 01 )
eVitals( VitalGroup*( 01 02 CardiacRhythmGroup( 03 04 05 ) BloodPressureGroup( 06 07 ) HeartRateGroup( 10 ) 12 14 16 18
	GlasgowScoreGroup( 19 20 21 22 23 ) TemperatureGroup( 24 ) 26 PainScaleGroup( 27 ) StrokeScaleGroup( 29 30 ) 31 ) )
eProtocols( ProtocolGroup( 01 ) )
eMedications( MedicationGroup( 01 02 03 04 DosageGroup( 05 06 ) 07 08 10 ) )
eProcedures( ProcedureGroup( 01 02 03 05 06 07 08 10 ) )
eDisposition( DestinationGroup( 01 02 05 06 07 ) IncidentDispositionGroup( 27 28 29 30 31? ) 16 17 18 19 20 21 22 23
	HospitalTeamActivationGroup( 24 25 ) 32 )
eOutcome( 01 02 EmergencyDepartmentProceduresGroup( 09 19 ) 10 11 HospitalProceduresGroup( 12 20 ) 13 16 18 )`

// values is text by element name.
type values map[string]string

type element struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Text     string     `xml:",chardata"`
	Children []element
}

func named(name string, children ...element) element {
	return element{XMLName: xml.Name{Local: name}, Children: children}
}

func (e element) with(attribute, value string) element {
	e.Attrs = append(e.Attrs, xml.Attr{Name: xml.Name{Local: attribute}, Value: value})
	return e
}

func leaf(name, text string) element {
	e := named(name)
	e.Text = text
	if text == "" {
		const notRecorded = "7701003"
		return e.with("xsi:nil", "true").with("NV", notRecorded)
	}
	return e
}

// build turns the outline's words, up to the ")" that closes them, into elements. It returns the words left.
func build(words []string, section string, report values, vitals []values) (built []element, rest []string) {
	for len(words) > 0 {
		word := words[0]
		words = words[1:]
		name := strings.TrimPrefix(section+"."+strings.TrimRight(word, "*(?"), ".")
		switch {
		case word == ")":
			return built, words
		case strings.HasSuffix(word, "("):
			inside, repeats := words, []values{report}
			if strings.Contains(word, "*") && len(vitals) > 0 {
				repeats = vitals
			}
			for _, v := range repeats {
				group := named(name)
				group.Children, words = build(inside, strings.Split(name, ".")[0], v, vitals)
				built = append(built, group)
			}
		case report[name] != "" || !strings.HasSuffix(word, "?"):
			built = append(built, leaf(name, report[name]))
		}
	}
	return built, nil
}
