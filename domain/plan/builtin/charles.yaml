# Charles County, Maryland: a reading of SOP 401.02 (2020). The county has not reviewed it.
name: Charles County
time_zone: America/New_York

levels:
  - id: "1"
    name: Level 1
    summary: Normal operations.

  # A driver-only unit is not available.
  - id: "2"
    name: Level 2
    summary: Two or fewer staffed transport units are free.
    when_any:
      - {measure: available, at_most: 2}
    leave: {quiet_for: 90m}
    # The procedure has the lieutenant and the medical duty officer agree on the rise. To wait for an officer, add:
    # confirm: true
    crew:
      - If you are driver-only, tell Communications that you can pair with an ALS chase unit.
      - If you are an ALS chase unit, expect to crew a driver-only ambulance.
      - Mutual aid goes out for Echo calls only.
    notify:
      - {list: county-wide, say: "Charles County is short of ambulances, and is at {level}."}
      - {list: ems-chiefs, say: "For the assistant chief of EMS operations and the volunteer EMS chief: the county is at {level}."}
    tasks:
      - id: agree-level
        role: officer
        who: Medical duty officer
        do: Go over the move to Level 2 with the Communications lieutenant.
        show: [fleet]
        within: 5m
      - id: announce-level-2
        role: dispatcher
        who: Communications lieutenant
        do: Alert every company by radio and all-call.
        say: "All companies: Charles County is now at {level}, limited EMS resource operations."
        within: 2m
      - id: tell-chiefs
        role: dispatcher
        who: Communications lieutenant
        do: Make sure that the assistant chief of EMS operations and the volunteer EMS chief know.
        within: 10m
      - id: echo-only
        role: dispatcher
        who: Communications lieutenant
        do: Suspend EMS mutual aid, except for Echo calls when a unit is free.
      - id: pair-units
        role: dispatcher
        who: Communications lieutenant
        do: Pair each driver-only unit with an ALS chase unit, to make one transport unit.
        show: [driver_only]
      - id: company-status
        role: chief
        who: Company officers
        do: Tell Communications what your company can staff. If you cannot, the next station due is alerted.
        show: [out_of_service]
      - id: staff-reserves
        role: officer
        who: Medical duty officer
        do: Put any reserve transport unit in service, crewed by qualified administrative staff.
        show: [out_of_service]
      - id: go-to-hospital
        role: officer
        who: Medical duty officer
        do: Go to Charles Regional, and turn units over.
        show: [hospitals]
    on_leaving:
      notify:
        - {list: county-wide, say: "Charles County is back at {level}, normal EMS operations."}
      tasks:
        - id: announce-level-1
          role: dispatcher
          who: Communications lieutenant
          do: Alert every company by radio and all-call, and resume mutual aid.
          say: "All companies: Charles County is back at {level}, normal EMS operations."
          within: 2m

# The procedure says half the units "in service". We take that to mean available.
watches:
  - id: upstaffing
    name: Upstaffing alert
    when_any:
      - {measure: available_percent, at_most: 50}
    quiet_for: 30m # Our choice: half an hour above the mark ends an episode.
    notify:
      - {list: county-wide, say: Half or fewer of the staffed ambulances are free. Staff up if you can.}
    tasks:
      - id: upstaffing-alert
        role: dispatcher
        who: Communications lieutenant
        do: Send the upstaffing alert to the mobile data terminals.
        show: [fleet]
        within: 5m

hospitals:
  prompts:
    - {from_level: "2", units: 1, say: The medical duty officer goes to the hospital to turn units over.}

dispatch:
  driver_only: {after: 5m, pair_from: "2"}

mutual_aid:
  limits: [{from_level: "2", only: [echo]}]
