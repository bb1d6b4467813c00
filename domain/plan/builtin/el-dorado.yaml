# El Dorado County, California: a reading of its System Status Management policy (2018).
# The county has not reviewed it.
name: El Dorado County
time_zone: America/Los_Angeles

# The level is the number of medic units available, so lower is worse. It moves at once, both ways.
levels:
  - id: "9"
    name: Level 9
    summary: Nine or more medic units are free.
    crew:
      - When posted, leave at once, give your route, and stay within five minutes of the post.
      - Be available within 10 minutes of reaching a hospital and gone within 30, or tell dispatch why.
      - Give your route when you leave a hospital outside the county.
      - Report a response-time exception, and check your times and mileage after each call.
    tasks:
      - id: confirm-status
        role: dispatcher
        who: Command center duty officer
        do: Confirm the status of the primary and reserve medic units, each day by 08:30.
        every: 24h
        show: [fleet, out_of_service]
  - id: "8"
    name: Level 8
    when_any: [{measure: available, at_most: 8}]
    silent: true # These levels change all day, so phones are not alerted to them.
  - id: "7"
    name: Level 7
    when_any: [{measure: available, at_most: 7}]
    silent: true
  - id: "6"
    name: Level 6
    when_any: [{measure: available, at_most: 6}]
    silent: true
  - id: "5"
    name: Level 5
    when_any: [{measure: available, at_most: 5}]
    silent: true
  - id: "4"
    name: Level 4
    when_any: [{measure: available, at_most: 4}]
    silent: true
    tasks:
      - id: use-medic-51
        role: dispatcher
        who: Command center duty officer
        do: From 09:00 to 21:00, use Medic 51 if Medic 61 is committed.
  - id: "3"
    name: Level 3
    when_any: [{measure: available, at_most: 3}]
    notify:
      - {list: medics, say: "The system is at {level}. Clear as soon as you can."}
    tasks:
      - id: page-medics
        role: dispatcher
        who: Command center duty officer
        do: See that the medics have been paged.
        within: 5m
      - id: call-back
        role: dispatcher
        who: Command center duty officer
        do: >-
          Call back staff for another medic unit if this will last 30 minutes, or if Marshall Hospital is on
          diversion. Ask the closest agency with a reserve unit, give it five minutes, then ask the next, then seek
          mutual aid.
        show: [fleet, hospitals]
        within: 10m
      - id: tell-director
        role: dispatcher
        who: Command center duty officer
        do: If you start a call-back, tell the executive director and the agencies' duty chiefs.
  - id: "2"
    name: Level 2
    when_any: [{measure: available, at_most: 2}]
    tasks:
      - id: post-at-night
        role: dispatcher
        who: Command center duty officer
        do: Post the units that are left by the table, at night too.
        show: [fleet]
        within: 5m
  - id: "1"
    name: Level 1
    when_any: [{measure: available, at_most: 1}]
  - id: "0"
    name: Level 0
    when_any: [{measure: available, at_most: 0}]
    tasks:
      - id: cover-with-51
        role: dispatcher
        who: Command center duty officer
        do: Medic 51 may now be moved up to cover. Decide whether to ask for mutual aid.
        show: [pending]
        within: 5m

hospitals:
  clocks:
    - after: 10m
      until: available
      label: Not yet available
      reminder: Ten minutes here. Go available, or tell dispatch why not.
    - after: 30m
      until: clear
      label: Overdue to clear
      reminder: Thirty minutes here. Clear the hospital, or tell dispatch why not.
