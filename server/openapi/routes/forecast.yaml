paths:
  /forecast:
    get:
      operationId: getForecast
      tags: [Reports]
      summary: Estimate how many committed units will clear soon
      x-roles: [chief, officer, dispatcher]
      responses:
        "200":
          description: The estimate, and what it was learnt from.
          content:
            application/json:
              schema:
                type: object
                required: [at, minutes, committed, estimate, learnt_from, needed, days]
                properties:
                  at: {$ref: Instant}
                  minutes: {type: number, description: "How far ahead it looks."}
                  committed: {type: integer}
                  estimate:
                    description: Null while `learnt_from` is below `needed`. `low` to `high` is the 80% range.
                    type: [object, "null"]
                    required: [likely, low, high]
                    properties: {likely: {type: integer}, low: {type: integer}, high: {type: integer}}
                  learnt_from: {type: integer, description: "Jobs in the last `days`."}
                  needed: {type: integer}
                  days: {type: integer}
  /whatif:
    get:
      operationId: getReplayChoices
      tags: [Reports]
      summary: Read the defaults and limits of a replay
      x-roles: [chief, officer]
      responses:
        "200":
          description: The defaults and limits.
          content:
            application/json:
              schema:
                type: object
                required: [fleet, cap_minutes, plans, max_bytes, max_rows]
                properties:
                  fleet: {type: integer}
                  cap_minutes: {type: number}
                  plans:
                    description: The built-in plans that differ from the one in force.
                    type: array
                    items: {type: object, required: [value, label], properties: {value: {type: string}, label: {type: string}}}
                  max_bytes: {type: integer}
                  max_rows: {type: integer}
    post:
      operationId: replayFile
      tags: [Reports]
      summary: Replay a past file, as it was and with changes
      description: One runs at a time, and nothing is kept.
      x-roles: [chief, officer]
      x-problems: [429 busy]
      requestBody:
        description: One line of JSON, which is `ReplayChoices`, and then a CAD export or a log.
        required: true
        content: {application/octet-stream: {x-first-line: {$ref: ReplayChoices}}}
      responses:
        "200":
          description: The report, or a question that the file does not settle.
          content:
            application/json:
              schema:
                oneOf:
                  - type: object
                    required: [report, html]
                    properties:
                      report: {$ref: Replay}
                      html: {type: string, description: "The same, as a page to keep."}
                  - type: object
                    required: [question]
                    properties:
                      question: {$ref: ReplayQuestion}
components:
  schemas:
    ReplayChoices:
      description: Each that is left out takes the agency's own value, or the usual one.
      type: object
      properties:
        name: {type: string, description: "The file's name."}
        fleet: {type: integer, minimum: 1, maximum: 10000}
        zone: {type: string, examples: [America/Chicago]}
        map: {type: string, description: "YAML, from our field names to the file's columns."}
        more_units: {type: integer, minimum: 1, maximum: 10000, description: "By default, a tenth of the fleet."}
        cap_minutes: {type: integer, minimum: 1, maximum: 1440, description: "A cap on hospital turnaround."}
        other_plan: {type: string, description: "A built-in plan's name, or a plan's YAML."}
    ReplayQuestion:
      description: Answer it with a line of `map`, under `setting`.
      type: object
      required: [setting, problem, options]
      properties: {setting: {type: string}, problem: {type: string}, options: {type: array, items: {type: string}}}
    Replay:
      description: Made to be shown. Each `path` and `mark` is SVG, in a box 240 wide and 100 high.
      type: object
      required: [file, subject, period, findings, scenarios, charts, hospital_note, assumptions, notes]
      properties:
        file: {type: string}
        subject: {type: string}
        period: {type: string}
        findings: {$ref: Sentences}
        cautions: {$ref: Sentences}
        scenarios:
          type: array
          items:
            type: object
            required: [name, raised, meaning, saving, levels, ticks]
            properties:
              name: {type: string}
              raised: {type: string}
              meaning: {type: string}
              saving: {type: string}
              levels:
                type: array
                items:
                  type: object
                  required: [name, tone, hours, saving, path]
                  properties:
                    name: {type: string}
                    tone: {type: string, enum: [ok, warn, high, danger, extreme]}
                    hours: {type: string}
                    saving: {type: string}
                    path: {type: string}
              ticks: &ticks {type: array, items: {type: string}, description: "The labels of the time axis."}
        charts:
          type: array
          items:
            type: object
            required: [title, note, top, path, mark, ticks]
            properties:
              title: {type: string}
              note: {type: string}
              top: {type: string}
              path: {type: string}
              mark: {type: string}
              ticks: *ticks
        hospital_note: {type: string}
        hospitals:
          type: array
          items:
            description: "`median` and `p90` are the lengths of bars, in percent."
            type: object
            required: [name, lost, figures, median, p90]
            properties: {name: {type: string}, lost: {type: string}, figures: {type: string}, median: {type: number}, p90: {type: number}}
        assumptions: {$ref: Sentences}
        columns:
          description: The column that each field was read from.
          type: array
          items: {type: object, required: [field, column], properties: {field: {type: string}, column: {type: string}}}
        notes: {$ref: Sentences}
        warnings: {$ref: Sentences}
