# A 30-storey dual-system tower. At over 75 m it needs a dynamic analysis.
format: 1
code: NSCP 2015
project: {name: Thirty-Storey Residential Tower, number: "2026-022", location: Cebu City, owner: Name of Owner}
document: {revision: A, date: 2026-12-20, status: draft, by: ENG}
firm: shared/firm.yml
engineer: manila
site:
  zone: 4
  sources:
    - {name: Central Cebu Fault, type: B, distance: 7.5 km}
soil: {profile: SC}
building:
  occupancy: standard
  plan: {x: 32 m, y: 32 m}
  diaphragm: rigid
  irregularities: none
  heavy_live_load: false
system:
  type: concrete-dual-special-wall
  period: modal
  rmax: 0.22
analysis: {modal: true}
storeys:
  - {name: L2, height: 4.5 m, weight: 12800 kN, gravity: 14800 kN, stiffness: 4200 kN/mm}
  - {name: L3, repeat: 9, height: 3.2 m, weight: 11500 kN, gravity: 13400 kN, stiffness: 3900 kN/mm}
  - {name: L12, repeat: 10, height: 3.2 m, weight: 10900 kN, gravity: 12800 kN, stiffness: 3000 kN/mm}
  - {name: L22, repeat: 9, height: 3.2 m, weight: 10300 kN, gravity: 12200 kN, stiffness: 2000 kN/mm}
  - {name: Roof, height: 3.2 m, weight: 8600 kN, gravity: 9600 kN, stiffness: 1400 kN/mm}
