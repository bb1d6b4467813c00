# The hospitals' codes and positions are from the Maryland Institute for Emergency Medical Services Systems.
note: The hospitals are real. The units, station positions, calls and patients are invented.
load: Surge
hospitals:
  - {id: "291", name: Charles Regional, lat: 38.529295, lon: -76.972386, share: 5}
  - {id: "343", name: Southern Maryland Hospital, lat: 38.748866, lon: -76.877159, share: 1}
spiral: {first: 1, stations: 12, lat: 38.5, lon: -76.98, north: 0.13, east: 0.17}
series:
  - {prefix: A, type: bls, count: 8, every: 1}
  - {prefix: M, type: als, count: 4, from: 8, every: 1}
  - {prefix: E, type: engine, count: 4, every: 3}
  - {prefix: C, type: chase, count: 2, from: 1, every: 6}
driver_only: [A7, A8]
