components:
  schemas:
    patient.added:
      description: A unit has a patient.
      x-record: fact
      x-roles: &carers [crew, chief, officer]
      type: object
      required: [patient, unit, care]
      properties:
        patient: {$ref: Id, description: "An id made by the author. It is kept in the clear, so it must not identify anyone."}
        unit: {$ref: Id}
        incident: {type: string, maxLength: 64}
        care: {$ref: Care}
        acuity: {$ref: Acuity}
      examples: [{patient: P1, unit: A1, incident: C1, care: bls, acuity: 4}]
    shortform.completed:
      description: The patient's short form, whole. A crew must have had the patient.
      x-record: fact
      x-roles: [crew, officer]
      type: object
      required: [patient, form]
      properties:
        patient: {$ref: Id}
        form: {$ref: ShortForm, x-patient-text: true}
      examples: [{patient: P1, form: {chief_complaint: Fall, age: 81, age_unit: years}}]
    patient.worsened:
      description: The patient now needs ALS care. A crew must have had the patient.
      x-record: fact
      x-roles: *carers
      type: object
      required: [patient]
      properties:
        patient: {$ref: Id}
      examples: [{patient: P1}]
    patient.transferred:
      description: Transfer of care. A crew must have had the patient, and a hospital must be the one that they are bound for.
      x-record: fact
      x-roles: [crew, chief, officer, hospital]
      type: object
      required: [patient, hospital]
      properties:
        patient: {$ref: Id}
        hospital: {$ref: Id}
        received_by: {type: string, x-patient-text: true}
        signature: {type: string, x-patient-text: true, description: "A PNG data URL."}
      examples: [{patient: P1, hospital: H1, received_by: Charge nurse, signature: "data:image/png;base64,iVBORw0KGgo="}]
    custody.settled:
      description: An officer says who holds a patient that two crews claim.
      x-record: fact
      x-roles: [officer]
      type: object
      required: [patient, holder]
      properties:
        patient: {$ref: Id}
        holder: {$ref: Id}
      examples: [{patient: P1, holder: A1}]
    patient.dismissed:
      description: An officer's word that what became of a patient will not be recorded. They leave the boards and the loose ends, with no transfer of care.
      x-record: fact
      x-roles: [officer]
      type: object
      required: [patient]
      properties:
        patient: {$ref: Id}
      examples: [{patient: P1}]
    report.filed:
      description: The full report is in the ePCR. A crew must be the one that owes it.
      x-record: fact
      x-roles: *carers
      type: object
      required: [report]
      properties:
        report: {$ref: Id, description: "Its id in the state's `reports`: a patient's id, or a departure's record id."}
      examples: [{report: P1}]
    ShortForm:
      description: |
        The server checks only `chief_complaint`, and gives the rest back as it was sent, so a reader should not count on
        another program's types. A plan may have the app hide or require any other field.
      type: object
      required: [chief_complaint]
      additionalProperties: true
      properties:
        chief_complaint: {type: string, minLength: 1}
        identity_unknown: {type: boolean}
        last_name: {type: string}
        first_name: {type: string}
        age: {type: number}
        age_unit: {type: string, enum: [years, months, days]}
        birth_date: {type: string, format: date}
        sex: {type: string, enum: [female, male, unknown]}
        priority: {type: integer, enum: [1, 2, 3, 4]}
        onset: {type: string}
        history: {type: string}
        medications: {type: string}
        allergies: {type: string}
        resuscitation: {type: string, enum: [full, dnr, limited, unknown]}
        vitals: {type: array, items: {$ref: Vitals}}
        treatments: {type: string}
        notes: {type: string}
        clinician: {type: string}
        extra:
          description: Answers to the plan's added fields, by field id.
          type: object
          additionalProperties: {type: [string, number]}
    Vitals:
      type: object
      required: [at]
      properties:
        at: {$ref: Instant}
        pulse: {type: number}
        systolic: {type: number}
        diastolic: {type: number}
        respirations: {type: number}
        spo2: {type: number}
        gcs: {type: number}
        glucose: {type: number}
        temperature_c: {type: number}
        pain: {type: number}
