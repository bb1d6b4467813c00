paths:
  /push:
    get:
      operationId: getPushKey
      tags: [Notices]
      summary: Read the key to subscribe to Web Push with
      x-roles: &everyRole [crew, chief, officer, dispatcher, hospital, admin, feed]
      responses:
        "200":
          description: The VAPID public key, empty while push is off.
          content: {application/json: {schema: {type: object, required: [key], properties: {key: {type: string}}}}}
  /push/subscribe:
    post:
      operationId: subscribe
      tags: [Notices]
      summary: Send this device's alerts to a browser
      x-roles: *everyRole
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: A browser's `PushSubscription`, as it writes itself in JSON.
              type: object
              required: [endpoint, keys]
              additionalProperties: true
              properties:
                endpoint: {type: string}
                keys: {type: object, required: [p256dh, auth], properties: {p256dh: {type: string}, auth: {type: string}}}
      responses: &done
        "200": {$ref: "#/components/responses/Done"}
  /push/unsubscribe:
    post:
      operationId: unsubscribe
      tags: [Notices]
      summary: Stop this device's alerts
      x-roles: *everyRole
      responses: *done
  /lists:
    get:
      operationId: listDistributionLists
      tags: [Notices]
      summary: Read the distribution lists, the plan's empty ones too
      x-roles: [admin]
      responses:
        "200":
          description: The lists.
          content:
            application/json:
              schema:
                type: object
                required: [lists]
                properties:
                  lists:
                    type: array
                    items:
                      type: object
                      required: [name, in_plan, members, missing]
                      properties:
                        name: {type: string}
                        in_plan: {type: boolean}
                        members: {type: array, items: {allOf: [{$ref: Recipient}], required: [id, name]}}
                        missing:
                          description: The channels that some member needs and that are not set up.
                          type: array
                          items: {type: string, enum: [mail, text]}
  /lists/import:
    post:
      operationId: importRecipients
      tags: [Notices]
      summary: Import a file of recipients
      description: It adds and changes, and never removes. One bad row stops the whole file.
      x-roles: [admin]
      parameters: [{$ref: "#/components/parameters/fileName"}, {$ref: "#/components/parameters/preview"}]
      requestBody: {description: "Delimited text or a workbook, of 8 MiB at most.", required: true, content: {"*/*": {}}}
      responses:
        "200":
          description: What it did, or would do.
          content: {application/json: {schema: {$ref: Imported}}}
  /recipients:
    post:
      operationId: saveRecipient
      tags: [Notices]
      summary: Add a recipient, or with `id` replace one
      x-roles: [admin]
      x-problems: [404 not_found]
      requestBody: {required: true, content: {application/json: {schema: {$ref: Recipient}}}}
      responses:
        "200":
          description: The recipient as saved.
          content: {application/json: {schema: {allOf: [{$ref: Recipient}], required: [id, name]}}}
  /recipients/{id}/remove:
    post:
      operationId: removeRecipient
      tags: [Notices]
      summary: Remove a recipient
      x-roles: [admin]
      x-problems: [404 not_found]
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses: *done
components:
  schemas:
    Recipient:
      type: object
      required: [list, address, by]
      properties:
        id: {type: integer}
        list: {type: string}
        name: {type: string}
        address: {type: string}
        by:
          description: A text is the short wording, to a phone number or a carrier's mail-to-text address.
          type: string
          enum: [mail, text]
    PushBanner:
      description: What a push holds, once the browser has decrypted it.
      type: object
      required: [title, body, tag, at]
      properties:
        title: {type: string}
        body: {type: string}
        tag: {type: string, description: "A later banner replaces an earlier one with the same tag."}
        at: {$ref: Instant}
