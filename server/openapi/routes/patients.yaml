paths:
  /patients/{id}:
    get:
      operationId: getPatient
      tags: [Patients]
      summary: Read a patient with the short form
      description: For officers, the destination hospital, and the crews that had the patient.
      x-roles: &readers [crew, officer, hospital]
      x-problems: [404 not_found]
      parameters: &id [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: The patient.
          content:
            application/json:
              schema:
                allOf:
                  - $ref: Patient
                  - type: object
                    required: [form]
                    properties:
                      form: {anyOf: [{$ref: ShortForm}, {type: "null"}]}
                      received_by: {type: string}
                      signature: {type: string}
                      erased: {$ref: Erased}
  /patients/{id}/sheet.pdf:
    get:
      operationId: printPatient
      tags: [Patients]
      summary: Print a patient's short form
      description: For those who may read the patient.
      x-roles: *readers
      x-problems: [404 not_found, 404 no_short_form, 410 erased]
      parameters: *id
      responses:
        "200": {description: "A sheet to print.", content: {application/pdf: {}}}
  /patients/{id}/nemsis.xml:
    get:
      operationId: exportResponse
      tags: [Patients]
      summary: Export one unit's part in a patient's care, as a NEMSIS draft
      x-roles: [crew, officer]
      x-problems: &nemsisProblems [400 invalid, 404 not_found, 409 no_agency_ids, 409 not_in_service, 409 no_dispatch_time, 409 no_response_mode, 410 erased]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: unit, in: query, description: "By default, the unit that transported the patient.", schema: {type: string}}
        - &dispatched {name: dispatched, in: query, description: "The time of dispatch, where none was recorded.", schema: {$ref: Instant}}
        - &mode {name: mode, in: query, description: "The response mode, where none was recorded.", schema: {type: string, enum: [emergent, non_emergent]}}
      responses: &draft
        "200": {description: "A NEMSIS 3.5.1 EMSDataSet.", content: {application/xml: {}}}
  /departures/{id}/nemsis.xml:
    get:
      operationId: exportDeparture
      tags: [Patients]
      summary: Export a first responder's departure, as a NEMSIS draft
      x-roles: [crew, officer]
      x-problems: *nemsisProblems
      parameters:
        - {name: id, in: path, required: true, description: "The id of the `responder.departed` record.", schema: {type: string}}
        - *dispatched
        - *mode
      responses: *draft
  /incidents/{id}:
    get:
      operationId: getIncident
      tags: [Patients]
      summary: Read a call's location
      description: A crew must have been sent to it.
      x-roles: [crew, chief, officer, dispatcher]
      x-problems: [404 not_found]
      parameters: *id
      responses:
        "200":
          description: The call's text.
          content:
            application/json:
              schema:
                type: object
                required: [id, location]
                properties:
                  id: {type: string}
                  location_rev: {type: string}
                  location: {type: string, description: "Empty if none was given."}
                  patient_location: {type: string, description: "Where a first responder left the patient."}
                  phone: {type: string}
                  rested: {type: boolean, description: "No record has named the number for over 12 hours, so an opening would start a new call."}
                  notes:
                    description: Not for crews. The note of each call back to the caller, by its record's id.
                    type: object
                    additionalProperties: {type: string}
                  erased: {$ref: Erased}
components:
  schemas:
    Erased: {type: boolean, description: "Present once the agency's retention period has erased its patient text."}
