# A five-storey steel office on a class D site: moment frames one way, braces the other.
format: 1
code: ASCE 7-16
project:
  name: Five-Story Steel Office
  number: "2026-108"
  location: Santa Ana, California
  owner: Name of Owner
  description: Composite floors on a 30 ft grid. Perimeter moment frames along X; braced bays along Y.
document:
  revision: "1"
  date: 2026-12-20
  status: issued
  by: ENG
  checked: CHK
  building_code: 2022 CBC
  sources:
    hazard: ASCE Hazard Tool, at the site's coordinates
    period: Frame model, first mode in each direction
    drifts: Frame model, load cases EX and EY
firm: {name: Sample Structural Consultants, address: "Street, City"}
engineer: {name: Name of Engineer, title: Structural Engineer, state: California, licence: S 0000, expires: 2028-06-30}
site: {Ss: 1.284, S1: 0.458, TL: 8 s}
soil:
  layers:
    - {name: Fill, thickness: 8 ft, Vs: 560 ft/s}
    - {name: Silty sand, thickness: 32 ft, Vs: 790 ft/s}
    - {name: Stiff clay, thickness: 25 ft, Vs: 920 ft/s, Su: 1800 psf}
    - {name: Dense sand and gravel, thickness: 40 ft, Vs: 1280 ft/s}
building:
  risk_category: II
  plan: {x: 150 ft, y: 90 ft}
  centre_of_mass: {x: 76 ft, y: 45 ft}
  diaphragm: rigid
  irregularities: none
  heavy_live_load: false
system:
  type: {x: moment-steel-smf, y: frame-steel-brbf}
  period: {x: 1.25 s, y: 0.78 s}
  redundancy: perimeter-bays
storeys:
  - name: Level 2
    height: 15 ft
    weight: &typical
      - {name: "Deck, framing, finishes and services", area: 13500 ft2, load: 72 psf}
      - {name: Partitions, kind: partition, area: 13500 ft2, load: 10 psf}
      - {name: Curtain wall, length: 480 ft, line_load: 200 plf}
    gravity: 1540 kip
    displacement: {x: 0.46 in, y: 0.28 in}
  - {name: Level 3, height: 13 ft, weight: *typical, gravity: 1540 kip, displacement: {x: 0.92 in, y: 0.56 in}}
  - {name: Level 4, height: 13 ft, weight: *typical, gravity: 1540 kip, displacement: {x: 1.36 in, y: 0.84 in}}
  - {name: Level 5, height: 13 ft, weight: *typical, gravity: 1540 kip, displacement: {x: 1.74 in, y: 1.09 in}}
  - name: Roof
    height: 13 ft
    weight:
      - {name: "Deck, framing, roofing and services", area: 13500 ft2, load: 62 psf}
      - {name: Parapet and curtain wall, length: 480 ft, line_load: 160 plf}
      - {name: Air handlers, kind: equipment, weight: 14 kip, count: 3}
    gravity: 1100 kip
    displacement: {x: 2.01 in, y: 1.28 in}
lines:
  - {name: A, direction: x, position: 0 ft, stiffness: 560 kip/in}
  - {name: D, direction: x, position: 90 ft, stiffness: 560 kip/in}
  - {name: "1", direction: y, position: 0 ft, stiffness: 1150 kip/in}
  - {name: "6", direction: y, position: 150 ft, stiffness: 1080 kip/in}
components:
  - {name: Air handler, weight: 14 kip, level: Roof, ap: 2.5, Rp: 6}
  - {name: Cladding panel, weight: 2.4 kip, level: Level 4, ap: 1.0, Rp: 2.5}
neighbours:
  - {name: the parking structure, direction: x, gap: 12 in, displacement: 3.2 in, level: Level 4}
