components:
  schemas:
    Unit:
      type: object
      required: [id, type, station, status, since, assignment, assignments, patients, crew]
      properties:
        id: {type: string}
        type: {$ref: UnitType}
        station: {type: string}
        status: {$ref: Status}
        since: {$ref: Instant}
        record: {type: string, description: "The record that set the status, for corrections."}
        incident: {type: string}
        hospital: {type: string}
        reason: {$ref: OutOfServiceReason}
        arrived_at: {$ref: Instant, description: "Arrival at `hospital`, while the unit is there."}
        delay: {$ref: DelayReason}
        assignment: {anyOf: [{$ref: Assignment}, {type: "null"}], description: "The newest of `assignments`."}
        assignments: {type: array, items: {$ref: Assignment}, description: "Those still open, oldest first."}
        patients: {$ref: Ids, description: "The patients that it holds."}
        crew: {type: array, items: {type: string}, description: "The names signed on."}
        level_seen: {$ref: LevelAt}
        also_at: {$ref: Instant, description: "The time given by the other of the CAD and the crew, when both reported the status."}
        position:
          allOf:
            - $ref: Point
            - {type: object, required: [at], properties: {at: {$ref: Instant}}}
        checked_by: {type: string, description: "The chief who found that it has to be out of service."}
        confirmed_at: {$ref: Instant}
        joined: {$ref: UnitSource}
    Assignment:
      description: What `assignment.made` and `assignment.acknowledged` gave.
      type: object
      required: [id, at, by]
      properties:
        id: {type: string}
        incident: {type: string}
        post: {type: string}
        hospital: {type: string}
        triage: {type: boolean}
        extra: {type: boolean}
        aid: {type: string}
        code: {type: string}
        due: {type: integer}
        route: {type: string}
        head_count: {type: integer}
        at: {$ref: Instant}
        by: {type: string}
        acknowledged_at: {$ref: Instant}
    StationReport:
      description: A station's latest `station.reported`.
      type: object
      required: [id, suppression_crews, ems_crews, officer, officer_id, at, by]
      properties:
        id: {type: string}
        suppression_crews: {type: integer}
        ems_crews: {type: integer}
        qualified: {type: integer}
        keeps_crews: {type: boolean}
        officer: {type: string}
        officer_id: {type: string}
        at: {$ref: Instant}
        by: {type: string}
    Incident:
      type: object
      required: [id, pending, units]
      properties:
        id: {type: string}
        opened_at: {$ref: Instant, description: "Absent for one that is only named by other records."}
        closed_at: {$ref: Instant}
        determinant: {type: string}
        pattern: {type: string}
        stations: {type: integer}
        pending: {type: boolean}
        location_rev: {type: string, description: "Changes whenever the location does. `GET /incidents/{id}` has the text."}
        units:
          type: array
          items:
            type: object
            required: [id, transport, arrived]
            properties:
              id: {type: string}
              transport: {type: boolean}
              arrived: {type: boolean}
              eta: {$ref: Instant}
        reassigned:
          description: The incoming ambulance was sent elsewhere, and no other has arrived.
          type: object
          required: [unit, at]
          properties: {unit: {type: string}, at: {$ref: Instant}}
        alone:
          description: A first responder left this patient, and no unit has arrived since.
          type: object
          required: [unit, since, acuity]
          properties: {unit: {type: string}, since: {$ref: Instant}, acuity: {$ref: Acuity}}
        priority_request:
          type: object
          required: [unit, at, acuity]
          properties: {unit: {type: string}, at: {$ref: Instant}, acuity: {$ref: Acuity}}
        suggestion:
          type: object
          required: [unit, at, resource]
          properties: {unit: {type: string}, at: {$ref: Instant}, resource: {type: string}}
        area: {type: string}
        near: {$ref: Point}
        highway: {type: string}
        travel: {$ref: Travel}
        transfer: {$ref: Transfer}
        held_at: {$ref: Instant}
        contacts:
          description: Calls back to the caller. `GET /incidents/{id}` has their notes.
          type: array
          items:
            type: object
            required: [record, at, by, reached]
            properties:
              record: {type: string}
              at: {$ref: Instant}
              by: {type: string}
              reached: {type: boolean}
              changed: {type: boolean}
        waived_by: {type: string}
