components:
  schemas:
    assignment.made:
      description: Sends a unit to exactly one of an incident, a post or a hospital.
      x-record: fact
      x-roles: &desk [officer, dispatcher, feed]
      type: object
      required: [assignment, unit]
      allOf: [{oneOf: [{required: [incident]}, {required: [post]}, {required: [hospital]}]}]
      properties:
        assignment: {$ref: Id, description: "An id made by the author."}
        unit: {$ref: Id}
        incident: {$ref: Id}
        post: {$ref: Id}
        hospital: {$ref: Id}
        eta_minutes: {type: number, minimum: 0, maximum: 1440}
        triage: {type: boolean, description: "It goes to assess the patient."}
        extra: {type: boolean, description: "A first-due station's further unit, which stays uncommitted."}
        aid: {$ref: Id, description: "The agency that the unit is lent to."}
        code: {$ref: Id, description: "How it is to drive."}
        due: {type: integer, description: "Its station's place on the run card, from 1."}
        against_advice: {type: boolean}
        reason: {type: string, x-patient-text: true, description: "Why the advice was not followed."}
      examples:
        - {assignment: S1, unit: A4, incident: C1, eta_minutes: 6, triage: true, extra: true, aid: North County, code: Code 2,
           due: 1, against_advice: true, reason: Closer by the side road}
        - {assignment: S2, unit: A5, post: North}
        - {assignment: S3, unit: A6, hospital: H1}
    assignment.acknowledged:
      description: The crew has the assignment.
      x-record: fact
      x-roles: [crew, chief, officer, dispatcher, feed]
      type: object
      required: [assignment]
      properties:
        assignment: {$ref: Id}
        route: {type: string, maxLength: 200, description: "The way that a posted unit will take."}
        head_count: {type: integer, minimum: 0, maximum: 99}
      examples: [{assignment: S2, route: Highway 50, head_count: 2}]
    assignment.cancelled:
      description: Ends an assignment.
      x-record: fact
      x-roles: *desk
      type: object
      required: [assignment]
      properties:
        assignment: {$ref: Id}
      examples: [{assignment: S3}]
    callback.started:
      description: Starts asking the plan's agencies, in order, to staff a unit.
      x-record: fact
      x-roles: &callers [chief, officer, dispatcher, feed]
      type: object
      required: [call_back]
      properties:
        call_back: {$ref: Id, description: "An id made by the author."}
        station: {$ref: Id, description: "Where the cover is needed."}
      examples: [{call_back: B1, station: "1"}]
    callback.answered:
      description: One agency's answer.
      x-record: fact
      x-roles: *callers
      type: object
      required: [call_back, agency, can_staff]
      properties:
        call_back: {$ref: Id}
        agency: {$ref: Id}
        can_staff: {type: boolean}
      examples: [{call_back: B1, agency: North County, can_staff: false}]
    callback.ended:
      description: Nobody more is to be asked.
      x-record: fact
      x-roles: *callers
      type: object
      required: [call_back]
      properties:
        call_back: {$ref: Id}
      examples: [{call_back: B2}]
    aid.recorded:
      description: A mutual aid request as it now stands.
      x-record: fact
      x-roles: *desk
      type: object
      required: [aid, direction, agency, state]
      properties:
        aid: {$ref: Id, description: "An id made by the author, the same at each step."}
        direction: {type: string, enum: [in, out], description: "`out` lends our unit, and `in` borrows theirs."}
        agency: {$ref: Id}
        state: {type: string, enum: [requested, granted, declined, ended]}
        determinant: {$ref: Id}
        unit: {$ref: Id}
        declined_for: {type: string, enum: [no_unit, plan, too_far, other]}
      examples:
        - {aid: M1, direction: out, agency: North County, state: requested, determinant: 10-D-1, unit: A7}
        - {aid: M2, direction: out, agency: North County, state: declined, declined_for: too_far}
    feed.noted:
      description: With true, a CAD link's keep-alive. With false, it ends the warning that the link is silent.
      x-record: fact
      x-roles: [officer, dispatcher, admin, feed]
      type: object
      required: [expected]
      properties:
        expected: {type: boolean}
      examples: [{expected: true}]
