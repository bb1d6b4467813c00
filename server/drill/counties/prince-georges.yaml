# The hospitals' codes and positions are from the Maryland Institute for Emergency Medical Services Systems.
# A hospital's share of the patients is invented, as is everything else here.
note: The hospitals are real. The units, station positions, calls and patients are invented.
load: Surge
hospitals:
  - {id: "260", name: Capital Region Medical Center, lat: 38.898173, lon: -76.843043, share: 7}
  - {id: "329", name: Doctors Community Medical Center, lat: 38.982327, lon: -76.86508, share: 5}
  - {id: "343", name: Southern Maryland Hospital, lat: 38.748866, lon: -76.877159, share: 4}
  - {id: "522", name: Fort Washington Medical Center, lat: 38.728763, lon: -76.992571, share: 2}
  - {id: "352", name: Laurel Medical Center, lat: 39.086968, lon: -76.880989, share: 1}
  - {id: "353", name: Bowie Health Center, lat: 38.949664, lon: -76.745966, share: 1}
  - {id: "291", name: Charles Regional, lat: 38.529295, lon: -76.972386, share: 1}
spiral: {first: 801, stations: 47, lat: 38.88, lon: -76.85, north: 0.2, east: 0.11}
series:
  - {prefix: A, type: bls, count: 45, every: 1}
  - {prefix: PA, type: als, count: 14, from: 1, every: 3}
  - {prefix: E, type: engine, count: 11, from: 4, every: 4}
  - {prefix: PE, type: paramedic_engine, count: 4, from: 4, every: 12}
  - {prefix: EMS, type: supervisor, count: 2, from: 2, every: 20}
  - {prefix: MAB, type: bus, count: 1, from: 29}
