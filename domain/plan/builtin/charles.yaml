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
    crew:
      - If you are driver-only, tell Communications that you can pair with an ALS chase unit.
      - If you are an ALS chase unit, expect to crew a driver-only ambulance.
      - Mutual aid goes out for Echo calls only.

hospitals:
  prompts:
    - {from_level: "2", units: 1, say: The medical duty officer goes to the hospital to turn units over.}
