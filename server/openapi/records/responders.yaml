components:
  schemas:
    responder.departed:
      description: |
        A first responder left a patient for another call, and is en route to it. Without the location and every check,
        it is flagged `conditions_unmet`.
      x-record: fact
      x-roles: &reporters [crew, chief, officer, dispatcher, feed]
      type: object
      required: [unit, incident, acuity]
      properties:
        unit: {$ref: Id}
        incident: {$ref: Id}
        for_incident: {type: string, maxLength: 64}
        acuity: {$ref: Acuity}
        location: {type: string, x-patient-text: true, description: "Where the patient was left."}
        located: {type: boolean, readOnly: true, description: "Whether the record gave the location."}
        checks:
          type: object
          properties:
            time_dependent: {type: boolean}
            no_closer_unit: {type: boolean}
            needs_no_treatment: {type: boolean}
            patient_informed: {type: boolean}
            dispatch_notified: {type: boolean}
      examples:
        - unit: A1
          incident: C1
          for_incident: C3
          acuity: 4
          location: Front porch
          checks: {time_dependent: true, no_closer_unit: true, needs_no_treatment: true, patient_informed: true, dispatch_notified: true}
    responder.diverted:
      description: A first responder turned, before arriving, to another call.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [unit, incident, for_incident]
      properties:
        unit: {$ref: Id}
        incident: {$ref: Id}
        for_incident: {$ref: Id}
        checks:
          type: object
          properties:
            higher_priority: {type: boolean}
            same_zone: {type: boolean}
      examples: [{unit: A1, incident: C1, for_incident: C3, checks: {higher_priority: true, same_zone: true}}]
    responder.priority_requested:
      description: A first responder asks for a Priority 1 ambulance.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [unit, incident, acuity]
      properties:
        unit: {$ref: Id}
        incident: {$ref: Id}
        acuity: {$ref: Acuity}
      examples: [{unit: A1, incident: C1, acuity: 1}]
    responder.suggested:
      description: A first responder suggests another way to transport the patient.
      x-record: fact
      x-roles: *reporters
      type: object
      required: [unit, incident, resource]
      properties:
        unit: {$ref: Id}
        incident: {$ref: Id}
        resource: {$ref: Id}
      examples: [{unit: A1, incident: C1, resource: Wheelchair van}]
