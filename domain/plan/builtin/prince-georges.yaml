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

  - id: II
    name: Level II
    summary: Demand is critical.
    when_any:
      - {measure: committed_percent, at_least: 80}
    leave: {review_every: 60m}

  - id: III
    name: Level III
    summary: Units have been critically short for two hours.
    when_any:
      - {sustained: II, for: 2h}
    leave: {review_every: 60m}
    crew:
      - Medic units answer any kind of call, and may be sent alone to an ALS1 call.

  - id: IV
    name: Level IV
    summary: Units are extremely short.
    when_any:
      - {sustained: II, for: 4h}
      - {measure: pending, more_than: 20}
    leave: {review_every: 60m}
    crew:
      - A unit that does not transport may be sent to assess a BLS call first.

  - id: V
    name: Level V
    summary: There are no units to send.
    when_any:
      - {sustained: IV, for: 6h}
      - {measure: pending, more_than: 30}
    leave: {review_every: 60m}
    crew:
      - An engine crew or the ambulance bus may take your patient at a crowded hospital.

  - id: pandemic
    name: Pandemic contingencies
    summary: Level V has lasted six hours.
    when_any:
      - {sustained: V, for: 6h}
    leave: {review_every: 60m}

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
