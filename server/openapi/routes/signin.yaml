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
  /auth/password:
    post:
      operationId: changePassword
      tags: [Signing in]
      summary: Change the caller's own password
      description: >-
        The present password counts as a try at signing in. This device stays signed in with the tokens that it has,
        and tokens from `surgeline token` go on working.
      x-roles: [crew, chief, officer, dispatcher, hospital, admin, feed]
      x-problems: [400 wrong_password, 409 no_password]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [password, new_password]
              properties:
                password: {type: string, description: "The present one."}
                new_password: {$ref: Password}
                sign_out_others:
                  type: boolean
                  description: >-
                    Ends the person's other sign-ins, and cancels their enrolment code. Left out, it is true for all but
                    a crew, whose other phone may hold unsent records that would then wait in an officer's review.
      responses:
        "200":
          description: The password is changed.
          content:
            application/json:
              schema:
                type: object
                required: [signed_out, still_signed_in]
                properties:
                  signed_out: {type: integer, description: "How many of the person's other sign-ins were ended."}
                  still_signed_in: {type: integer, description: "How many were left."}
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
