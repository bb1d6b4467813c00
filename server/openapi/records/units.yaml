components:
  schemas:
    crew.signed_on:
      description: From `at`, the author speaks for this unit.
      x-record: fact
      x-roles: [crew]
      type: object
      required: [unit]
      properties:
        unit: {$ref: Id}
      examples: [{unit: A1}]
    crew.signed_off:
      description: From `at`, the author speaks for no unit.
      x-record: fact
      x-roles: [crew]
      type: object
      examples: [{}]
    unit.status:
      description: What a unit is doing. A committed status that names no incident stays on the one before it.
      x-record: fact
      x-roles: &reporters [crew, chief, officer, dispatcher, feed]
      type: object
      required: [unit, status]
      properties:
        unit: {$ref: Id}
        status: {$ref: Status}
        incident: {$ref: Id}
        hospital: {$ref: Id, description: "With `available`, the unit is free for a call but still there."}
        reason: {$ref: OutOfServiceReason, description: "Only with `out_of_service`."}
      examples:
        - {unit: A1, status: at_hospital, incident: C1, hospital: H1}
        - {unit: A1, status: out_of_service, reason: mechanical}
    unit.delayed:
      description: Why a unit is still at a hospital.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [unit, reason]
      properties:
        unit: {$ref: Id}
        reason: {$ref: DelayReason}
      examples: [{unit: A1, reason: crowding}]
    unit.located:
      description: Where a unit is. With neither `lat` nor `lon`, it withdraws the last position.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [unit]
      dependentRequired: {lat: [lon], lon: [lat]}
      properties:
        unit: {$ref: Id}
        lat: {$ref: Latitude, x-patient-text: true}
        lon: {$ref: Longitude, x-patient-text: true}
        near: {$ref: Point, readOnly: true}
      examples: [{unit: A1, lat: 38.9072, lon: -76.8561}]
    unit.confirmed:
      description: The daily check of a unit's status and crew.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [unit]
      properties:
        unit: {$ref: Id}
        crew: {$ref: CrewMix}
        critical_care: {type: boolean}
      examples: [{unit: A1, crew: {paramedics: 1, nurses: 1, emts: 1}, critical_care: true}]
    unit.checked:
      description: A chief's word that a unit has to be out of service.
      x-record: fact
      x-roles: [chief, officer]
      type: object
      required: [unit]
      properties:
        unit: {$ref: Id}
      examples: [{unit: A2}]
    unit.joined:
      description: Brings in an added unit. One that is new to the roster starts in reserve.
      x-record: fact
      x-roles: [chief, officer, dispatcher, feed]
      type: object
      required: [unit, type, station, source]
      properties:
        unit: {$ref: Id}
        type: {$ref: UnitType}
        station: {$ref: Id}
        source: {$ref: UnitSource}
        approved_by: {$ref: Id}
      examples: [{unit: S1, type: bls, station: "1", source: surge, approved_by: Duty chief}]
    unit.paired:
      description: A unit that has only a driver takes its crew from a chase unit.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [unit, with]
      properties:
        unit: {$ref: Id}
        with: {$ref: Id}
      examples: [{unit: A1, with: E1}]
    station.reported:
      description: The crews that a station has. A crew may report only its own station.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [station, officer, officer_id]
      properties:
        station: {$ref: Id}
        suppression_crews: {type: integer, minimum: 0, maximum: 20, default: 0}
        ems_crews: {type: integer, minimum: 0, maximum: 20, default: 0}
        qualified: {type: integer, minimum: 0, description: "The people behind the suppression crews, less trainees and observers."}
        keeps_crews: {type: boolean, description: "Every suppression crew is still there with an ambulance out."}
        officer: {$ref: Id}
        officer_id: {$ref: Id}
      examples:
        - {station: "1", suppression_crews: 1, ems_crews: 1, qualified: 4, keeps_crews: true, officer: Station officer, officer_id: "7"}
    station.withdrawn:
      description: Takes back a station's report. A crew may withdraw only its own station's.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [station]
      properties:
        station: {$ref: Id}
      examples: [{station: "1"}]
