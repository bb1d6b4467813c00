components:
  schemas:
    handoff.requested:
      description: Asks to hand patients to another crew at a hospital. A crew must be the giver.
      x-record: request
      x-roles: &givers [crew, chief, officer]
      type: object
      required: [handoff, from_unit, to_unit, hospital, patients]
      properties:
        handoff: {$ref: Id, description: "An id made by the author."}
        from_unit: {$ref: Id}
        to_unit: {$ref: Id}
        hospital: {$ref: Id}
        patients: &patients {type: array, items: {$ref: Id}, minItems: 1, maxItems: 50, uniqueItems: true}
      examples: [{handoff: X1, from_unit: A1, to_unit: A2, hospital: H1, patients: [P1]}]
    handoff.decided:
      description: An officer's answer to a request.
      x-record: request
      x-roles: [officer]
      type: object
      required: [handoff, approved]
      properties:
        handoff: {$ref: Id}
        approved: {type: boolean}
      examples: [{handoff: X1, approved: true}]
    handoff.declined:
      description: The receiving crew will not take the patients.
      x-record: request
      x-roles: [crew]
      type: object
      required: [handoff]
      properties:
        handoff: {$ref: Id}
      examples: [{handoff: X4}]
    handoff.cancelled:
      description: Takes a request back. A crew must be the giver.
      x-record: request
      x-roles: *givers
      type: object
      required: [handoff]
      properties:
        handoff: {$ref: Id}
      examples: [{handoff: X1}]
    handoff.accepted:
      description: The receiving crew has the patients, and custody moves. It gives either `patients` or `unnamed`.
      x-record: fact
      x-roles: [crew]
      type: object
      required: [handoff, from_unit, to_unit, hospital]
      allOf: [{anyOf: [{required: [patients]}, {required: [unnamed]}]}]
      properties:
        handoff: {$ref: Id}
        from_unit: {$ref: Id}
        to_unit: {$ref: Id}
        hospital: {$ref: Id}
        patients: {type: [array, "null"], items: {$ref: Id}, maxItems: 50, uniqueItems: true}
        unnamed: {type: integer, minimum: 0, maximum: 50, description: "How many, for a receiver who has only a typed code."}
        approved_by_radio: &radio {$ref: Id, description: "The name of the officer who approved it by radio."}
      examples:
        - {handoff: X2, from_unit: A2, to_unit: A1, hospital: H1, patients: [P2], approved_by_radio: Duty officer}
        - {handoff: X3, from_unit: A3, to_unit: A1, hospital: H1, unnamed: 1}
    handoff.given:
      description: The giving crew saw the receiver's acceptance code. It moves custody until the receiver's own record arrives.
      x-record: fact
      x-roles: [crew]
      type: object
      required: [handoff, from_unit, to_unit, hospital, patients]
      properties:
        handoff: {$ref: Id}
        from_unit: {$ref: Id}
        to_unit: {$ref: Id}
        hospital: {$ref: Id}
        patients: *patients
        approved_by_radio: *radio
      examples: [{handoff: X1, from_unit: A1, to_unit: A2, hospital: H1, patients: [P1], approved_by_radio: Duty officer}]
    hospital.diverted:
      description: A hospital goes on or off diversion. A hospital speaks only for itself.
      x-record: fact
      x-roles: [chief, officer, dispatcher, hospital, feed]
      type: object
      required: [hospital, "on"]
      properties:
        hospital: {$ref: Id}
        "on": {type: boolean}
      examples: [{hospital: H1, "on": true}]
    hospital.visited:
      description: The author checks in at a hospital, or leaves it.
      x-record: fact
      x-roles: [chief, officer]
      type: object
      required: [hospital, present]
      properties:
        hospital: {$ref: Id}
        present: {type: boolean}
      examples: [{hospital: H1, present: true}]
    hospital.contacted:
      description: The author spoke to the charge nurse.
      x-record: fact
      x-roles: [chief, officer]
      type: object
      required: [hospital]
      properties:
        hospital: {$ref: Id}
        note: {type: string, x-patient-text: true}
      examples: [{hospital: H1, note: Two beds within the hour}]
