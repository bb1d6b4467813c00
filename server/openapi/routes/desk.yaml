paths:
  /desk:
    get:
      operationId: getDesk
      tags: [Desk]
      summary: Read the plan's advice on every pending call, and on posts, call-backs and surge units
      x-roles: [chief, officer, dispatcher]
      responses:
        "200":
          description: Everything at one instant. A part that the plan lacks is null.
          content: {application/json: {schema: {$ref: Desk}}}
components:
  schemas:
    Desk:
      type: object
      required: [seq, at, level, calls, posting, rotation, declined, call_backs, surge, pairs, aid, checks, responses]
      properties:
        seq: {type: integer}
        at: {$ref: Instant}
        level: {type: string}
        calls: {type: array, items: {$ref: DeskCall}, description: "Pending calls, most urgent first. No unit is advised for two."}
        posting: {anyOf: [{$ref: Posting}, {type: "null"}]}
        rotation: {$ref: Ids, description: "The night's order for Code 2 transfers."}
        declined:
          type: array
          items:
            allOf:
              - $ref: Transfer
              - type: object
                required: [incident, requested_at, at, by, reason]
                properties:
                  incident: {type: string}
                  requested_at: {$ref: Instant}
                  at: {$ref: Instant}
                  by: {type: string}
                  reason: {$ref: DeclineReason}
        call_backs: {anyOf: [{$ref: CallBacks}, {type: "null"}]}
        surge: {anyOf: [{$ref: Surge}, {type: "null"}]}
        pairs:
          description: Units with only a driver, each with the chase unit that could crew it.
          type: array
          items: {type: object, required: [unit, with], properties: {unit: {type: string}, with: {type: string}}}
        aid:
          type: array
          items:
            allOf:
              - $ref: aid.recorded
              - type: object
                required: [at]
                properties:
                  at: {$ref: Instant}
                  advice: {type: string, enum: [grant, decline, officer]}
                  reason: {type: string}
        checks:
          type: object
          required: [unchecked, recall, unconfirmed]
          properties:
            unchecked: {$ref: Ids, description: "Out of service, and waiting for a chief."}
            recall: {$ref: Ids, description: "On training or a detail."}
            unconfirmed: {$ref: Ids, description: "With no status check today."}
            confirm_by: {$ref: Instant}
        responses:
          type: array
          items:
            type: object
            required: [record, unit, incident, at]
            properties:
              record: {type: string}
              unit: {type: string}
              incident: {type: string}
              at: {$ref: Instant}
              exception: {$ref: ResponseException}
              miles: {type: number}
    DeskCall:
      type: object
      required: [incident, advice, candidates]
      properties:
        incident: {type: string}
        advice: {$ref: Advice}
        hold_until: {$ref: Instant}
        first_due: {type: string, description: "The first-due station."}
        candidates:
          description: Closest first.
          type: array
          items: {allOf: [{$ref: Candidate}], required: [minutes, first_due, nearby, basis]}
        transfer:
          type: object
          properties:
            blocked: {type: string, enum: [distance, peak_hours]}
            until: {$ref: Instant, description: "When the peak ends."}
            call_back: {type: boolean, description: "It is long enough to prompt one."}
            engine_to: {type: string, description: "The station to move an engine to, if the standby unit has to go."}
    Posting:
      type: object
      required: [posts, moves, due, reason]
      properties:
        posts:
          type: array
          items:
            type: object
            required: [name, station, covered]
            properties: {name: {type: string}, station: {type: string}, unit: {type: string}, covered: {type: boolean}}
        moves:
          type: array
          items:
            type: object
            required: [unit, from, to]
            properties:
              unit: {type: string}
              from: {type: string, description: "Empty for a unit at a hospital."}
              to: {type: string}
              minutes: {type: number, description: "An estimate, absent where a position is unknown."}
        due: {type: boolean, description: "False at night, when the moves are only the officer's choice."}
        reason: {type: string}
        standby:
          type: object
          required: [unit, action, reason]
          properties: {unit: {type: string}, action: {type: string, enum: [use, return, stand_down]}, reason: {type: string}}
    CallBacks:
      type: object
      required: [triggers, open]
      properties:
        triggers: {$ref: Sentences}
        station: {type: string, description: "Where cover is most needed."}
        open:
          type: array
          items:
            type: object
            required: [id, started_at, asks]
            properties:
              id: {type: string}
              station: {type: string}
              started_at: {$ref: Instant}
              asks:
                type: array
                items:
                  type: object
                  required: [agency, state]
                  properties:
                    agency: {type: string}
                    state: {type: string, enum: ["yes", "no", no_answer, asking, next]}
                    until: {$ref: Instant}
              outcome: {type: string, enum: [staffed, mutual_aid], description: "`mutual_aid` once nobody is left to ask."}
    Surge:
      type: object
      required: [wanted, in_service, stations]
      properties:
        wanted: {type: integer}
        in_service: {$ref: Ids}
        note: {type: string}
        stations:
          description: Those with no surge unit yet, in order.
          type: array
          items:
            type: object
            required: [station, due]
            properties: {station: {type: string}, note: {type: string}, due: {type: boolean}}
        approver: {type: string, description: "Who must approve any other station."}
