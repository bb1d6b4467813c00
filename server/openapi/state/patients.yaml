components:
  schemas:
    Patient:
      description: It has no identity or clinical text. `GET /patients/{id}` has those.
      type: object
      required: [id, holder, unit, incident, care, added_at, arrived_at, transferred_at, chain, contested_by, records]
      properties:
        id: {type: string}
        holder: {type: [string, "null"], description: "The unit that has the patient; null after transfer of care."}
        unit: {type: string, description: "The unit that transported the patient."}
        incident: {type: string}
        care: {$ref: Care}
        acuity: {$ref: Acuity}
        hospital: {type: string}
        added_at: {$ref: Instant}
        arrived_at: {type: [string, "null"], format: date-time}
        transferred_at: {type: [string, "null"], format: date-time}
        worse_at: {$ref: Instant}
        form_rev: {type: string, description: "Changes whenever the short form does; absent while there is none."}
        chain:
          description: Each unit that has held the patient, in order.
          type: array
          items:
            type: object
            required: [unit, at]
            properties:
              unit: {type: string}
              at: {$ref: Instant}
              from: {type: string}
              handoff: {type: string}
              approved_by: {type: string}
              by_radio: {type: boolean}
              settled_by: {type: string}
        contested_by: {$ref: Ids, description: "Other units that say that they took this patient, until an officer settles it."}
        records:
          description: The records behind this, for corrections.
          type: object
          required: [added]
          properties:
            added: {type: string}
            form: {type: string}
            transferred: {type: string}
    Handoff:
      type: object
      required: [id, state, flags, from_unit, to_unit, hospital, patients, since]
      properties:
        id: {type: string}
        state: {type: string, enum: [requested, approved, denied, accepted, declined, cancelled]}
        flags: {$ref: Flags}
        from_unit: {type: string}
        to_unit: {type: string}
        hospital: {type: string}
        patients: {$ref: Ids}
        unnamed: {type: integer, description: "Patients accepted by typed code, whom the giver has yet to name."}
        since: {$ref: Instant, description: "When it entered this state."}
        expires_at: {$ref: Instant}
        expired: {type: boolean, description: "Cancelled because nobody acted in time."}
        decided_by: {type: string}
        approved_by_radio: {type: string}
    OwedReport:
      description: A full report that is owed after a short form or a first responder's departure.
      type: object
      required: [id, unit, incident, due]
      properties:
        id: {type: string}
        unit: {type: string}
        incident: {type: string}
        patient: {type: string}
        due: {$ref: Instant}
        hospital_due: {$ref: Instant, description: "When the hospital must have it."}
        disposition: {type: string}
        filed_at: {$ref: Instant}
    InboxItem:
      description: A record that needs an officer's eye.
      type: object
      required: [id, kind, at, author, author_id, result, flags, title, reasons]
      properties:
        id: {type: string, description: "What `record.amended`, `record.resolved` and `GET /records/{id}` name."}
        kind: {type: string}
        at: {$ref: Instant}
        author: {type: string}
        author_id: {type: string}
        unit: {type: string}
        result: {$ref: Result}
        flags: {$ref: Flags, description: "By what is known now, so they may differ from the receipt's."}
        title: {type: string, description: "What happened, in plain words."}
        reasons: {$ref: Sentences}
        handoff: {type: string}
        dispute:
          description: The patient whose custody is in dispute, and who claims them.
          type: object
          required: [patient, units]
          properties: {patient: {type: string}, units: {$ref: Ids}}
        resolution:
          type: object
          required: [outcome, by, at]
          properties: {outcome: {$ref: Outcome}, by: {type: string}, at: {$ref: Instant}}
        changed: {type: string, enum: [taken_back, corrected], description: "Its author has voided it, or changed what it was flagged for. It still waits for an officer."}
        flags_before: {$ref: Flags, description: "The flags that the change took away. Their sentences stay in `reasons`."}
