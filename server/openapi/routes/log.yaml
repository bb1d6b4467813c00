paths:
  /records:
    get:
      operationId: listRecords
      tags: [Sync]
      summary: Read the log in order, without patient text
      description: Give the last `seq` of one page as `after` for the next. An empty page is the end.
      x-roles: [officer]
      x-problems: [400 invalid]
      parameters: [{$ref: "#/components/parameters/after"}, {$ref: "#/components/parameters/limit"}]
      responses:
        "200":
          description: A page of records as they were stored, before any correction.
          content:
            application/json:
              schema:
                type: object
                required: [records]
                properties:
                  records: {type: array, items: {allOf: [{$ref: LogEntry}, {$ref: ClearData}]}}
  /records/{id}:
    get:
      operationId: getRecord
      tags: [Patients]
      summary: Read one record with its text and its amendments
      x-roles: [officer]
      x-problems: [404 not_found]
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: The record.
          content:
            application/json:
              schema:
                allOf:
                  - $ref: WholeRecord
                  - type: object
                    required: [amendments]
                    properties:
                      amendments: {type: array, items: {$ref: WholeRecord}, description: "Oldest first."}
  /log.jsonl:
    get:
      operationId: exportLog
      tags: [Reports]
      summary: Download the whole log, without patient text
      description: If it cannot be finished, the connection is broken, so a file that ends cleanly is whole.
      x-roles: [officer]
      responses:
        "200":
          description: JSON Lines. The schema is that of one line.
          content: {application/jsonl: {schema: {$ref: LogLine}}}
components:
  schemas:
    LogEntry:
      allOf:
        - $ref: Verdict
        - type: object
          required: [id, seq, kind, at, received_at, author, role]
          properties:
            id: {type: string, description: "Empty if it could not be read, as `kind` may be."}
            seq: {type: integer}
            kind: {type: string}
            at: {$ref: Instant}
            device_at: {$ref: Instant}
            received_at: {$ref: Instant}
            author: {type: string, description: "The author's name."}
            role: {$ref: AuthorRole}
            unit: {type: string, description: "The unit that a crew spoke for."}
    WholeRecord:
      allOf:
        - $ref: LogEntry
        - type: object
          required: [data]
          properties:
            data: {description: "As it was sent, so for a record in review it may be any JSON."}
            erased: {$ref: Erased}
    LogLine:
      description: "`id`, `at` and `data` are as they count now, after corrections."
      allOf:
        - $ref: ClearData
        - type: object
          required: [id, kind, at, result, seq, received_at, author, role]
          properties:
            id: {type: string}
            kind: {type: string}
            at: {$ref: Instant}
            result:
              description: |
                Beyond a receipt's results: `void` was taken back; `applied` is a correction, already made in the line that
                it names; `echo` repeats a status that the CAD or the crew had reported; `unproven` is a transfer of care
                by a crew not known to have had the patient; `answered` depended on the level of its day.
              type: string
              enum: [stored, refused, review, void, applied, echo, unproven, answered]
            code: {$ref: Code}
            flags: {$ref: Flags}
            seq: {type: integer}
            received_at: {$ref: Instant}
            author: {type: string}
            role: {$ref: AuthorRole}
            unit: {type: string}
            sent:
              description: The record as it was stored, where it now reads otherwise.
              allOf:
                - $ref: ClearData
                - type: object
                  required: [id, kind, at]
                  properties: {id: {type: string}, kind: {type: string}, at: {$ref: Instant}}
            drill: {type: boolean}
