paths:
  /auth/second-factor:
    post:
      operationId: passSecondFactor
      tags: [Signing in]
      summary: Finish an admin's sign-in with a code from an authenticator app, or a recovery code
      x-roles: anyone
      x-problems: [401 bad_code, 429 slow_down]
      requestBody: &answer
        required: true
        content:
          application/json:
            schema: {type: object, required: [challenge, code], properties: {challenge: {type: string}, code: {type: string}}}
      responses:
        "200": {$ref: "#/components/responses/SignedIn"}
  /second-factor:
    get:
      operationId: getSecondFactor
      tags: [People]
      summary: Read whether the caller has a second factor, and whether admins must
      x-roles: [admin]
      responses:
        "200":
          description: How it stands.
          content:
            application/json:
              schema:
                type: object
                required: [enrolled, recovery_codes_left, required, without]
                properties:
                  enrolled: {type: boolean}
                  recovery_codes_left: {type: integer}
                  required: {type: boolean}
                  without: {type: array, items: {type: string}, description: "The names of the admins who have none."}
  /second-factor/begin:
    post:
      operationId: beginSecondFactor
      tags: [People]
      summary: Start setting up the caller's second factor
      x-roles: [admin]
      requestBody: &proof
        required: true
        content:
          application/json:
            schema: {type: object, properties: {code: {type: string, description: "From the second factor that the caller has, if any."}}}
      responses:
        "200":
          description: The secret, for `POST /second-factor/confirm` to prove.
          content: {application/json: {schema: {allOf: [{$ref: Challenge}], required: [secret, uri]}}}
  /second-factor/confirm:
    post:
      operationId: confirmSecondFactor
      tags: [People]
      summary: Finish setting it up, with its first code
      x-roles: [admin]
      requestBody: *answer
      responses:
        "200":
          description: The recovery codes, given only this once. Each works once.
          content:
            application/json:
              schema: {type: object, required: [recovery_codes], properties: {recovery_codes: {type: array, items: {type: string}}}}
  /second-factor/remove:
    post:
      operationId: removeSecondFactor
      tags: [People]
      summary: Remove the caller's second factor
      x-roles: [admin]
      requestBody: *proof
      responses: &done
        "200": {$ref: "#/components/responses/Done"}
  /second-factor/policy:
    post:
      operationId: requireSecondFactor
      tags: [People]
      summary: Set whether every admin must have one
      x-roles: [admin]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [required], properties: {required: {type: boolean}}}}}
      responses: *done
components:
  schemas:
    Challenge:
      description: With `secret` and `uri`, the second factor is to be set up first.
      type: object
      required: [challenge]
      properties:
        challenge: {type: string}
        secret: {type: string, description: "The TOTP secret, to be typed."}
        uri: {type: string, description: "The same, for a QR code."}
