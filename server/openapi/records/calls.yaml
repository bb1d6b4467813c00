components:
  schemas:
    incident.opened:
      description: A new call. Opening one that was closed starts a new call under the same number.
      x-record: fact
      x-roles: &desk [officer, dispatcher, feed]
      type: object
      required: [incident]
      properties: &details
        incident: {$ref: Id}
        determinant: {$ref: Id, description: "The call-taker's code, such as 26-A-1."}
        pattern: {$ref: Id, description: "The plan's response pattern. By default it follows from the determinant."}
        stations: {type: integer, minimum: 0, description: "How many stations it takes."}
        needs_transport: {type: boolean, default: true}
        area: {$ref: Id, description: "A run card, or the first-due station."}
        highway: {$ref: Id, description: "The reported direction, on a limited-access highway."}
        travel: {$ref: Travel}
        transfer: {$ref: Transfer}
        location: {type: string, x-patient-text: true}
        phone: {type: string, x-patient-text: true, description: "The caller's number."}
        lat: {$ref: Latitude, x-patient-text: true}
        lon: {$ref: Longitude, x-patient-text: true}
        near: {$ref: Point, readOnly: true}
      examples:
        - &call
          {incident: C1, determinant: 26-A-1, pattern: BLS0, stations: 1, area: "1", highway: northbound, travel: {A1: 6.5},
           location: 1 Example Street, phone: 555-0100, lat: 38.9072, lon: -76.8561}
        - &transfer
          {incident: C2, needs_transport: true,
           transfer: {code: 2, from: H1, to: Burn centre, miles: 40, minutes: 150, local: true, distant: true}}
    incident.updated:
      description: Changes the fields that it gives. One that is left out stays as it was.
      x-record: fact
      x-roles: *desk
      type: object
      required: [incident]
      properties:
        <<: *details
        clear:
          description: The details to empty. To empty `location` or `phone`, give it as "".
          type: array
          items: {type: string, enum: [determinant, pattern, stations, area, highway, position]}
      examples: [*call, *transfer, {incident: C1, clear: [highway]}]
    incident.held:
      description: The call waits, as the plan allows.
      x-record: fact
      x-roles: *desk
      type: object
      required: [incident]
      properties:
        incident: {$ref: Id}
      examples: [{incident: C1}]
    incident.contacted:
      description: A call back to the caller.
      x-record: fact
      x-roles: *desk
      type: object
      required: [incident]
      properties:
        incident: {$ref: Id}
        reached: {type: boolean, default: false}
        changed: {type: boolean, description: "The patient's state has changed, which ends a hold."}
        note: {type: string, x-patient-text: true}
      examples: [{incident: C1, reached: true, changed: true, note: Now short of breath}]
    incident.closed:
      description: The call is over.
      x-record: fact
      x-roles: *desk
      type: object
      required: [incident]
      properties:
        incident: {$ref: Id}
      examples: [{incident: C9}]
    transfer.waived:
      description: An officer lets a transfer go beyond the plan's distance.
      x-record: fact
      x-roles: [officer]
      type: object
      required: [incident]
      properties:
        incident: {$ref: Id}
      examples: [{incident: C2}]
    transfer.declined:
      description: The agency will not take a transfer.
      x-record: fact
      x-roles: *desk
      type: object
      required: [incident, reason]
      properties:
        incident: {$ref: Id}
        reason: {$ref: DeclineReason}
      examples: [{incident: C2, reason: peak_hours}]
    response.reported:
      description: A response's mileage, or why its time should not count.
      x-record: fact
      x-roles: [crew, chief, officer, dispatcher, feed]
      type: object
      required: [unit, incident]
      allOf: [{anyOf: [{required: [miles]}, {required: [exception]}]}]
      properties:
        unit: {$ref: Id}
        incident: {$ref: Id}
        miles: {type: number, minimum: 0, maximum: 5000}
        exception: {$ref: ResponseException}
      examples: [{unit: A1, incident: C1, miles: 4.2, exception: weather}]
