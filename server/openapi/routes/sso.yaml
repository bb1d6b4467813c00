paths:
  /auth/sso/start:
    post:
      operationId: startSingleSignOn
      tags: [Signing in]
      summary: Start a sign-in at the agency's OpenID Connect provider
      x-roles: anyone
      x-problems: [404 not_found, 502 sso_unavailable]
      responses:
        "200":
          description: Send the browser to `url`, and keep `flow` for its return.
          content: {application/json: {schema: {type: object, required: [url, flow], properties: {url: {type: string}, flow: {type: string}}}}}
  /auth/sso/finish:
    post:
      operationId: finishSingleSignOn
      tags: [Signing in]
      summary: Sign in with the `state` and `code` that the provider sent back
      x-roles: anyone
      x-problems: [401 sso_failed, 403 sso_unknown, 404 not_found, 429 slow_down, 502 sso_unavailable]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [flow, state, code]
              properties: {flow: {type: string}, state: {type: string}, code: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/SignedIn"}
        "202": {$ref: "#/components/responses/Challenged"}
  /sso:
    get:
      operationId: getSingleSignOn
      tags: [People]
      summary: Read the provider's settings, and who has come from it
      x-roles: [admin]
      responses: &settings
        "200":
          description: The settings.
          content:
            application/json:
              schema:
                required: [name, issuer, client_id, has_secret, redirect_uri, match_email]
                allOf:
                  - $ref: SingleSignOn
                  - type: object
                    required: [identities]
                    properties:
                      identities:
                        type: array
                        items:
                          type: object
                          required: [subject, account, hint, seen]
                          properties:
                            subject: {type: string}
                            account: {type: string, description: "Empty until they are linked."}
                            hint: {type: string, description: "What the provider calls them."}
                            seen: {$ref: Instant}
    post:
      operationId: setSingleSignOn
      tags: [People]
      summary: Set the provider
      x-roles: [admin]
      requestBody: {required: true, content: {application/json: {schema: {$ref: SingleSignOn}}}}
      responses: *settings
  /sso/links:
    post:
      operationId: linkIdentity
      tags: [People]
      summary: Link someone from the provider to an account
      x-roles: [admin]
      x-problems: [404 not_found]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [subject]
              properties:
                subject: {type: string}
                account: {type: string, description: "The account's id. Empty takes the link away."}
      responses:
        "200": {$ref: "#/components/responses/Done"}
components:
  schemas:
    SingleSignOn:
      type: object
      properties:
        name: {type: string, description: "What the sign-in button calls it."}
        issuer: {type: string, description: "Empty while it is off."}
        client_id: {type: string}
        client_secret:
          description: Never given back. Left empty in a change, it is kept so long as it would go to the same place.
          type: string
          writeOnly: true
        has_secret: {type: boolean, readOnly: true}
        redirect_uri: {type: string, description: "The app's own address."}
        match_email: {type: boolean, description: "Link a newcomer whose verified mail address is the user name of someone who is not an admin."}
