note: >-
  The posts are those of the county's policy, and so are Medics 25, 28, 49, 51 and 61; the other medics are named for
  their stations. Positions are rough, and the engines, the second hospital, calls and patients are invented.
load: Busy
hospitals:
  - {id: marshall, name: Marshall Hospital, lat: 38.73, lon: -120.79, share: 3}
  - {id: valley, name: Drill Valley Hospital, lat: 38.67, lon: -121.14, share: 1}
stations:
  - {id: "25", lat: 38.73, lon: -120.81, units: {M25: als, E25: paramedic_engine}}
  - {id: "48", lat: 38.71, lon: -120.84, units: {M48: als}}
  - {id: "49", lat: 38.69, lon: -120.81, units: {M49: als, E49: paramedic_engine}}
  - {id: "89", lat: 38.66, lon: -120.98, units: {M89: als, E89: paramedic_engine}}
  - {id: "85", lat: 38.68, lon: -121.07, units: {M85: als}}
  - {id: "28", lat: 38.66, lon: -120.93, units: {M28: als}}
  - {id: "17", lat: 38.76, lon: -120.58, units: {M17: als, E17: paramedic_engine}}
  - {id: "21", lat: 38.74, lon: -120.68}
  - {id: "61", lat: 38.91, lon: -120.84, units: {M61: als}}
  - {id: "74", lat: 38.81, lon: -120.91, units: {E74: engine}}
  - {id: "51", lat: 38.85, lon: -120.86, units: {M51: als}}
  - {id: "19", lat: 38.68, lon: -120.66, units: {M19: als}}
