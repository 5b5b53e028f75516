format: 1
code: NSCP 2015
project: {name: Sample Office, number: "2026-014", location: Pasig City}
document: {revision: A, date: 2026-12-20, status: issued}
firm: firm.yml
site:
  zone: 4
  sources:
    - {name: West Valley Fault, type: A, distance: 6.9 km}
    - {name: East Valley Fault, type: B, distance: 12 km}
soil: {profile: SD}
building: {occupancy: standard, plan: {x: 24 m, y: 18 m}}
system: {type: concrete-smrf}
storeys:
  - {name: 2F, height: 4.0 m, weight: 4200 kN, stiffness: 400 kN/mm}
  - {name: Roof, height: 3.2 m, weight: 2900 kN, stiffness: 300 kN/mm}
