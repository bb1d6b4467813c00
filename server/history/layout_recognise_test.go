package history

import (
	"testing"
)

func TestColumnsAreRecognisedByMeaning(t *testing.T) {
	const row = "\n7,M1,2026-01-25 23:50,2026-01-25 23:55,2026-01-26 00:20,2026-01-26 00:45"
	for _, header := range []string{
		"incident,unit,received,dispatched,at_hospital,cleared",
		"Master_Incident_Number,Radio_Name,Time_PhonePickUp,Time_Assigned,Time_Arrive_Destination,Time_Call_Cleared",
		"CFS #,Apparatus ID,Alarm Date/Time,Unit Dispatch Date/Time,Hospital Arrival Time,Unit In Service Date/Time",
		"EVENTNO,CALLSIGN,CREATEDAT,ASSIGNEDAT,ATDESTINATION,CLOSEDAT",
		"Event Number,Unit,Call Date and Time,Dispatch Date and Time,Hospital Date and Time,Close Date and Time",
		"call,unit,src_call_received_est,src_dispatch_est,src_arrived_at_hospital_est,src_cleared_est",
		"eResponse.03,eResponse.14,eTimes.01,eTimes.03,eTimes.11,eTimes.13",
		"Incident Number,EMS Unit Call Sign,PSAP Call Date/Time (eTimes.01),Unit Notified by Dispatch Date/Time (eTimes.03)," +
			"Patient Arrived at Destination Date/Time (eTimes.11),Unit Back in Service Date/Time (eTimes.13)",
	} {
		expectResponses(t, header+row, "", overnight)
	}
}
