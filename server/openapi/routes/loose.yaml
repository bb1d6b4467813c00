paths:
  /inbox:
    get:
      operationId: listInbox
      tags: [Sync]
      summary: Read the whole inbox, the newest first
      description: It has every item that waits, loose ends included, and those lately answered.
      x-roles: [officer]
      x-problems: [400 invalid]
      parameters:
        - &after {name: after, in: query, schema: {type: string}, description: "The `next` of the page before."}
        - &author {name: author, in: query, schema: {type: string}, description: "Only those with this `author_id`."}
        - &limit {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [inbox, next]
                properties:
                  inbox: {type: array, items: {$ref: InboxItem}}
                  next: &next {type: [string, "null"], description: "Null after the last page."}
  /loose-ends:
    get:
      operationId: listLooseEnds
      tags: [Sync]
      summary: Read what was left unfinished and has left the live view, the newest first
      x-roles: [officer]
      x-problems: [400 invalid]
      parameters: [{name: kind, in: query, schema: {$ref: LooseKind}}, *after, *author, *limit]
      responses:
        "200":
          description: A page. One record's lines are never parted, so it can have one more than `limit`.
          content:
            application/json:
              schema:
                type: object
                required: [loose_ends, next]
                properties:
                  loose_ends: {type: array, items: {$ref: LooseEnd}}
                  next: *next
  /loose-ends/settle:
    post:
      operationId: settleLooseEnds
      tags: [Sync]
      summary: Settle many loose ends of which nothing more is known
      description: |
        It stores a record of the caller's for each: `patient.dismissed`, `incident.closed` at the time of the call's last
        record, or `record.resolved` as `dismissed`. It also takes items of the live inbox. Sending it again does no harm.
      x-roles: [officer]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [loose_ends]
              properties:
                loose_ends:
                  type: array
                  maxItems: 500
                  items: {type: object, required: [kind, record], properties: {kind: {$ref: LooseKind}, record: {type: string}}}
      responses:
        "200":
          description: What came of it.
          content:
            application/json:
              schema:
                type: object
                required: [settled, skipped]
                properties:
                  settled: {type: integer}
                  skipped: {type: integer, description: "Those already settled, and disputes over a patient, which need `custody.settled` or the patient to be dismissed."}
components:
  schemas:
    LooseKind: {type: string, enum: [patient, call, inbox]}
    LooseCounts:
      type: object
      required: [patients, calls, inbox]
      properties: {patients: {type: integer}, calls: {type: integer}, inbox: {type: integer}}
    LooseEnd:
      description: A patient with no outcome whose unit has moved on, an unclosed call that is not pending, or an unanswered inbox item.
      type: object
      required: [kind, record, seq, at, author, author_id, title, reasons]
      properties:
        kind: {$ref: LooseKind}
        record: {type: string, description: "The record that added the patient, opened the call, or is in the inbox."}
        seq: {type: integer}
        at: {$ref: Instant}
        author: {type: string}
        author_id: {type: string}
        title: {type: string}
        reasons: {$ref: Sentences}
        patient: {type: string}
        unit: {type: string}
        incident: {type: string}
        hospital: {type: string}
        arrived_at: {$ref: Instant}
        item: {$ref: InboxItem}
