openapi: 3.1.0
info:
  title: Surgeline
  version: "1"
  license: {name: Apache 2.0, identifier: Apache-2.0}
  description: |
    Surgeline runs an ambulance service's surge plan. Everything that happens is a record, sent by `POST /sync`.
    What the records come to is the state, read by `GET /state` or followed by `GET /ws`.

    - `x-roles` lists the roles that may use an operation or write a kind of record.
    - The schema of a record's `data` is named for its kind, such as `unit.status`. Its `x-record` says whether it is a
      `fact`, a `request` that the rules may refuse, or written by the `server`. Fields marked `x-patient-text`, and any
      that are not listed, are stored apart and encrypted.
    - An error is RFC 9457 problem JSON. `x-problems` lists every status and `code`.
    - Later versions may add routes, fields, kinds and codes. Ignore those that you do not know.
servers:
  - url: /api/v1
tags:
  - {name: Sync, description: "Writing records, and reading the log and the state."}
  - {name: Patients, description: "Patient text. Each read is written to the audit trail first."}
  - {name: Desk, description: "Advice for dispatchers. It stores nothing."}
  - {name: CAD, description: "The live link from a computer-aided dispatch system."}
  - {name: Reports, description: "Figures for a period, the forecast, and replays of past files."}
  - {name: Signing in, description: "Getting and ending tokens."}
  - {name: People, description: "Accounts, devices and the audit trail."}
  - {name: Agency, description: "The roster, the plan and settings."}
  - {name: Notices, description: "Push, mail, texts and webhooks."}
  - {name: Server, description: "What this server is, and whether it is well."}
  - {name: Drill, description: "Only under `surgeline demo`."}
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: An access token, from signing in or from `surgeline token`.
    refreshToken: {type: http, scheme: bearer, description: "A refresh token of any age, even one whose sign-in has ended."}
  parameters:
    after:
      {name: after, in: query, description: "Start after this position.", schema: {type: integer, minimum: 0, default: 0}}
    limit:
      name: limit
      in: query
      description: The most to give. Anything above 1,000 is taken as 1,000.
      schema: {type: integer, minimum: 1, default: 100}
    fileName:
      {name: name, in: query, description: "The file's name, for messages about its rows.", schema: {type: string}}
    preview:
      name: preview
      in: query
      description: With any value, even 0, nothing is changed and the reply says what would be.
      schema: {type: string, examples: ["1"]}
  responses:
    Done:
      description: It is done.
      content: {application/json: {schema: {type: object, maxProperties: 0}}}
