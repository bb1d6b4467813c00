paths:
  /plans:
    get:
      operationId: listPlans
      tags: [Agency]
      summary: Read every version of the plan, and the built-in plans
      x-roles: [admin]
      responses:
        "200":
          description: The plans. Each `source` is a plan file.
          content:
            application/json:
              schema:
                type: object
                required: [versions, builtin, sections]
                properties:
                  versions:
                    description: Oldest first. The last is in force.
                    type: array
                    items:
                      type: object
                      required: [seq, at, by, name, source]
                      properties: {seq: {type: integer}, at: {$ref: Instant}, by: {type: string}, name: {type: string}, source: {type: string}}
                  builtin:
                    type: array
                    items:
                      type: object
                      required: [id, name, source]
                      properties: {id: {type: string}, name: {type: string}, source: {type: string}}
                  sections:
                    description: The plan in force, in plain sentences.
                    type: array
                    items: {type: object, required: [title, sentences], properties: {title: {type: string}, sentences: {$ref: Sentences}}}
    post:
      operationId: activatePlan
      tags: [Agency]
      summary: Put a plan in force
      description: The level and its clocks carry over if the new plan has that level.
      x-roles: [admin]
      parameters: &name [{$ref: "#/components/parameters/fileName"}]
      requestBody: &file
        description: A plan file, of 256 KiB at most. `GET /plan.schema.json` gives its shape.
        required: true
        content: {application/yaml: {}}
      responses: &activated
        "200":
          description: The plan is in force.
          content: {application/json: {schema: {type: object, required: [name], properties: {name: {type: string}}}}}
  /plans/preview:
    post:
      operationId: previewPlan
      tags: [Agency]
      summary: Check a plan, and see what it would change
      x-roles: [admin]
      parameters: *name
      requestBody: *file
      responses:
        "200":
          description: With any mistake, the rest is absent.
          content:
            application/json:
              schema:
                type: object
                required: [mistakes]
                properties:
                  mistakes: {$ref: Mistakes}
                  name: {type: string}
                  differences:
                    type: array
                    items:
                      type: object
                      required: [section, added, removed]
                      properties: {section: {type: string}, added: {$ref: Sentences}, removed: {$ref: Sentences}}
                  level:
                    description: The level that would be in force now.
                    type: object
                    required: [id, name, explanation]
                    properties: {id: {type: string}, name: {type: string}, explanation: {type: string}}
  /plans/medical-director:
    post:
      operationId: nameMedicalDirector
      tags: [Agency]
      summary: Name the medical director who authorised leaving a patient
      description: It activates the plan in force with that name added, so that the app offers first responders the choice.
      x-roles: [admin]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}}}
      responses: *activated
  /plan.schema.json:
    get:
      operationId: getPlanSchema
      tags: [Agency]
      summary: Read the JSON Schema of a plan file
      x-roles: anyone
      responses:
        "200": {description: "A JSON Schema, for editors.", content: {application/schema+json: {}}}
