components:
  schemas:
    level.set:
      description: Puts any of the plan's levels in force, and holds it.
      x-record: request
      x-roles: [officer]
      type: object
      required: [level, reason]
      properties:
        level: {type: string, description: "One of the state's `plan.levels`, by id."}
        reason: {type: string, minLength: 1, maxLength: 500, description: "Every role sees it, so it must not name a patient."}
        until: {$ref: Instant, description: "By default, an hour from its receipt."}
      examples: [{level: II, reason: Ice storm, until: "2026-01-05T18:00:00Z"}]
    level.reviewed:
      description: The review that the plan asks for.
      x-record: request
      x-roles: [officer]
      type: object
      required: [level]
      properties:
        level: {type: string, description: "The level that the officer keeps, or steps down to."}
      examples: [{level: II}]
    level.confirmed:
      description: Confirms a rise, under a plan that waits for an officer.
      x-record: request
      x-roles: [officer]
      type: object
      required: [level]
      properties:
        level: {type: string, description: "The state's `level.proposed`."}
      examples: [{level: II}]
    level.acknowledged:
      description: A unit has seen the level.
      x-record: fact
      x-roles: [crew, chief, officer, dispatcher, feed]
      type: object
      required: [unit, level]
      properties:
        unit: {$ref: Id}
        level: {$ref: Id}
      examples: [{unit: A1, level: II}]
    alert.declared:
      description: Starts or ends the county-wide hospital alert.
      x-record: request
      x-roles: [officer]
      type: object
      required: ["on"]
      properties:
        "on": {type: boolean}
      examples: [{"on": true}]
    task.closed:
      description: Closes a line of a checklist. An officer may close any role's, and others their own role's.
      x-record: fact
      x-roles: [chief, officer, dispatcher, hospital, admin]
      type: object
      required: [task, outcome]
      properties:
        task: {$ref: Id, description: "Its `id` in the state's `tasks`."}
        outcome: {$ref: TaskOutcome}
      examples: [{task: recall@12, outcome: done}]
    record.amended:
      description: Corrects a fact. Only its author or an officer may.
      x-record: fact
      x-roles: [crew, chief, officer, dispatcher, hospital, admin, feed]
      type: object
      required: [record, reason]
      allOf: [{anyOf: [{required: [at]}, {required: [data]}, {required: [void]}]}]
      properties:
        record: {type: string, format: uuid}
        reason: {type: string, minLength: 1, x-patient-text: true}
        at: {$ref: Instant}
        data:
          description: The record's whole new data, in the shape of its kind. Its patient text is stored apart.
          type: object
          additionalProperties: true
        void: {type: boolean, description: "True takes the record back, and false restores it."}
        data_held: {type: boolean, readOnly: true, description: "Only in the log: it came before its record, so its new data is in an `amendment.completed`."}
      examples:
        - {record: 01941f29-7c00-7000-8000-3f6a1c2b9d10, reason: Wrong hospital, at: "2026-01-05T13:58:00Z",
           data: {unit: A1, status: at_hospital, hospital: H2}, void: false}
    record.resolved:
      description: Takes an item out of the inbox. `confirmed` also vouches for it.
      x-record: fact
      x-roles: [officer]
      type: object
      required: [record, outcome]
      properties:
        record: {type: string, format: uuid, description: "Its `id` in the state's `inbox`."}
        outcome: {$ref: Outcome}
      examples: [{record: 01941f29-7c00-7000-8000-3f6a1c2b9d10, outcome: confirmed}]
