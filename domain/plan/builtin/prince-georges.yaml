# Prince George's County, Maryland: a reading of General Order 05-31 (2020). The county has not reviewed it.
name: Prince George's County
time_zone: America/New_York
minimum_in_service: 59

# Percentages are of the transport units in service. The order gives an hourly review only for Level II;
# here it is how every level is left. A dip between reviews does not restart a "sustained" clock.
levels:
  - id: normal
    name: Normal
    summary: Demand is within what the fleet can carry.

  - id: I
    name: Level I
    summary: Demand is high.
    when_any:
      - {measure: committed_percent, at_least: 60}
      - {measure: largest_incident_stations, at_least: 15}
    leave: {review_every: 60m}
    crew:
      - Leave a short form with the hospital, and write the full report later.
      - With a duty officer's approval, hand a BLS patient to another crew at the hospital.
      - Go back in service as soon as you hold no patient.
      - Stay in service unless you have no choice.
    tasks:
      - id: announce-hourly
        role: dispatcher
        who: Communications supervisor
        do: Announce the level on talkgroups 1 and 2.
        say: "All units, all stations: the county is at {level} of its limited EMS resource plan."
        every: 60m
      - id: confirm-mail
        role: dispatcher
        who: Communications supervisor
        do: See that the distribution list has been told the units on calls and those out of service.
        show: [fleet, out_of_service]
        within: 15m
      - id: modify-dispatch
        role: dispatcher
        who: Communications supervisor
        do: >-
          Start modified dispatch: hold BLS0 calls for the first-due unit, up to 30 minutes, and call each caller
          back. Send one suppression unit and one transport unit to ALS1. Leave ALS2 alone. On a limited-access
          highway, send units for the reported direction only.
        show: [pending]
        within: 5m
      - id: limit-mutual-aid
        role: dispatcher
        who: Communications supervisor
        do: Lend a transport unit to another county only for a Delta or Echo call.
      - id: cover-gaps
        role: dispatcher
        who: Communications supervisor
        do: Agree with the duty chief or the senior EMS duty officer which units move to uncovered areas.
      - id: watch-coverage
        role: officer
        who: Duty chief
        do: Watch coverage, and work with Communications on the moves that it needs.
      - id: assess-together
        role: officer
        who: Duty chief
        do: Go over the system with the battalion chiefs and EMS duty officers, and get units back in service.
        show: [fleet]
        within: 15m
      - id: recall-units
        role: officer
        who: Duty chief
        do: Decide whether to recall the units that are on training or a detail.
        show: [recallable]
      - id: send-to-hospitals
        role: officer
        who: Duty chief
        do: Send EMS duty officers to the hospitals, or battalion chiefs if none is free.
        show: [hospitals]
      - id: direct-chiefs
        role: officer
        who: Duty chief
        do: Set the battalion chiefs to work on their checklist.
      - id: assess-system
        role: officer
        who: Senior EMS duty officer
        do: Assess the system, and advise the duty chief.
        show: [fleet]
        within: 15m
      - id: go-to-hospital
        role: officer
        who: Senior EMS duty officer
        do: >-
          Go to the hospitals with the most units. Have crews use short forms, and arrange handoffs of BLS patients.
        show: [hospitals]
      - id: align-officers
        role: officer
        who: Senior EMS duty officer
        do: Agree who covers what with the northern and southern duty officers and the battalion chiefs.
      - id: check-out-of-service
        role: chief
        who: Battalion chiefs
        do: Check that each unit out of service really has to be.
        show: [out_of_service]
        within: 30m
      - id: second-ambulances
        role: chief
        who: Battalion chiefs
        do: Ask stations with more than one ambulance to put the others in service.
      - id: fill-staffing
        role: chief
        who: Battalion chiefs
        do: Call the officers or volunteer leaders of stations that are out for staffing.
        show: [out_of_service]
      - id: keep-in-service
        role: chief
        who: Battalion chiefs
        do: Let no more EMS units go out of service, unless there is no choice.
      - id: help-at-hospital
        role: chief
        who: Battalion chiefs
        do: If you are needed at a hospital, go and get its units back in service.
        show: [hospitals]

  - id: II
    name: Level II
    summary: Demand is critical.
    when_any:
      - {measure: committed_percent, at_least: 80}
    leave: {review_every: 60m}
    tasks:
      - id: announce-often
        role: dispatcher
        who: Communications supervisor
        do: Announce the level on talkgroups 1 and 2.
        say: "All units, all stations: the county is at {level} of its limited EMS resource plan."
        every: 15m
        replaces: announce-hourly
      - id: surge-first-two
        role: officer
        who: Duty chief
        do: >-
          With Communications and an EMS duty officer, judge whether units will be free within 30 minutes. If not,
          staff two surge units from suppression companies, at stations 805 and 841 unless coverage says otherwise.
        show: [fleet, hospitals, forecast]
        within: 15m
      - id: chiefs-to-hospitals
        role: officer
        who: Duty chief
        do: Send the battalion chiefs who are free to the hospitals.
        show: [hospitals]
      - id: consider-overtime
        role: officer
        who: Duty chief
        do: Watch the trend in demand, and decide whether to open an overtime period.
      - id: consider-move-ups
        role: officer
        who: Duty chief
        do: Decide whether to ask other counties to move units in.
      - id: hold-day-staff
        role: officer
        who: Duty chief
        do: Hold the day staff, if any are at work.
      - id: consider-blue-alert
        role: officer
        who: Senior EMS duty officer
        do: Decide whether to put the county's hospitals on Blue Alert. Look at it again at each hourly review.
        show: [hospitals]
      - id: ask-volunteers
        role: chief
        who: Battalion chiefs
        do: Ask every volunteer company's leaders to staff their first and second ambulances.

  - id: III
    name: Level III
    summary: Units have been critically short for two hours.
    when_any:
      - {sustained: II, for: 2h}
    leave: {review_every: 60m}
    crew:
      - Medic units answer any kind of call, and may be sent alone to an ALS1 call.
    tasks:
      - id: als-modified
        role: dispatcher
        who: Communications supervisor
        do: Use the modified ALS pattern for ALS1 calls, and make every medic unit an all-response unit in the CAD.
        within: 5m
      - id: surge-next-two
        role: officer
        who: Duty chief
        do: >-
          Staff two more surge units now, next at stations 847 and 843. Hold day staff or the shift going off if need
          be.
        within: 15m
      - id: ask-volunteers-again
        role: chief
        who: Battalion chiefs
        do: Ask volunteer leaders for staff anywhere in the department.
      - id: visit-hospitals
        role: chief
        who: Battalion chiefs, or an EMS duty officer
        do: >-
          See each emergency department's manager or the chief nursing officer on duty. Ask for more staff and faster
          turnaround.
        show: [hospitals]

  - id: IV
    name: Level IV
    summary: Units are extremely short.
    when_any:
      - {sustained: II, for: 4h}
      - {measure: pending, more_than: 20}
    leave: {review_every: 60m}
    crew:
      - A unit that does not transport may be sent to assess a BLS call first.
    notify:
      - {list: senior-chiefs, say: "For the deputy chief of emergency services and the EMS assistant chief: the county is at {level}."}
    tasks:
      - id: tell-senior-chiefs
        role: officer
        who: Duty chief
        do: Make sure that the deputy chief of emergency services and the EMS assistant chief know.
        within: 5m
      - id: use-staff-officers
        role: officer
        who: Duty chief
        do: Decide whether staff personnel can crew surge units.
      - id: surge-all
        role: officer
        who: Duty chief
        do: >-
          Staff every remaining surge unit (stations 845, 826, 816 and 806), and relieve the suppression crews on the
          others. Use the pick list and mass pages; holding or calling back staff needs the fire chief's approval.
        within: 30m
      - id: action-plan
        role: officer
        who: Duty chief
        do: Start an incident action plan for keeping up the response.
      - id: hospital-plans-central
        role: officer
        who: Senior EMS duty officer
        do: Formally ask Capital Region and Doctors Community to start their surge plans.
        within: 30m
      - id: hospital-plans-north
        role: officer
        who: Northern EMS duty officer
        do: Formally ask Laurel and Bowie to start their surge plans.
        within: 30m
      - id: hospital-plans-south
        role: officer
        who: Southern EMS duty officer
        do: Formally ask Southern Maryland and Fort Washington to start their surge plans.
        within: 30m
      - id: station-an-officer
        role: officer
        who: Duty chief
        do: Decide whether to keep an EMS duty officer at the hospitals with the longest waits.
        show: [hospitals]
      - id: assess-first
        role: dispatcher
        who: Communications supervisor
        do: Consider sending units that do not transport to BLS calls, to find whether an ambulance is needed.
        show: [pending]
      - id: volunteer-ambulances
        role: chief
        who: Battalion chiefs
        do: Have volunteer leaders staff their own ambulances, or consider career crews for them.
      - id: request-mutual-aid
        role: officer
        who: Duty chief
        do: With Communications, ask Fairfax, Howard and Montgomery counties for help.
        within: 30m

  - id: V
    name: Level V
    summary: There are no units to send.
    when_any:
      - {sustained: IV, for: 6h}
      - {measure: pending, more_than: 30}
    leave: {review_every: 60m}
    crew:
      - An engine crew or the ambulance bus may take your patient at a crowded hospital.
    tasks:
      - id: staff-every-ambulance
        role: officer
        who: Duty chief
        do: >-
          Consider staffing every stocked ambulance. A volunteer company's own crew comes first; career staff fill the
          rest.
        show: [out_of_service]
      - id: chase-units
        role: officer
        who: Duty chief
        do: Consider staff vehicles as chase units, to assess BLS calls.
        show: [pending]
      - id: strike-team
        role: officer
        who: Duty chief
        do: >-
          Through the deputy chief, ask the state for an ALS or BLS strike team: five ambulances and a supervisor.
        within: 30m
      - id: interstate-aid
        role: officer
        who: Duty chief
        do: Decide whether to ask for help from other states (EMAC).
      - id: split-engines
        role: officer
        who: Duty chief
        do: Consider splitting a four-person engine crew to staff two surge units.
      - id: call-back-staff
        role: officer
        who: Duty chief
        do: Decide whether to call staff back under the emergency operations plan.
      - id: als-kits
        role: officer
        who: Duty chief
        do: >-
          Where a paramedic is free, upgrade a BLS unit with an ALS kit: one each at 801, 812, 832, 849 and the FSB,
          two at 806.
      - id: hold-patients
        role: officer
        who: Senior EMS duty officer
        do: >-
          At a hospital that holds ten or more units with no end in sight, talk to its leaders and the crews. Consider
          an engine crew or the ambulance bus to hold patients.
        show: [hospitals]

  - id: pandemic
    name: Pandemic contingencies
    summary: Level V has lasted six hours.
    when_any:
      - {sustained: V, for: 6h}
    leave: {review_every: 60m}
    tasks:
      - id: keep-talking
        role: officer
        who: EMS duty officers
        do: Keep talking with the hospitals about their staffing, their surge plans and their throughput.
        show: [hospitals]

# An admin puts people on each list in the app. A "within" above is our choice: the order gives few deadlines.
notices:
  on_change: [{list: distribution}]

handoff:
  from_level: I
  capacity: 3 # A crew's own patient counts.
  capacity_by_type: {bus: 12} # The order gives no figure for the bus: set yours.
  expires_after: 30m

short_form:
  from_level: I
  report_due: 24h

hospitals:
  alert: {name: Blue Alert, from_level: II, lasts: 60m}
  prompts:
    # The order says only that the number is excessive: four is our choice.
    - {from_level: I, units: 4, say: Send a duty officer or a battalion chief here.}
    - {from_level: V, units: 10, say: Consider an engine crew or the ambulance bus to hold patients here.}

dispatch:
  nearby: 4m # The order says "in the vicinity": four minutes is our choice.
  one_way_from: I
  rules: # ALS2, CPR included, has no rule, so it is never changed.
    - pattern: BLS0
      from_level: I
      try:
        - send: [{unit: transport, first_due: true}]
        - send: [{unit: transport, nearby: true}]
        - {after: 30m, send: [{unit: bls}]}
        - {after: 30m, send: [{unit: transport}]}
    - pattern: ALS1
      from_level: I
      try:
        - send: [{unit: suppression, optional: true}, {unit: transport}]
    - pattern: ALS1
      from_level: III
      minimum: als
      try:
        - send: [{unit: als, within: 8m}]
        - send: [{unit: paramedic_engine, within: 8m}, {unit: transport}]
        - send: [{unit: suppression, optional: true}, {unit: als, within: 12m}]
        - send: [{unit: suppression, optional: true}, {unit: transport}]
  offers:
    - {pattern: BLS0, from_level: IV, unit: suppression}
    - {pattern: BLS0, from_level: V, unit: chase}
    - {pattern: BLS0, from_level: V, unit: supervisor}

mutual_aid:
  limits: [{from_level: I, only: [delta, echo]}]
  partners: [Fairfax County, Howard County, Montgomery County]

surge_units:
  approver: the deputy chief of emergency services
  steps:
    - {from_level: II, units: 2, note: Only if the duty chief judges that units will not be free within 30 minutes.}
    - {from_level: III, units: 4}
    - {from_level: IV, units: 8, note: "ALS kits are at 801, 812, 832, 849 and the FSB, with two at 806."}
    - {from_level: V, units: 8, note: "A four-person engine can staff two. ALS kits are at 801, 812, 832, 849 and the FSB, with two at 806."}
  stations:
    - {station: "805"}
    - {station: "841"}
    - {station: "847", note: "Fetch Ambulance 858 and its equipment from station 832, if it is there."}
    - {station: "843"}
    - {station: "845", note: "Fetch PA865 and its equipment from the training academy. It can run as ALS if staffing allows."}
    - {station: "826"}
    - {station: "816"}
    - {station: "806", note: Use the special events unit's vehicle and equipment.}

# General Order 06-29 (2009). It takes the size of a crew from an order that we lack: set yours.
staffing:
  reports_crews: true
  crew_size: 3
  check_out_of_service_from: I
