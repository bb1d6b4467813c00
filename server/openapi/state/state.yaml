components:
  schemas:
    Sections:
      description: |
        The parts of the state. The boards are officers, chiefs and dispatchers. None holds patient text. A finished
        thing leaves 12 hours after the last record about it arrived, and an incident after one hour.
      type: object
      properties:
        level: {$ref: Level}
        plan: {$ref: Plan}
        roster:
          description: What is in use. The retired are left out.
          type: object
          required: [units, stations, hospitals]
          properties:
            units: {type: array, items: {$ref: RosterUnit}}
            stations: {type: array, items: {$ref: RosterPlace}}
            hospitals: {type: array, items: {$ref: RosterPlace}}
        alert:
          description: The county-wide hospital alert, in force only while `until` is in the future.
          type: object
          properties:
            until: {$ref: Instant}
            by: {type: string}
        units: {type: array, items: {$ref: Unit}, description: "All for the boards, admins and feeds; a crew's own."}
        hospitals: {type: array, items: {$ref: Hospital}, description: "A hospital's own; all for every other role."}
        patients:
          description: All for the boards; those that a crew had or is offered; a hospital's inbound and waiting.
          type: array
          items: {$ref: Patient}
        handoffs: {type: array, items: {$ref: Handoff}, description: "All for the boards; those that a crew is party to."}
        incidents: {type: array, items: {$ref: Incident}, description: "All for the boards and feeds; those that a crew was sent to."}
        bays: {type: array, items: {$ref: Bay}, description: "For the boards."}
        stations: {type: array, items: {$ref: StationReport}, description: "All for the boards; a crew's own."}
        tasks: {type: array, items: {$ref: Task}, description: "All for officers; for others, their role's."}
        reports: {type: array, items: {$ref: OwedReport}, description: "All for the boards; a crew's own and its unit's."}
        inbox:
          description: |
            For officers, at most 500, of which one author's take at most 50: those that wait before those answered, and
            then the newest. For others, 50 of their own records. `GET /inbox` has them all.
          type: array
          items: {$ref: InboxItem}
        inbox_total: {type: integer, description: "For officers: how many items `GET /inbox` has, loose ends included."}
        inbox_waiting: {type: integer, description: "For officers: how many of those wait for an answer, and are not loose ends."}
        loose_ends: {$ref: LooseCounts, description: "For officers."}
        clock: {$ref: ClockStatus, description: "For officers and admins."}
        set_aside: {type: integer, description: "For officers and admins: how many stored records the server cannot read or apply. Each is an inbox item."}
    State:
      description: All that one caller may see. A list that is not for its role is empty.
      required: [level, plan, roster, alert, units, hospitals, patients, handoffs, incidents, bays, stations, tasks, reports, inbox]
      allOf:
        - $ref: Sections
        - type: object
          required: [seq, cursor, server_time, drill, me]
          properties:
            seq: &seq {type: integer, description: "The log position that this includes. A record whose receipt has a greater `seq` is not in it yet."}
            cursor: &cursor {type: string, description: "That position's cursor. A sender takes its own only from `POST /sync`."}
            server_time: {$ref: Instant}
            drill: {type: boolean, description: "True under `surgeline demo`."}
            me:
              type: object
              required: [id, name, role]
              properties:
                id: {type: string}
                name: {type: string}
                role: {$ref: Role}
                unit: {type: string, description: "The unit that a crew is signed on to."}
                hospital: {type: string}
    Change:
      description: What one or more commits changed. An entity in a list replaces the one with its `id`, and any other section is replaced whole.
      allOf:
        - $ref: Sections
        - type: object
          required: [seq, cursor]
          properties:
            seq: *seq
            cursor: *cursor
            removed:
              description: The ids that have left the caller's view, by section.
              type: object
              properties:
                units: {$ref: Ids}
                hospitals: {$ref: Ids}
                patients: {$ref: Ids}
                handoffs: {$ref: Ids}
                incidents: {$ref: Ids}
                bays: {$ref: Ids}
                stations: {$ref: Ids}
                tasks: {$ref: Ids}
                reports: {$ref: Ids}
                inbox: {$ref: Ids}
    Level:
      type: object
      required: [id, name, since, target, explanation, figures, reviewed, warnings]
      properties:
        id: {type: string}
        name: {type: string}
        since: {$ref: Instant}
        target: {type: string, description: "The level that the figures support."}
        explanation: {type: string, examples: ["Level II since 14:05: 48 of 59 committed (81%). Level III at 16:05 if this holds."]}
        figures: {$ref: Figures}
        next: {$ref: LevelAt, description: "What a timer will bring if the figures hold."}
        review_due: {$ref: Instant}
        hold:
          description: An officer's `level.set`, while it holds.
          type: object
          required: [by, reason, until, target]
          properties:
            by: {type: string}
            reason: {type: string}
            until: {$ref: Instant}
            target: {type: string, description: "What the figures supported when it was set."}
        reviewed: {$ref: Instant, description: "The last level change or review."}
        proposed: {type: string, description: "A rise that waits for an officer's `level.confirmed`."}
        acknowledge_from: {$ref: Instant, description: "A unit has acknowledged if its `level_seen` is this level or higher, and not before this."}
        feed_quiet: {type: boolean, description: "The CAD link has gone silent, which one of the warnings says."}
        warnings: {$ref: Sentences}
    LevelAt:
      type: object
      required: [level, at]
      properties:
        level: {type: string}
        at: {$ref: Instant}
