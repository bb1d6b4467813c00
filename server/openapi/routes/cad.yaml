paths:
  /cad/messages:
    post:
      operationId: deliverCadMessages
      tags: [CAD]
      summary: Deliver the CAD's own messages
      description: |
        The mapping in force turns them into records. They may come twice and in any order. It takes 4 MiB and 2,000
        messages. 400 means that nothing could be read, and 503 that it should be sent again.
      x-roles: [feed]
      requestBody:
        description: JSON, JSON Lines or XML. The `Content-Type` is not read.
        required: true
        content: {"*/*": {}}
      responses:
        "200":
          description: What could be read is on disk.
          content: {application/json: {schema: {$ref: CadOutcome}}}
  /cad:
    get:
      operationId: getCadStatus
      tags: [CAD]
      summary: Read the link's health since the server started
      x-roles: [officer, dispatcher, admin]
      responses:
        "200":
          description: The link's health.
          content:
            application/json:
              schema:
                allOf:
                  - $ref: CadCounts
                  - type: object
                    required: [since, problems, set_aside]
                    properties:
                      since: {$ref: Instant}
                      last_heard: {$ref: Instant, description: "The last delivery that had anything of use in it."}
                      problems:
                        description: The latest 100 distinct problems, the latest first.
                        type: array
                        items:
                          type: object
                          required: [code, detail, count, last]
                          properties: {code: {$ref: CadCode}, detail: {type: string}, count: {type: integer}, last: {$ref: Instant}}
                      folder: {type: string, description: "The folder that is watched for files, if any."}
                      set_aside: {type: integer, description: "Files there that could not be used."}
  /cad/mapping:
    get:
      operationId: getCadMapping
      tags: [CAD]
      summary: Read the mapping
      x-roles: [admin]
      responses: &mapping
        "200":
          description: The mapping.
          content:
            application/json:
              schema:
                type: object
                required: [source]
                properties:
                  source: {type: string, description: "Its YAML."}
                  mistakes: {$ref: Mistakes, description: "Only in a preview."}
    post:
      operationId: setCadMapping
      tags: [CAD]
      summary: Replace the mapping
      x-roles: [admin]
      parameters: [{$ref: "#/components/parameters/fileName"}, {$ref: "#/components/parameters/preview"}]
      requestBody: {description: "The mapping, of 64 KiB at most.", required: true, content: {application/yaml: {}}}
      responses: *mapping
  /cad/try:
    post:
      operationId: tryCadMessage
      tags: [CAD]
      summary: See the records that a message would make, storing nothing
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [message]
              properties:
                message: {type: string}
                mapping: {type: string, description: "By default, the one in force."}
      responses:
        "200":
          description: What it would come to.
          content:
            application/json:
              schema:
                allOf:
                  - $ref: CadOutcome
                  - {type: object, required: [records], properties: {records: {type: array, items: {$ref: Record}}}}
components:
  schemas:
    CadCounts:
      type: object
      required: [messages, stored, repeats, ignored, heartbeats]
      properties:
        messages: {type: integer}
        stored: {type: integer, description: "Records, of which one message can make several."}
        repeats: {type: integer, description: "Records that the server had already."}
        ignored: {type: integer}
        heartbeats: {type: integer}
    CadOutcome:
      allOf:
        - $ref: CadCounts
        - type: object
          required: [problems]
          properties:
            problems:
              type: array
              items:
                type: object
                required: [line, code, detail]
                properties:
                  message: {type: integer, description: "Counted from 1; absent for a fault that is in no one message."}
                  line: {type: integer}
                  code: {$ref: CadCode}
                  detail: {type: string}
    CadCode:
      description: "`refused` is a whole delivery, `folder` the watched folder, and `mapping` a stored mapping that cannot be used."
      type: string
      enum:
        [unreadable, cut_off, invalid, bad_time, unknown_event, unknown_status, unknown_unit, unknown_hospital, review,
         refused, folder, mapping]
