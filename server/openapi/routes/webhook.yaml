webhooks:
  notice:
    post:
      operationId: receiveNotice
      tags: [Notices]
      summary: What the server sends to each webhook
      description: |
        Delivery is at least once, and a retry can arrive after a later notice. Compare the signature in constant time,
        refuse an old timestamp, ignore an id that you have had, and order by `at`. It holds no patient text.
      security: []
      parameters:
        - {name: Surgeline-Id, in: header, required: true, description: "The body's `id`, the same at every try.", schema: {type: string}}
        - {name: Surgeline-Timestamp, in: header, required: true, description: "Unix seconds, new at every try.", schema: {type: integer}}
        - name: Surgeline-Signature
          in: header
          required: true
          description: "`sha256=` and the hex HMAC-SHA-256, under the secret, of the timestamp, a full stop and the body."
          schema: {type: string}
      requestBody: {required: true, content: {application/json: {schema: {$ref: Notice}}}}
      responses:
        2XX: {description: "It was received. Any other answer is retried for 24 hours."}
components:
  schemas:
    Notice:
      oneOf:
        - type: object
          required: [id, kind, at]
          properties: {id: {type: string}, kind: {type: string, const: test}, at: {$ref: Instant}}
        - type: object
          required: [id, kind, agency, at, level, explanation, figures, on_calls, out_of_service]
          properties:
            id: {type: string}
            kind: {type: string, enum: [level.changed, watch.began, transfer.declined, callback.started]}
            agency: {type: string}
            at: {$ref: Instant}
            level: {$ref: Named}
            from: {$ref: Named, description: "The level before a change."}
            watch: {$ref: Named}
            summary: {type: string}
            explanation: {type: string}
            figures: {$ref: Figures}
            on_calls: {type: array, items: {$ref: NoticeUnit}}
            out_of_service: {type: array, items: {$ref: NoticeUnit}}
            changes: {type: integer, description: "How many changes of level a digest stands for."}
            earlier:
              description: The last of a digest's changes before this one.
              type: array
              items: {type: object, required: [at, level], properties: {at: {$ref: Instant}, level: {$ref: Named}}}
    Named: {type: object, required: [id, name], properties: {id: {type: string}, name: {type: string}}}
    NoticeUnit:
      type: object
      required: [unit, status, since]
      properties:
        unit: {type: string}
        status: {$ref: Status}
        since: {$ref: Instant}
        hospital: {type: string}
        reason: {$ref: OutOfServiceReason}
