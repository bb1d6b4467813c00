# Merced County, California: a reading of Policy 430.00 (2022). The county has not reviewed it.
name: Merced County
time_zone: America/Los_Angeles

# The policy says only that low-priority calls wait during a surge. Both times here are our choice.
low_priority:
  patterns: [BLS0]
  grace: 2m

levels:
  - id: normal
    name: Normal
    summary: No low-priority call is being held.

  - id: surge
    name: Surge
    summary: Low-priority calls are waiting for an ambulance.
    when_any:
      - {measure: low_priority_held, at_least: 1}
    leave: {quiet_for: 15m}
    crew:
      - First responders may be sent to triage a low-priority call.
      - First responders may suggest another way to transport a higher-priority patient.
    tasks:
      - id: send-to-triage
        role: dispatcher
        who: EMS dispatch center
        do: Decide whether to send first responders to triage the low-priority calls that are waiting.
        show: [pending]
        within: 5m
      - id: tell-responders
        role: dispatcher
        who: EMS dispatch center
        do: >-
          When you reassign an incoming ambulance, tell the responders at the scene, with the next unit and its ETA if
          you can.
      - id: other-transport
        role: officer
        who: EMS agency administrator
        do: Weigh any other transport that first responders suggest for a higher-priority call, closest first.
        show: [pending, fleet]

first_responders:
  may_leave: true

dispatch:
  offers: [{pattern: BLS0, from_level: surge, unit: suppression}]
