paths:
  /accounts:
    get:
      operationId: listPeople
      tags: [People]
      summary: List people, the retired too
      x-roles: [admin]
      responses:
        "200":
          description: Everyone.
          content:
            application/json:
              schema: {type: object, required: [accounts], properties: {accounts: {type: array, items: {$ref: Person}}}}
    post:
      operationId: addPerson
      tags: [People]
      summary: Add a person
      x-roles: [admin]
      x-problems: [409 name_taken]
      requestBody: {required: true, content: {application/json: {schema: {allOf: [{$ref: PersonFields}], required: [user, role]}}}}
      responses:
        "201": &person
          description: The person.
          content: {application/json: {schema: {$ref: Person}}}
  /accounts/{id}:
    post:
      operationId: changePerson
      tags: [People]
      summary: Change the fields given
      description: Any change but to a name ends the person's sign-ins. The last admin cannot be retired or given another role.
      x-roles: [admin]
      x-problems: [404 not_found, 409 name_taken]
      parameters: &id [{name: id, in: path, required: true, schema: {type: string}}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {allOf: [{$ref: PersonFields}, {type: object, properties: {retired: {type: boolean}}}]}
      responses:
        "200": *person
  /accounts/{id}/enrolment:
    post:
      operationId: makeEnrolmentCode
      tags: [People]
      summary: Make a code that signs one phone in as that person
      description: It works once, within 24 hours, and replaces any earlier code of theirs.
      x-roles: [admin]
      x-problems: [400 invalid, 404 not_found]
      parameters: *id
      responses:
        "200":
          description: The code, to be typed or opened as `/#enrol=CODE`.
          content:
            application/json:
              schema: {type: object, required: [code, expires], properties: {code: {type: string}, expires: {$ref: Instant}}}
  /accounts/{id}/sign-out:
    post:
      operationId: signPersonOut
      tags: [People]
      summary: End every sign-in and token of a person, at once
      x-roles: [admin]
      x-problems: [404 not_found]
      parameters: *id
      responses:
        "200": {$ref: "#/components/responses/Done"}
  /devices:
    get:
      operationId: listDevices
      tags: [People]
      summary: List the devices that are signed in
      x-roles: [admin]
      responses:
        "200":
          description: The devices.
          content:
            application/json:
              schema: {type: object, required: [devices], properties: {devices: {type: array, items: {$ref: Device}}}}
  /devices/{id}/revoke:
    post:
      operationId: revokeDevice
      tags: [People]
      summary: End a device's sign-in, at once
      x-roles: [admin]
      x-problems: [404 not_found]
      parameters: *id
      responses:
        "200": {$ref: "#/components/responses/Done"}
  /audit:
    get:
      operationId: listAuditEntries
      tags: [People]
      summary: Read who read which patient text, and who changed what
      x-roles: [admin]
      x-problems: [400 invalid]
      parameters:
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
        - {name: before, in: query, description: "Only entries whose `id` is below this.", schema: {type: integer, minimum: 1}}
        - {name: order, in: query, schema: {type: string, enum: [oldest, newest], default: oldest}}
        - {name: account, in: query, description: "Only what this account did.", schema: {type: string}}
        - {name: action, in: query, description: "Only this action.", schema: {type: string}}
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [entries]
                properties:
                  entries: {type: array, items: {$ref: AuditEntry}}
                  actions: {type: array, items: {type: string}, description: "With `order=newest`, every action in the trail."}
components:
  schemas:
    PersonFields:
      type: object
      properties:
        user: {$ref: Id}
        name: {type: string, maxLength: 64, description: "By default, the user name."}
        role: {$ref: Role}
        hospital: {type: string, maxLength: 64, description: "Needed for the `hospital` role, and dropped for others."}
        password: {$ref: Password}
    Person:
      allOf:
        - $ref: Account
        - type: object
          required: [retired, has_password]
          properties:
            retired: {type: boolean, description: "Nobody can sign in to it. It is kept for the log's sake."}
            has_password: {type: boolean}
    Device:
      type: object
      required: [id, account, name, label, created, refreshed]
      properties:
        id: {type: string}
        account: {type: string}
        name: {type: string, description: "The person's."}
        label: {type: string, examples: [Safari on iPhone, Token]}
        created: {$ref: Instant}
        refreshed: {$ref: Instant}
    AuditEntry:
      type: object
      required: [id, at, account, name, role, action, subject]
      properties:
        id: {type: integer}
        at: {$ref: Instant}
        account: {type: string}
        name: {type: string}
        role: {$ref: AuthorRole}
        action: {type: string}
        subject: {type: string}
