components:
  schemas:
    Instant: {type: string, format: date-time, description: "RFC 3339, with a zone or Z."}
    Id: {type: string, minLength: 1, maxLength: 64, description: "An id or a name, on one line."}
    Ids: {type: array, items: {type: string}}
    Sentences: {type: array, items: {type: string}}
    Role: {type: string, enum: [crew, chief, officer, dispatcher, hospital, admin, feed]}
    AuthorRole:
      description: "`system` is the server itself."
      anyOf: [{$ref: Role}, {type: string, const: system}]
    UnitType:
      description: Only `als` and `bls` transport.
      type: string
      enum: [als, bls, engine, paramedic_engine, chase, supervisor, bus]
    Status:
      description: "`dispatched` to `at_hospital` are committed. The last two are not in service."
      type: string
      enum: [available, dispatched, en_route, on_scene, transporting, at_hospital, driver_only, out_of_service]
    OutOfServiceReason: {type: string, enum: [staffing, training, detail, logistics, mechanical, reserve]}
    DelayReason: {type: string, enum: [crowding, clean_up, decontamination, documentation, resupply, other]}
    DeclineReason: {type: string, enum: [distance, peak_hours, no_unit, other]}
    ResponseException: {type: string, enum: [disaster, communications, traffic, weather, other]}
    UnitSource: {type: string, enum: [surge, call_back, mutual_aid]}
    Care: {type: string, enum: [bls, als]}
    Acuity: {type: integer, enum: [1, 2, 3, 4, 5], description: "1 is the most urgent."}
    Outcome: {type: string, enum: [confirmed, corrected, dismissed]}
    TaskOutcome: {type: string, enum: [done, not_needed]}
    Result:
      description: |
        - `stored`: it took effect, or will when what it names arrives.
        - `refused`: a request that the rules deny. It is kept, and changes nothing.
        - `review`: malformed, of an unknown kind, not the author's to say, or an id reused with other content. It is
          kept for an officer, and changes nothing.
      type: string
      enum: [stored, refused, review]
    Code:
      description: |
        Why a record was refused or set aside, or what a stored fact is flagged for. Where several refusals apply, the
        first listed is given.
      type: string
      enum:
        [invalid, not_permitted, id_reused, level_too_low, not_bls, no_short_form, different_hospital, over_capacity,
         not_holder, not_approved, custody_conflict, cleared_with_patient, acuity_too_high, conditions_unmet, clock_doubtful]
    Flags: {type: array, items: {$ref: Code}}
    Latitude: {type: number, minimum: -90, maximum: 90}
    Longitude: {type: number, minimum: -180, maximum: 180}
    Point:
      description: A position to two decimal places, about a kilometre.
      type: object
      required: [lat, lon]
      properties:
        lat: {$ref: Latitude}
        lon: {$ref: Longitude}
    Figures:
      description: What a plan's triggers compare. Units are transport units.
      type: object
      required: [available, committed, in_service, pending, low_priority_held, largest_incident_stations, most_at_one_hospital]
      properties:
        available: {type: integer}
        committed: {type: integer}
        in_service: {type: integer, description: "Available and committed together."}
        pending: {type: integer, description: "Open calls that need transport and have none."}
        low_priority_held: {type: integer, description: "Low-priority calls pending past the plan's grace time."}
        largest_incident_stations: {type: integer}
        most_at_one_hospital: {type: integer}
    CrewMix:
      type: object
      required: [paramedics, nurses, emts]
      properties:
        paramedics: {type: integer}
        nurses: {type: integer}
        emts: {type: integer}
    Transfer:
      description: A transfer between facilities.
      type: object
      required: [code, miles]
      properties:
        code: {type: integer, enum: [2, 3]}
        from: {$ref: Id, description: "A hospital's id."}
        to: {$ref: Id, description: "The receiving facility's name."}
        miles: {type: number, minimum: 0, maximum: 5000}
        minutes: {type: integer, minimum: 0, maximum: 4320, description: "The whole mission's expected length."}
        local: {type: boolean}
        distant: {type: boolean, description: "Beyond the neighbouring county."}
    Travel:
      description: The CAD's minutes to the call, by unit.
      type: object
      additionalProperties: {type: number, minimum: 0}
    Mistakes:
      description: What is wrong with a file, by line.
      type: array
      items:
        type: object
        required: [file, line, problem]
        properties:
          file: {type: string}
          line: {type: integer}
          problem: {type: string}
    Imported:
      description: What a file did, or would do. Rows are named by their ids.
      type: object
      required: [added, changed, unchanged]
      properties:
        added: {$ref: Ids}
        changed: {$ref: Ids}
        unchanged: {type: integer}
