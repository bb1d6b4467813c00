components:
  schemas:
    Hospital:
      type: object
      required: [id, name, units, inbound, waiting, present, prompts]
      properties:
        id: {type: string}
        name: {type: string}
        units: {type: array, items: {$ref: UnitAtHospital}, description: "Longest wait first."}
        inbound: {type: array, items: {$ref: UnitAtHospital}}
        waiting: {type: integer, description: "Patients here and not yet transferred."}
        waiting_since: {$ref: Instant, description: "The arrival of the one who has waited longest."}
        diversion_until: {$ref: Instant, description: "Diversion is in force only while this is in the future."}
        present:
          description: Officers and chiefs checked in here.
          type: array
          items:
            type: object
            required: [id, name, since]
            properties: {id: {type: string}, name: {type: string}, since: {$ref: Instant}}
        last_contact:
          type: object
          required: [by, at, record]
          properties: {by: {type: string}, at: {$ref: Instant}, record: {type: string}}
        prompts: {$ref: Sentences, description: "What the plan asks for, given the crowd here."}
    UnitAtHospital:
      type: object
      required: [id, type, status, since, holding, free]
      properties:
        id: {type: string}
        type: {$ref: UnitType}
        status: {$ref: Status}
        since: {$ref: Instant, description: "Arrival, or for an inbound unit the start of transport."}
        holding: {type: integer}
        free: {type: integer, description: "Places left, after handoffs approved for it."}
        delay: {$ref: DelayReason}
    Bay:
      description: The handoffs that would free the most units at one hospital.
      type: object
      required: [id, proposals]
      properties:
        id: {type: string, description: "The hospital's."}
        proposals:
          type: array
          items:
            type: object
            required: [summary, frees, handoffs]
            properties:
              summary: {type: string, examples: ["A819 and A846 to A830: frees 2"]}
              frees: {type: integer}
              handoffs:
                type: array
                items:
                  type: object
                  required: [from_unit, to_unit, patients]
                  properties: {from_unit: {type: string}, to_unit: {type: string}, patients: {$ref: Ids}}
