paths:
  /report:
    get:
      operationId: getReport
      tags: [Reports]
      summary: Read the report for a period
      x-roles: &readers [chief, officer]
      x-problems: [400 invalid]
      parameters: &period
        - {name: from, in: query, description: "The first day, in agency time. By default the period is 14 days; it may be 3,660.", schema: {type: string, format: date}}
        - {name: to, in: query, description: "The last day. By default, today.", schema: {type: string, format: date}}
        - {name: section, in: query, description: "By default, every section.", schema: {$ref: ReportSectionId}}
      responses:
        "200":
          description: The report. Every time in it is already written in agency time.
          content: {application/json: {schema: {$ref: Report}}}
  /report.csv:
    get:
      operationId: getReportCsv
      tags: [Reports]
      summary: Download the report as CSV
      x-roles: *readers
      x-problems: [400 invalid]
      parameters: *period
      responses:
        "200": {description: "The report's tables.", content: {text/csv: {}}}
  /report.xlsx:
    get:
      operationId: getReportWorkbook
      tags: [Reports]
      summary: Download the report as a workbook
      x-roles: *readers
      x-problems: [400 invalid, 413 too_large]
      parameters: *period
      responses:
        "200": {description: "The report's tables.", content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
  /report.pdf:
    get:
      operationId: getReportPdf
      tags: [Reports]
      summary: Download the report to print
      x-roles: *readers
      x-problems: [400 invalid, 413 too_large]
      parameters: *period
      responses:
        "200": {description: "The report.", content: {application/pdf: {}}}
  /trend:
    get:
      operationId: getTrend
      tags: [Reports]
      summary: Read the figures since the last review
      description: It covers the last hour at least, and a day at most.
      x-roles: [chief, officer, dispatcher]
      responses:
        "200":
          description: Each sample holds until the next, and the last is now.
          content:
            application/json:
              schema:
                type: object
                required: [samples]
                properties:
                  samples:
                    type: array
                    items: {allOf: [{$ref: Figures}, {type: object, required: [at], properties: {at: {$ref: Instant}}}]}
components:
  schemas:
    ReportSectionId: {type: string, enum: [levels, hospitals, handoffs, held, departures, transfers, owed, exceptions, episodes]}
    Report:
      type: object
      required: [title, about, from, to, drill, sections]
      properties:
        title: {type: string}
        about: {type: string}
        from: {type: string, format: date}
        to: {type: string, format: date}
        drill: {type: boolean}
        sections:
          type: array
          items:
            type: object
            required: [id, title, summary, method, left_out]
            properties:
              id: {$ref: ReportSectionId}
              title: {type: string}
              summary: {type: string}
              figures:
                type: array
                items: {type: object, required: [label, value], properties: {label: {type: string}, value: {type: string}}}
              tables: {type: array, items: {$ref: ReportTable}}
              parts:
                type: array
                items:
                  type: object
                  required: [title, summary, tables]
                  properties: {title: {type: string}, summary: {type: string}, tables: {type: array, items: {$ref: ReportTable}}}
              method: {type: string, description: "How its figures are worked out."}
              left_out: {type: string, description: "What they do not count, and why."}
    ReportTable:
      type: object
      required: [title, columns, rows]
      properties:
        title: {type: string}
        columns:
          type: array
          items:
            type: object
            required: [name]
            properties: {name: {type: string}, numeric: {type: boolean}, places: {type: integer}}
        rows:
          description: A number is already rounded for its column, and null is not known.
          type: array
          items: {type: array, items: {type: [string, number, "null"]}}
        chart:
          description: A bar for each row, named by its first cell, stacking these columns.
          type: object
          required: [title, columns]
          properties: {title: {type: string}, columns: {type: array, items: {type: integer}}, over_time: {type: boolean}}
        total: {type: boolean, description: "The last row sums up the rest."}
