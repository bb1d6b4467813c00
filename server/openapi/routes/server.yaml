paths:
  /about:
    get:
      operationId: getAbout
      tags: [Server]
      summary: Read whose server this is
      x-roles: anyone
      responses:
        "200":
          description: The server.
          content:
            application/json:
              schema:
                type: object
                required: [agency, drill, needs_setup]
                properties:
                  agency: {type: string}
                  drill: {type: boolean}
                  needs_setup: {type: boolean, description: "The first admin is still to be made."}
                  sso: {type: string, description: "What the single sign-on button is called, where there is one."}
  /openapi.json:
    get:
      operationId: getDescription
      tags: [Server]
      summary: Read this description
      x-roles: anyone
      responses:
        "200": {description: "OpenAPI 3.1.", content: {application/json: {}}}
  /healthz:
    servers: [{url: /}]
    get:
      operationId: getHealth
      tags: [Server]
      summary: Ask whether the process answers
      x-roles: anyone
      responses:
        "200": {description: "It does.", content: {text/plain: {}}}
  /readyz:
    servers: [{url: /}]
    get:
      operationId: getReadiness
      tags: [Server]
      summary: Ask whether the server can store records
      description: It answers 503 while the disk is full or failing, and once shutdown has begun.
      x-roles: anyone
      responses:
        "200": {description: "It can.", content: {text/plain: {}}}
  /metrics:
    servers: [{url: /}]
    get:
      operationId: getMetrics
      tags: [Server]
      summary: Read the Prometheus metrics
      description: The token given to `--metrics-token` also opens this route, and no other.
      x-roles: [admin]
      responses:
        "200": {description: "Prometheus's exposition format.", content: {text/plain: {}}}
