paths:
  /drill:
    get:
      operationId: getDrill
      tags: [Drill]
      summary: Read the parts that a visitor may play
      x-roles: anyone
      x-problems: [404 not_found]
      responses: &drill
        "200":
          description: The drill.
          content:
            application/json:
              schema:
                type: object
                required: [note, personas, load]
                properties:
                  note: {type: string, description: "Where the data comes from, and what is invented."}
                  personas:
                    type: array
                    items:
                      type: object
                      required: [id, label, description]
                      properties: {id: {type: string}, label: {type: string}, description: {type: string}}
                  load:
                    description: Null while a real night plays, since its load cannot be changed.
                    type: [object, "null"]
                    required: [step, steps, label]
                    properties: {step: {type: integer}, steps: {type: integer}, label: {type: string}}
  /drill/enter:
    post:
      operationId: enterDrill
      tags: [Drill]
      summary: Sign in as a new person of one kind
      x-roles: anyone
      x-problems: [404 not_found]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [persona], properties: {persona: {type: string}}}}}
      responses:
        "200": {$ref: "#/components/responses/SignedIn"}
  /drill/load:
    post:
      operationId: changeDrillLoad
      tags: [Drill]
      summary: Add or ease the simulated demand by one step
      x-roles: anyone
      x-problems: [404 not_found]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [change], properties: {change: {type: integer, enum: [1, -1]}}}}}
      responses: *drill
