# A two-storey house: close to the least that a project needs.
format: 1
code: NSCP 2015
project: {name: Two-Storey Residence, number: "2026-031", location: "Antipolo City, Rizal", owner: Name of Owner}
document: {revision: A, date: 2026-12-20, status: draft, paper: Folio, seal_on_every_sheet: true}
site:
  zone: 4
  sources:
    - {name: West Valley Fault, type: A, distance: 9.5 km}
soil: {profile: unknown}
building:
  occupancy: standard
  plan: {x: 10 m, y: 8 m}
system: {type: concrete-smrf}
storeys:
  - {name: Second floor, height: 3.2 m, weight: 760 kN}
  - {name: Roof, height: 3.0 m, weight: 310 kN}
