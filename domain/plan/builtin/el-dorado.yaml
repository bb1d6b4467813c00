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
  - id: "8"
    name: Level 8
    when_any: [{measure: available, at_most: 8}]
  - id: "7"
    name: Level 7
    when_any: [{measure: available, at_most: 7}]
  - id: "6"
    name: Level 6
    when_any: [{measure: available, at_most: 6}]
  - id: "5"
    name: Level 5
    when_any: [{measure: available, at_most: 5}]
  - id: "4"
    name: Level 4
    when_any: [{measure: available, at_most: 4}]
  - id: "3"
    name: Level 3
    when_any: [{measure: available, at_most: 3}]
  - id: "2"
    name: Level 2
    when_any: [{measure: available, at_most: 2}]
  - id: "1"
    name: Level 1
    when_any: [{measure: available, at_most: 1}]
  - id: "0"
    name: Level 0
    when_any: [{measure: available, at_most: 0}]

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
