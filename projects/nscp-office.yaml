# An eight-storey concrete office near a fault, issued for permit. The data are made up but typical.
format: 1
code: NSCP 2015
project:
  name: Eight-Storey Office Building
  number: "2026-014"
  location: Pasig City, Metro Manila
  owner: Name of Owner
  description: Cast-in-place special moment frames on a 6 m grid, with two-way slabs, on a mat foundation.
document:
  revision: B
  date: 2026-12-20
  status: issued
  by: ENG
  checked: CHK
  sources:
    hazard: PHIVOLCS FaultFinder
    drifts: Frame model, load cases EX and EY
  revisions:
    - {revision: A, date: 2026-11-16, description: For peer review, by: ENG}
    - {revision: B, date: 2026-12-20, description: For building permit, by: ENG}
firm: {name: Sample Structural Consultants, address: "Street, City"}
engineer:
  name: Name of Engineer
  title: Civil Engineer
  address: Street, City
  prc: "0000000"
  prc_valid_until: 2028-06-30
  ptr: "0000000"
  ptr_date: 2026-01-05
  ptr_place: Pasig City
  tin: 000-000-000

site:
  zone: 4
  sources:
    - {name: West Valley Fault, type: A, distance: 6.9 km}
    - {name: East Valley Fault, type: B, distance: 12 km}
soil:
  report: Geotechnical report, borehole BH-1
  layers:
    - {name: Fill and sandy silt, thickness: 3 m, N: 9}
    - {name: Stiff silty clay, thickness: 6 m, N: 16, Su: 95 kPa, PI: 22}
    - {name: Dense silty sand, thickness: 9 m, N: 34}
    - {name: Weathered tuff, thickness: 14 m, N: 70}

building:
  occupancy: standard
  plan: {x: 30 m, y: 18 m}
  base_area: 540 m2
  centre_of_mass: {x: 15.2 m, y: 9.2 m}
  diaphragm: rigid
  irregularities: none
system:
  type: concrete-smrf
  period: rayleigh
  rmax: {x: 0.22, y: 0.28}

storeys:
  - name: 2F
    height: 4.2 m
    weight: &typical
      - {name: "Slab, finishes, ceiling and services", area: 540 m2, load: 5.1 kPa}
      - {name: Beams, length: 228 m, line_load: 4.6 kN/m}
      - {name: Columns, weight: 40 kN, count: 24}
      - {name: Facade, length: 96 m, line_load: 5.0 kN/m}
      - {name: Partitions, kind: partition, area: 480 m2, load: 1.0 kPa}
      - {name: Records store, kind: storage, area: 36 m2, load: 6.0 kPa}
    gravity: 7100 kN
    stiffness: {x: 820 kN/mm, y: 760 kN/mm}
  - {name: 3F, repeat: 3, height: 3.5 m, weight: *typical, gravity: 7100 kN, stiffness: {x: 780 kN/mm, y: 720 kN/mm}}
  - {name: 6F, repeat: 3, height: 3.5 m, weight: *typical, gravity: 7100 kN, stiffness: {x: 640 kN/mm, y: 590 kN/mm}}
  - name: Roof
    height: 3.5 m
    weight:
      - {name: "Slab, waterproofing and ceiling", area: 540 m2, load: 5.4 kPa}
      - {name: Beams, length: 228 m, line_load: 4.2 kN/m}
      - {name: Columns, weight: 18 kN, count: 24}
      - {name: Parapet and facade, length: 96 m, line_load: 4.5 kN/m}
      - {name: Water tank and chillers, kind: equipment, weight: 210 kN}
    gravity: 5500 kN
    stiffness: {x: 520 kN/mm, y: 480 kN/mm}

lines:
  - {name: A, direction: x, position: 0 m, rigidity: 1.3}
  - {name: B, direction: x, position: 6 m, rigidity: 1.0}
  - {name: C, direction: x, position: 12 m, rigidity: 1.0}
  - {name: D, direction: x, position: 18 m, rigidity: 1.3}
  - {name: "1", direction: y, position: 0 m, rigidity: 1.1}
  - {name: "2", direction: y, position: 6 m, rigidity: 0.5}
  - {name: "3", direction: y, position: 12 m, rigidity: 0.5}
  - {name: "4", direction: y, position: 18 m, rigidity: 0.5}
  - {name: "5", direction: y, position: 24 m, rigidity: 0.5}
  - {name: "6", direction: y, position: 30 m, rigidity: 1.1}

components:
  - {name: "Parapet, per metre", weight: 2.9 kN, level: Roof, ap: 2.5, Rp: 3.0}
  - {name: Water tank, weight: 120 kN, level: Roof, ap: 1.0, Rp: 3.0}
  - {name: Generator, weight: 35 kN, elevation: 0 m, ap: 1.0, Rp: 3.0, Ip: 1.5}
neighbours:
  - {name: the east property line, direction: x, gap: 2000 mm}
  - {name: the annex, direction: y, gap: 200 mm, displacement: 70 mm, level: 4F}
