paths:
  /keeping:
    get:
      operationId: getKeeping
      tags: [Server]
      summary: Read how backups, retention and the keys stand
      x-roles: [admin]
      responses: &keeping
        "200":
          description: How they stand.
          content: {application/json: {schema: {$ref: Keeping}}}
  /keeping/retention:
    get:
      operationId: previewRetention
      tags: [Server]
      summary: Count the records whose text a retention period would erase now
      x-roles: [admin]
      x-problems: [400 invalid]
      parameters: [{name: days, in: query, required: true, schema: {$ref: RetentionDays}}]
      responses:
        "200":
          description: The count. Nothing is erased.
          content: {application/json: {schema: {type: object, required: [records], properties: {records: {type: integer}}}}}
    post:
      operationId: setRetention
      tags: [Server]
      summary: Set how long patient text is kept
      description: Older text is then erased for good. Times and counts are kept.
      x-roles: [admin]
      x-problems: [409 set_by_flag]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [days], properties: {days: {$ref: RetentionDays}}}}}
      responses: *keeping
  /keeping/clock:
    post:
      operationId: confirmClock
      tags: [Server]
      summary: Confirm that the server's clock is right
      description: Erasing and expiring then count the time that it jumped over.
      x-roles: [admin]
      x-problems: [409 clock_disagrees]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [now], properties: {now: {$ref: Instant, description: "By the caller's own clock. It must be within five minutes of the server's."}}}}}
      responses:
        "200":
          description: How the clock now stands.
          content: {application/json: {schema: {$ref: ClockStatus}}}
components:
  schemas:
    ClockStatus:
      description: What is in doubt about the server's clock, until an admin confirms it.
      type: object
      required: [jumps, unconfirmed_seconds]
      properties:
        jumps:
          description: Moves of over two minutes that the server did not see pass, and downtime of over an hour. Oldest first; the last 20.
          type: array
          items:
            type: object
            required: [at, seconds]
            properties:
              at: {$ref: Instant, description: "What the clock read just after it."}
              seconds: {type: integer, description: "Below zero for a jump back."}
              while_off: {type: boolean, description: "It came between a stop and a start, so may be only downtime."}
        unconfirmed_seconds: {type: integer, description: "How far behind the clock erasing and expiring are kept."}
        ignored: {$ref: Instant, description: "What the clock read when it went too far out to follow. The server keeps its own time meanwhile."}
    RetentionDays: {type: integer, minimum: 0, maximum: 36500, description: "0 keeps text for ever."}
    Keeping:
      type: object
      required: [backups, retention, keys, set_aside]
      properties:
        backups:
          type: object
          required: [folder, every_seconds, keep, bytes, failures]
          properties:
            folder: {type: string, description: "Empty while no backups are scheduled."}
            every_seconds: {type: integer}
            keep: {type: integer}
            last: {$ref: Instant}
            bytes: {type: integer, description: "The size of the last."}
            next: {$ref: Instant}
            failures: {type: integer, description: "Since the server started."}
            fault: {type: string, description: "Why the last try failed, if it did."}
        retention:
          type: object
          required: [days, fixed, erased, held]
          properties:
            days: {$ref: RetentionDays}
            fixed: {type: boolean, description: "It is set by `--retention-days`."}
            swept: {$ref: Instant, description: "When the last whole sweep began."}
            erased: {type: integer, description: "Records, since the server started."}
            held: {type: integer, description: "Records that are past their time, but wait for an officer's decision."}
            fault: {type: string}
        keys:
          type: object
          required: [generation, newest, retired]
          properties:
            generation: {type: integer, description: "Counted from 1."}
            newest: {type: string, description: "That generation's fingerprint."}
            retired: {type: integer}
        set_aside: {type: array, items: {type: string}, description: "Old data that restores left in the data folder."}
