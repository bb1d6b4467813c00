paths:
  /notices/settings:
    get:
      operationId: getNoticeSettings
      tags: [Notices]
      summary: Read the channels' settings, without their secrets
      x-roles: [admin]
      responses: &settings
        "200":
          description: The settings.
          content:
            application/json:
              schema:
                type: object
                required: [mail, gateway, webhooks, push]
                properties:
                  mail: {allOf: [{$ref: MailSettings}], required: [host, port, security, user, from, authority, has_secret]}
                  gateway: {allOf: [{$ref: GatewaySettings}], required: [url, user, from, has_secret]}
                  webhooks: {type: array, items: {allOf: [{$ref: WebhookSettings}], required: [has_secret]}}
                  push: {allOf: [{$ref: PushSettings}], required: [subject, hosts]}
    post:
      operationId: setNoticeSettings
      tags: [Notices]
      summary: Replace the sections of the settings that are given
      description: It takes 64 KiB. A drill refuses it.
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                mail: {$ref: MailSettings}
                gateway: {$ref: GatewaySettings}
                webhooks: {type: array, maxItems: 10, items: {$ref: WebhookSettings}}
                push: {$ref: PushSettings}
      responses: *settings
  /notices/test:
    post:
      operationId: sendTestNotice
      tags: [Notices]
      summary: Queue a test, to be tried once
      description: It is mail or a text to `address`, a call to every webhook, or a push to the caller's device.
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [by], properties: {by: {$ref: Channel}, address: {type: string}}}
      responses:
        "200": {$ref: "#/components/responses/Done"}
  /notices/deliveries:
    get:
      operationId: listDeliveries
      tags: [Notices]
      summary: Read the newest failures and other deliveries
      x-roles: [admin]
      x-problems: [400 invalid]
      parameters: [{$ref: "#/components/parameters/limit"}]
      responses:
        "200":
          description: The deliveries.
          content:
            application/json:
              schema:
                type: object
                required: [failing, failures, recent]
                properties:
                  failing: {type: integer, description: "Every failure, and those being retried. The lists hold only the newest."}
                  failures: {type: array, items: {$ref: Delivery}}
                  recent: {type: array, items: {$ref: Delivery}}
  /notices/retry:
    post:
      operationId: retryDeliveries
      tags: [Notices]
      summary: Try failed deliveries again
      x-roles: [admin]
      requestBody: &failure
        required: true
        content:
          application/json:
            schema: {type: object, properties: {id: {type: integer, description: "One delivery. By default, every failure."}}}
      responses: &counted
        "200":
          description: How many it applied to.
          content: {application/json: {schema: {type: object, required: [count], properties: {count: {type: integer}}}}}
  /notices/dismiss:
    post:
      operationId: dismissDeliveries
      tags: [Notices]
      summary: Give up on failed deliveries
      x-roles: [admin]
      requestBody: *failure
      responses: *counted
components:
  schemas:
    Channel: {type: string, enum: [mail, text, webhook, push]}
    MailSettings:
      type: object
      properties:
        host: {type: string, description: "Empty while mail is off."}
        port: {type: integer}
        security: {type: string, enum: [starttls, tls, none]}
        user: {type: string}
        secret: &secret
          description: Never given back. Left empty in a change, it is kept so long as it would go to the same place.
          type: string
          writeOnly: true
        has_secret: &hasSecret {type: boolean, readOnly: true}
        from: {type: string}
        authority: {type: string, description: "A PEM certificate to trust in place of the public ones."}
    GatewaySettings:
      type: object
      properties:
        url: {type: string, description: "Empty while the gateway is off."}
        user: {type: string}
        secret: *secret
        has_secret: *hasSecret
        from: {type: string}
    WebhookSettings:
      description: The address is https, and the secret has 16 characters or more.
      type: object
      required: [url]
      properties:
        url: {type: string}
        secret: *secret
        has_secret: *hasSecret
    PushSettings:
      type: object
      properties:
        subject: {type: string, description: "A mail address or https URL at which a push service can reach the agency. Empty while push is off."}
        hosts: {type: array, items: {type: string}, description: "The push services that may be sent to. `*.` stands for any subdomain."}
    Delivery:
      type: object
      required: [id, channel, to, subject, state, attempts, created, can_retry]
      properties:
        id: {type: integer}
        channel: {$ref: Channel}
        to: {type: string}
        subject: {type: string}
        state: {type: string, enum: [waiting, sent, failed, dropped], description: "One that is dropped was no longer wanted."}
        attempts: {type: integer}
        cause: {type: string}
        created: {$ref: Instant}
        next_try: {$ref: Instant}
        can_retry: {type: boolean}
