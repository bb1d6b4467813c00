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
        show: [fleet, hospitals, forecast]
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

dispatch:
  codes: {omega: Code 2, alpha: Code 2, bravo: Code 3, charlie: Code 3, delta: Code 3, echo: Code 3}
  miles_per_hour: 30

night: {from: "21:00", until: "09:00"}

posting:
  areas:
    core: {stations: ["25", "48", "49"]}
    west: {stations: ["89", "85", "28"], cover_post: "89", stays: [M28]}
    east: {stations: ["17", "21"]}
    north: {stations: ["61", "74", "51"]}
    south: {stations: ["19"]}
  table:
    "1": [core]
    "2": [core, west]
    "3": [core, west, "21"]
    "4": [core, west, "21", "74"]
    "5": [core, west, "17", "74", "19"]
    "6": [core, west, "17", 61/74, "19", core/west]
    "7": [core, west, "17", 61/74, "19", core/west, core/west]
    "8": [core, west, "17", 61/74, "19", core/west, core/west, west]
    "9": [core, west, "17", "61", "19", core/west, core/west, west, core/west]
  # The table never has more than one unit in the East area, so the policy's "two and two" can only
  # mean the two sides of the county. We count the Core with the east.
  balance: [[west], [core, east]]
  within: 5m
  night: {from_level: "2", units_out: 4, for: 15m}
  standby: {unit: M51, backs_up: M61, day_level: "4"}

# Neither the distance nor the peaks stop a Code 3 transfer. "marshall" is the id to give Marshall Hospital on the roster.
transfers:
  hospital: marshall
  max_miles: 150
  weekday_peaks: [{from: "06:00", until: "09:00"}, {from: "14:00", until: "18:00"}]
  local_units: [M25, M49]
  long: 2h
  notify_declined: [{list: director}]

call_backs:
  from_level: "3"
  lasting: 30m
  hospital: marshall
  wait: 5m
  agencies:
    - {name: El Dorado County Fire, stations: ["25", "28", "17", "21", "74", "19"]}
    - {name: Diamond Springs-El Dorado Fire, stations: ["48", "49"]}
    - {name: Cameron Park Fire, stations: ["89"]}
    - {name: El Dorado Hills Fire, stations: ["85"]}
    - {name: Georgetown Fire, stations: ["61"]}
    - {name: Garden Valley Fire, stations: ["51"]}
  notify: [{list: director}, {list: duty-chiefs}]

mutual_aid: # The duty officer may grant or decline any request.
  partners: [Sacramento Regional Fire]
  checklist:
    - As you leave the county, tell Camino that you are changing to Sacramento's frequency.
    - Call in on channel A2, say that you are available, and go where you are sent.
    - With no 800 MHz radio, first collect the portables at Folsom Station 37. Take them back when released.
    - For any call that you run there, get an incident number from Camino for your report.
    - Once released, come back, and tell Camino that you are available.

staffing:
  confirm_by: "08:30"
  minimums:
    als: {paramedics: 1, emts: 1}
    bls: {emts: 2}
    critical_care: {paramedics: 1, nurses: 1, emts: 1}
