note: The hospitals, units, stations, calls and patients are all invented.
load: No units left
hospitals:
  - {id: central, name: Drill Central Hospital, lat: 37.33, lon: -120.47, share: 4}
  - {id: west, name: Drill West Hospital, lat: 37.2, lon: -120.75, share: 1}
spiral: {first: 1, stations: 14, lat: 37.26, lon: -120.6, north: 0.14, east: 0.22}
series:
  - {prefix: M, type: als, count: 14, every: 1}
  - {prefix: E, type: engine, count: 7, every: 2}
