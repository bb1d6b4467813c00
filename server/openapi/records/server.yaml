components:
  schemas:
    level.changed:
      description: The level moved, with the figures behind it.
      x-record: server
      type: object
      required: [level, cause, figures]
      properties:
        level: {type: string}
        from: {type: string}
        cause: {type: string, enum: [figures, quiet, review, officer, confirmation, plan]}
        figures: {$ref: Figures}
    level.proposed:
      description: A rise waits for an officer's `level.confirmed`.
      x-record: server
      type: object
      required: [level, figures]
      properties:
        level: {type: string}
        figures: {$ref: Figures}
    watch.changed:
      description: One of the plan's watches came on or went off.
      x-record: server
      type: object
      required: [watch, "on", figures]
      properties:
        watch: {type: string}
        "on": {type: boolean}
        begins: {type: boolean, description: "The first time on in an episode, which is when its notices go."}
        figures: {$ref: Figures}
    handoff.expired:
      description: Nobody acted on a request within the plan's time.
      x-record: server
      type: object
      required: [handoff]
      properties:
        handoff: {type: string}
    plan.activated:
      description: A plan came into force.
      x-record: server
      type: object
      required: [source]
      properties:
        source: {type: string, description: "The plan file."}
    roster.changed:
      description: These entries were added, or replaced those with their ids.
      x-record: server
      type: object
      properties:
        units: {type: [array, "null"], items: {$ref: RosterUnit}}
        stations: {type: [array, "null"], items: {$ref: RosterPlace}}
        hospitals: {type: [array, "null"], items: {$ref: RosterPlace}}
        run_cards: {type: [array, "null"], items: {$ref: RunCard}}
    amendment.completed:
      description: The clear part of the new data of a `record.amended` that came before its record.
      x-record: server
      type: object
      required: [record]
      properties:
        record: {type: string, format: uuid, description: "The amendment."}
        data: {type: object, additionalProperties: true, description: "Absent if it does not suit the record's kind, or had been erased."}
        author: {type: string, description: "The id of the amendment's author, unless that is an officer."}
    clock.stepped:
      description: The server's own clock jumped. Timers keep the time that they had left.
      x-record: server
      type: object
      required: [by_ms]
      properties:
        by_ms: {type: integer, description: "Below zero for a jump back."}
        from: {type: integer, description: "Where it takes back an earlier jump, the first `seq` that the wrong clock stamped."}
        since: {$ref: Instant, description: "What the wrong clock then read."}
        earlier_ms: {type: integer, description: "How far the timers that are older than that move."}
