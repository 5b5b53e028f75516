# 24 storeys over two basements, with the results of the engineer's own response spectrum run.
format: 1
code: NSCP 2015
project:
  name: Condominium Tower over Basements
  number: "2026-083"
  location: Makati City, Metro Manila
  owner: Name of Owner
  description: A concrete core with special moment frames on the perimeter. The basements lie within diaphragm walls.
document: {revision: A, date: 2026-12-20, status: issued, by: ENG, checked: CHK}
firm: shared/firm.yml
engineer: manila
site:
  zone: 4
  sources:
    - {name: West Valley Fault, type: A, distance: 5.5 km}
soil: {profile: SC, report: Geotechnical investigation with six boreholes}
building:
  occupancy: standard
  plan: {x: 33 m, y: 25 m}
  base: Ground
  diaphragm: rigid
  irregularities: none
  shared_columns: true
system:
  type: concrete-dual-special-wall
  period: {x: 2.1 s, y: 2.4 s}
  rmax: {x: 0.27, y: 0.30}
  frame_share: {x: 0.30, y: 0.28}
storeys: nscp-basement-tower.csv
analysis:
  dynamic_base_shear: {x: 10900 kN, y: 9800 kN}
  dynamic_basis: Three-dimensional model with cracked sections, 30 modes by CQC; shears taken just above the ground floor.
  dynamic_mass_ratio: {x: 0.95, y: 0.93}
  drift_source: spectrum
wind:
  speed: 250 kph               # read the map for your own site and category
  exposure: B
  enclosure: enclosed
  roof: flat
  parapet: 1.2 m
  gust: flexible
  frequency: {x: 0.48 Hz, y: 0.42 Hz}
  damping: 0.02
dispositions:
  separation: {as: not applicable, note: The tower stands 7 m or more from every lot line}
  wind-cladding: {as: elsewhere, note: The curtain wall supplier's calculations}
