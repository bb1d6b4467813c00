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

first_responders:
  may_leave: true
