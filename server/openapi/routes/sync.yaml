paths:
  /sync:
    post:
      operationId: sync
      tags: [Sync]
      summary: Store records
      description: |
        Gives one receipt for each record, in order, after the commit is on disk. One bad record never fails its batch,
        and the same record again has no second effect. It takes 500 records and 4 MiB; a record over 256 KiB,
        or nested more than 64 deep, is `invalid`.

        Where `x-roles` of a kind has `crew` and its data names a `unit`, the crew must be signed on to that unit at `at`.
        A token made for a unit speaks for it at any time.
      x-roles: &everyRole [crew, chief, officer, dispatcher, hospital, admin, feed]
      requestBody: &batch {required: true, content: {application/json: {schema: {$ref: Batch}}}}
      responses: &receipts
        "200":
          description: Every record is on disk. Read each receipt for what became of it.
          content: {application/json: {schema: {$ref: SyncReply}}}
  /sync/review:
    post:
      operationId: syncForReview
      tags: [Sync]
      summary: Hand records to an officer's review, from a device whose sign-in has ended
      description: |
        New records get `review` with `not_permitted`. Repeats, and resends with their receipts, get their first result.
        It takes 100 records and 1 MiB, and from one device 5,000 records in all, each 4 KiB counting as one more.
      x-roles: anyone
      security: [{refreshToken: []}]
      x-problems: [401 bad_token, 409 sign_in_again, 429 slow_down]
      parameters:
        - {name: insist, in: query, description: "Send them though a new sign-in could deliver them.", schema: {type: string, const: "1"}}
      requestBody: *batch
      responses: *receipts
  /state:
    get:
      operationId: getState
      tags: [Sync]
      summary: Read what the caller may see, now
      x-roles: *everyRole
      responses:
        "200":
          description: The state.
          content: {application/json: {schema: {$ref: State}}}
  /ws:
    get:
      operationId: followState
      tags: [Sync]
      summary: Follow the state on a WebSocket
      description: |
        Frames are JSON text. The client's first, within 10 s, is a `Hello` with a token of any role: no token goes in the
        URL. The server sends a `snapshot`, then a `change` when what the caller can see has changed, and a `heartbeat`
        every 15 s. A crew that signs on to another unit gets a new snapshot. A further `Hello` with a fresh token keeps
        the socket open past the first token's end. The client must answer pings, as browsers and most libraries do.
        permessage-deflate is accepted.

        | Close code | Why | What to do |
        |---|---|---|
        | 1001 | The server is stopping, or the reader fell behind | Reconnect, and start from the new snapshot |
        | 1007, 1009 | A frame was not JSON, or was over 4 KiB | Mend the client |
        | 4401 | The token is bad, has expired or was revoked | Get another, then reconnect |
        | 4408 | No hello came, or nothing was heard for two minutes | Reconnect |
        | 4429 | The client sent over 30 frames at once, or then over one a second | Send fewer |
      x-roles: anyone
      x-problems: [400 invalid, 403 wrong_origin]
      x-frames: {client: {$ref: Hello}, server: {$ref: Frame}}
      responses:
        "101": {description: "The socket is open."}
components:
  schemas:
    # Record and ClearData are made from the schemas that have x-record.
    Envelope:
      description: What every record has, beside its `data`.
      type: object
      required: [id, kind, at]
      properties:
        id: {type: string, format: uuid, description: "Made by the author, once, and kept for every retry. Version 7 is stored fastest."}
        kind: {type: string}
        at: {$ref: Instant, description: "When it happened. One later than its receipt is ordered at its receipt."}
        device_at: {$ref: Instant, description: "The device's own clock, if `at` was corrected from it."}
        receipt: {$ref: Receipt, description: "Its first receipt, whole, when it is offered again to a restored server."}
    Batch:
      type: object
      properties:
        cursor: {type: string, description: "The last one that a sync gave. Leave it out the first time."}
        records: {type: array, items: {$ref: Record}}
        hold_if_restored: {type: boolean, description: "If the reply is to have `resend`, store none of the records and give no receipts."}
    SyncReply:
      type: object
      required: [receipts, cursor, server_time, resend]
      properties:
        receipts: {type: array, items: {$ref: Receipt}}
        cursor: {type: string, description: "Opaque. Keep it, once any resend is queued, and send it next time."}
        server_time: {$ref: Instant}
        resend: {type: boolean, description: "This log never issued the cursor sent, so the server was restored. Offer every kept record again."}
    Verdict:
      description: What became of a record at its receipt.
      type: object
      required: [result, flags]
      properties:
        result: {$ref: Result}
        code: {$ref: Code, description: "Present unless it was stored."}
        message: {type: string, description: "The code's cause, fit to show."}
        flags: {$ref: Flags, description: "The rules that a stored fact broke, by what was known then."}
    Receipt:
      allOf:
        - $ref: Verdict
        - type: object
          required: [id, seq, received_at, signature]
          properties:
            id: {type: string, description: "As it was sent; empty if it could not be read."}
            seq: {type: integer, description: "Its position in the log."}
            repeat: {type: boolean, description: "The server had it already."}
            received_at: {$ref: Instant}
            signature: {type: string, description: "Opaque. It lets a restored server trust this verdict."}
    Hello:
      type: object
      required: [type, token]
      properties:
        type: {type: string, const: hello}
        token: {type: string}
    Frame:
      oneOf:
        - type: object
          required: [type, state]
          properties:
            type: {type: string, const: snapshot}
            state: {$ref: State}
        - type: object
          required: [type, state]
          properties:
            type: {type: string, const: change}
            state: {$ref: Change}
        - type: object
          required: [type, seq, server_time]
          properties:
            type: {type: string, const: heartbeat}
            seq: {type: integer, description: "The position that this socket has reached, counting commits that it could not see."}
            server_time: {$ref: Instant}
