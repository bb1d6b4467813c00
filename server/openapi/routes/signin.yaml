paths:
  /auth/setup:
    post:
      operationId: setUp
      tags: [Signing in]
      summary: Make the first admin, and sign in
      x-roles: anyone
      x-problems: [401 bad_code, 409 name_taken, 429 slow_down]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code, user, password]
              properties:
                code: {type: string, description: "From the link that `surgeline init` prints, `/#setup=CODE`."}
                user: {$ref: Id}
                name: {type: string, maxLength: 64}
                password: {$ref: Password}
                role: {type: string, description: "Ignored: the first account is always an admin."}
      responses: &signedIn
        "200": {$ref: "#/components/responses/SignedIn"}
        "202": {$ref: "#/components/responses/Challenged"}
  /auth/login:
    post:
      operationId: logIn
      tags: [Signing in]
      summary: Sign a device in with a password
      x-roles: anyone
      x-problems: [401 bad_login, 429 slow_down]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user, password]
              properties:
                user: {type: string}
                password: {type: string}
      responses: *signedIn
  /auth/enrol:
    post:
      operationId: enrol
      tags: [Signing in]
      summary: Sign a phone in with a one-time code
      x-roles: anyone
      x-problems: [401 bad_code, 429 slow_down]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [code], properties: {code: {type: string}}}}}
      responses: *signedIn
  /auth/refresh:
    post:
      operationId: refresh
      tags: [Signing in]
      summary: Exchange a refresh token for a new pair
      description: The token just replaced still gives the same successor, since its reply may have been lost. An older one ends the device's sign-in.
      x-roles: anyone
      x-problems: [401 bad_token]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [refresh_token], properties: {refresh_token: {type: string}}}}}
      responses:
        "200": {$ref: "#/components/responses/SignedIn"}
  /auth/logout:
    post:
      operationId: logOut
      tags: [Signing in]
      summary: End this device's sign-in
      x-roles: [crew, chief, officer, dispatcher, hospital, admin, feed]
      responses:
        "200": {$ref: "#/components/responses/Done"}
components:
  responses:
    SignedIn:
      description: The device is signed in.
      content: {application/json: {schema: {$ref: Session}}}
    Challenged:
      description: An admin must still pass `POST /auth/second-factor`.
      content: {application/json: {schema: {$ref: Challenge}}}
  schemas:
    Password: {type: string, minLength: 10, maxLength: 256, writeOnly: true}
    Session:
      type: object
      required: [access_token, expires_in, refresh_token, account]
      properties:
        access_token: {type: string}
        expires_in: {type: integer, description: "Seconds."}
        refresh_token: {type: string}
        account: {$ref: Account}
        handoff_key: {type: string, contentEncoding: base64, description: "For crews only: the key of the codes that they exchange with no signal."}
        recovery_codes: {type: array, items: {type: string}, description: "Given once, by the sign-in that sets up a second factor."}
    Account:
      type: object
      required: [id, user, name, role]
      properties:
        id: {type: string}
        user: {type: string, description: "What is typed at sign-in."}
        name: {type: string, description: "What others see."}
        role: {$ref: Role}
        hospital: {type: string}
