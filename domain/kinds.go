package domain

import (
	"maps"
	"slices"
)

// kinds registers every kind of record, with the function that makes its empty body. A new kind needs one line here,
// and its own kind_*.go file.
var kinds = map[string]func() body{
	KindAidRecorded:                newBody[aidRecorded],
	KindAlertDeclared:              newBody[alertDeclared],
	KindAmendmentCompleted:         newBody[amendmentCompleted],
	KindAssignmentAcknowledged:     newBody[assignmentAcknowledged],
	KindAssignmentCancelled:        newBody[assignmentCancelled],
	KindAssignmentMade:             newBody[assignmentMade],
	KindCallBackAnswered:           newBody[callBackAnswered],
	KindCallBackEnded:              newBody[callBackEnded],
	KindCallBackStarted:            newBody[callBackStarted],
	KindClockStepped:               newBody[clockStepped],
	KindCrewSignedOff:              newBody[signedOff],
	KindCrewSignedOn:               newBody[signedOn],
	KindCustodySettled:             newBody[custodySettled],
	KindFeedNoted:                  newBody[feedNoted],
	KindHandoffAccepted:            newBody[handoffAccepted],
	KindHandoffCancelled:           newBody[handoffCancelled],
	KindHandoffDecided:             newBody[handoffDecided],
	KindHandoffDeclined:            newBody[handoffDeclined],
	KindHandoffExpired:             newBody[handoffExpired],
	KindHandoffGiven:               newBody[handoffGiven],
	KindHandoffRequested:           newBody[handoffRequested],
	KindHospitalContacted:          newBody[hospitalContacted],
	KindHospitalDiverted:           newBody[hospitalDiverted],
	KindHospitalVisited:            newBody[hospitalVisited],
	KindIncidentClosed:             newBody[incidentClosed],
	KindIncidentContacted:          newBody[incidentContacted],
	KindIncidentHeld:               newBody[incidentHeld],
	KindIncidentOpened:             newBody[incidentOpened],
	KindIncidentUpdated:            newBody[incidentUpdated],
	KindLevelAcknowledged:          newBody[levelAcknowledged],
	KindLevelChanged:               newBody[levelChanged],
	KindLevelConfirmed:             newBody[levelConfirmed],
	KindLevelProposed:              newBody[levelProposed],
	KindLevelReviewed:              newBody[levelReviewed],
	KindLevelSet:                   newBody[levelSet],
	KindPatientAdded:               newBody[patientAdded],
	KindPatientDismissed:           newBody[patientDismissed],
	KindPatientTransferred:         newBody[patientTransferred],
	KindPatientWorsened:            newBody[patientWorsened],
	KindPlanActivated:              newBody[planActivated],
	KindRecordAmended:              newBody[recordAmended],
	KindRecordResolved:             newBody[recordResolved],
	KindReportFiled:                newBody[reportFiled],
	KindResponderDeparted:          newBody[responderDeparted],
	KindResponderDiverted:          newBody[responderDiverted],
	KindResponderPriorityRequested: newBody[priorityRequested],
	KindResponderSuggested:         newBody[resourceSuggested],
	KindResponseReported:           newBody[responseReported],
	KindRosterChanged:              newBody[rosterChanged],
	KindShortFormCompleted:         newBody[shortFormCompleted],
	KindStationReported:            newBody[stationReported],
	KindStationWithdrawn:           newBody[stationWithdrawn],
	KindTaskClosed:                 newBody[taskClosed],
	KindTransferDeclined:           newBody[transferDeclined],
	KindTransferWaived:             newBody[transferWaived],
	KindUnitChecked:                newBody[unitChecked],
	KindUnitConfirmed:              newBody[unitConfirmed],
	KindUnitDelayed:                newBody[unitDelayed],
	KindUnitJoined:                 newBody[unitJoined],
	KindUnitLocated:                newBody[unitLocated],
	KindUnitPaired:                 newBody[unitPaired],
	KindUnitStatus:                 newBody[unitStatus],
	KindWatchChanged:               newBody[watchChanged],
}

// Kinds lists every kind of record.
func Kinds() []string { return slices.Sorted(maps.Keys(kinds)) }

func newBody[T any, P interface {
	*T
	body
}]() body {
	return P(new(T))
}

// nounOf names a kind to an officer. It is "" for a kind that this server does not know.
func nounOf(kind string) string {
	newOfKind, known := kinds[kind]
	if !known {
		return ""
	}
	return newOfKind().noun()
}
