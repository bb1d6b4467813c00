paths:
  /advice/dispatch:
    post:
      operationId: adviseDispatch
      tags: [Desk]
      summary: Ask which units the plan would send
      description: It reads only the plan and the level, so the question gives everything else. It takes 1 MiB.
      x-roles: [chief, officer, dispatcher, feed]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: DispatchQuestion}}}
      responses:
        "200":
          description: The advice.
          content: {application/json: {schema: {$ref: Advice}}}
components:
  schemas:
    DispatchQuestion:
      type: object
      properties:
        level: {type: string, description: "By default, the one in force."}
        pattern: {type: string}
        determinant: {type: string, description: "Stands in for `pattern`."}
        waiting_minutes: {type: number, minimum: 0}
        released: {type: boolean, description: "A held call's patient has changed, so it waits no longer."}
        candidates: {type: array, maxItems: 2000, items: {$ref: Candidate}, description: "The available units."}
        sent: {type: array, items: {$ref: UnitType}, description: "The types of the units already on the call."}
        stations:
          description: The crews free at each station. One that is left out can staff anything.
          type: object
          additionalProperties:
            type: object
            properties: {suppression_crews: {type: integer}, ems_crews: {type: integer}}
      examples:
        - level: III
          pattern: ALS1
          candidates: [{unit: PA841, type: als, minutes: 9.5}, {unit: E805, type: engine, minutes: 3}]
    Candidate:
      type: object
      required: [unit, type]
      properties:
        unit: {type: string, minLength: 1}
        type: {$ref: UnitType}
        minutes: {type: number, minimum: 0, description: "To the call. A candidate with none comes last, and is within no bound."}
        first_due: {type: boolean}
        nearby: {type: boolean}
        station: {type: string}
        opposite_direction: {type: boolean, description: "It would come from the wrong direction on a limited-access highway."}
        driver_only: {type: boolean}
        due: {type: integer, description: "Its station's place on the run card, from 1."}
        basis:
          description: Where `minutes` came from. All but `cad` are estimates, and with `none` they mean nothing.
          type: string
          enum: [cad, position, post, hospital, station, none]
    Advice:
      type: object
      required: [action, units, reason, offers]
      properties:
        action:
          description: "`hold` is only ever for BLS0. `standard` means that the plan changes nothing for this call."
          type: string
          enum: [dispatch, hold, standard, no_unit]
        units: {$ref: Ids}
        reason: {type: string}
        hold_minutes: {type: number, description: "How long a held call has left."}
        below_minimum: {type: boolean, description: "The units fall short of the plan's minimum."}
        code: {type: string, description: "How the units are to drive."}
        offers:
          description: Units that may go first or as well, though the call stays pending.
          type: array
          items:
            type: object
            required: [unit, reason]
            properties:
              unit: {type: string}
              reason: {type: string}
              triage: {type: boolean, description: "It goes to assess the patient."}
