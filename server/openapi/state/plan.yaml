components:
  schemas:
    Plan:
      description: The parts of the plan that a phone needs with no signal.
      type: object
      required: [name, time_zone, levels, handoff, short_form, clocks, diversion_minutes, alert, desk, first_responders]
      properties:
        name: {type: string}
        time_zone: {type: string, examples: [America/New_York]}
        levels:
          description: Least severe first.
          type: array
          items:
            type: object
            required: [id, name, summary, crew]
            properties:
              id: {type: string}
              name: {type: string}
              summary: {type: string}
              rules: {type: array, items: {type: string}, description: "When the level starts and ends, in sentences."}
              crew: {$ref: Sentences, description: "What it asks of a crew, with what lower levels ask."}
        handoff:
          description: Null where the plan has no handoffs between crews.
          type: [object, "null"]
          required: [from_level, capacity, expires_minutes]
          properties:
            from_level: {type: string}
            capacity:
              description: How many patients each type of unit may hold.
              type: object
              required: [als, bls, engine, paramedic_engine, chase, supervisor, bus]
              properties:
                als: {type: integer}
                bls: {type: integer}
                engine: {type: integer}
                paramedic_engine: {type: integer}
                chase: {type: integer}
                supervisor: {type: integer}
                bus: {type: integer}
            expires_minutes: {type: number}
        short_form:
          type: object
          required: [from_level, hide, require, add, report_due_hours]
          properties:
            from_level: {type: string}
            hide: {$ref: Ids}
            require: {$ref: Ids}
            add:
              type: array
              items:
                type: object
                required: [id, label, type]
                properties:
                  id: {type: string}
                  label: {type: string}
                  type: {type: string, enum: [text, number, choice]}
                  options: {type: array, items: {type: string}}
                  required: {type: boolean}
            report_due_hours: {type: number}
        clocks:
          description: Marks on the wait at a hospital, counted from arrival, shortest first.
          type: array
          items:
            type: object
            required: [minutes, label, reminder, until]
            properties:
              minutes: {type: number}
              label: {type: string}
              reminder: {type: string}
              until: {type: string, enum: [transfer, available, clear], description: "It stops applying once this has happened."}
        diversion_minutes: {type: number}
        alert:
          description: Null where the plan has no county-wide hospital alert.
          type: [object, "null"]
          required: [name, from_level, minutes]
          properties:
            name: {type: string}
            from_level: {type: string}
            minutes: {type: number}
        desk:
          type: object
          required: [transfers, reports_crews, crew_size, mutual_aid, aid_checklist, aid_partners]
          properties:
            transfers: {type: boolean}
            reports_crews: {type: boolean, description: "Whether stations report their crews."}
            crew_size: {type: integer, description: "How many qualified people make a crew."}
            mutual_aid: {type: boolean}
            aid_checklist: {$ref: Sentences}
            aid_partners: {$ref: Ids}
            post_within_minutes: {type: number, description: "Present where the plan posts units."}
            confirm_by: {type: string, description: "Present where each unit's status is confirmed daily.", examples: ["08:30"]}
            minimums:
              type: object
              properties:
                als: {$ref: CrewMix}
                bls: {$ref: CrewMix}
                critical_care: {$ref: CrewMix}
        first_responders:
          type: object
          required: [may_leave, medical_director]
          properties:
            may_leave: {type: boolean}
            medical_director: {type: string, description: "Empty until one is named."}
    Task:
      description: One line of a role's checklist.
      type: object
      required: [id, task, group, order, role, do, show, since]
      properties:
        id: {type: string}
        task: {type: string, description: "The plan's id for it."}
        group: {type: string, description: "What brought it: a level, leaving one, or a watch."}
        order: {type: integer}
        role: {$ref: Role}
        who: {type: string, description: "The post that the policy names."}
        do: {type: string}
        say: {type: string, description: "Words to read out."}
        show:
          description: Live facts to have beside it.
          type: array
          items: {type: string, enum: [fleet, out_of_service, recallable, driver_only, hospitals, pending, forecast]}
        since: {$ref: Instant}
        every_minutes: {type: number, description: "Present if it falls due again after each time that it is closed."}
        due: {$ref: Instant}
        closed:
          type: object
          required: [outcome, by, at, record]
          properties:
            outcome: {$ref: TaskOutcome}
            by: {type: string}
            at: {$ref: Instant}
            record: {type: string}
