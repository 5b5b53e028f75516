# A three-storey concrete house with a roof deck. A stair bulkhead stands on the deck and carries the water tank.
format: 1
code: NSCP 2015
project:
  name: Three-Storey House with Roof Deck
  number: "2026-052"
  location: Marikina City, Metro Manila
  owner: Name of Owner
  description: Special concrete moment frames both ways, hollow block infill, and tied spread footings.
document: {revision: "0", date: 2026-12-20, status: issued, paper: Folio, seal_on_every_sheet: true, by: ENG, checked: CHK}
firm: shared/firm.yml
engineer: manila
site:
  zone: 4
  sources:
    - {name: West Valley Fault, type: A, distance: 4.1 km}
soil: {profile: SD, report: Soil investigation with two boreholes}
building:
  occupancy: standard
  plan: {x: 13.5 m, y: 8 m}
  roof: Deck
  diaphragm: rigid
  irregularities: none
  shared_columns: false
  heavy_live_load: false
system: {type: concrete-smrf, rmax: {x: 0.20, y: 0.23}}

storeys:                       # drifts are elastic, from the frame model with 5 % eccentricity
  - name: 2F
    height: 3.3 m
    weight: &floor
      - {name: Slab with finishes, area: 108 m2, load: 4.3 kPa}
      - {name: Beams, length: 72.5 m, line_load: 2.2 kN/m}
      - {name: Columns, weight: 11 kN, count: 12}
      - {name: Outside walls, length: 43 m, line_load: 7.2 kN/m}
      - {name: Partitions, kind: partition, area: 108 m2, load: 1.0 kPa}
    gravity: 1380 kN
    drift: {x: 6.1 mm, y: 6.8 mm}
    edge_drift: {x: 6.4 mm, y: 7.6 mm}
    average_drift: {x: 6.1 mm, y: 6.8 mm}
  - name: 3F
    height: 3.1 m
    weight: *floor
    gravity: 1380 kN
    drift: {x: 5.9 mm, y: 6.5 mm}
    edge_drift: {x: 6.3 mm, y: 7.3 mm}
    average_drift: {x: 5.9 mm, y: 6.5 mm}
  - name: Deck
    height: 3.1 m
    weight:
      - {name: Slab with topping and membrane, area: 108 m2, load: 4.8 kPa}
      - {name: Beams, length: 72.5 m, line_load: 2.2 kN/m}
      - {name: Half of the columns, weight: 5.5 kN, count: 12}
      - {name: Half of the outside walls, length: 43 m, line_load: 3.6 kN/m}
      - {name: Parapet, length: 43 m, line_load: 2.9 kN/m}
      - {name: Half of the bulkhead walls, length: 17 m, line_load: 3.4 kN/m}
    gravity: 1290 kN
    drift: {x: 3.9 mm, y: 4.3 mm}
    edge_drift: {x: 4.3 mm, y: 4.8 mm}
    average_drift: {x: 3.9 mm, y: 4.3 mm}
  - name: Bulkhead
    height: 2.5 m
    plan: {x: 4.5 m, y: 4 m}
    origin: {x: 4.5 m, y: 4 m}
    weight:
      - {name: Slab with membrane, area: 18 m2, load: 3.9 kPa}
      - {name: Beams, length: 17 m, line_load: 1.7 kN/m}
      - {name: Half of the walls and columns, length: 17 m, line_load: 4.1 kN/m}
      - {name: Water tank when full, kind: equipment, weight: 17 kN}
    gravity: 200 kN
    drift: {x: 2.4 mm, y: 2.2 mm}
    edge_drift: {x: 2.6 mm, y: 2.4 mm}

lines:
  - {name: A, direction: x, position: 0 m, rigidity: 1.25, storeys: [2F, 3F, Deck]}
  - {name: B, direction: x, position: 4 m, rigidity: 1.25}
  - {name: C, direction: x, position: 8 m, rigidity: 1.25}
  - {name: "1", direction: y, position: 0 m, rigidity: 1, storeys: [2F, 3F, Deck]}
  - {name: "2", direction: y, position: 4.5 m, rigidity: 1}
  - {name: "3", direction: y, position: 9 m, rigidity: 1}
  - {name: "4", direction: y, position: 13.5 m, rigidity: 1, storeys: [2F, 3F, Deck]}

wind:
  speed: 250 kph               # read the map for your own site and category
  exposure: B
  enclosure: enclosed
  roof: flat
  parapet: 1.0 m

components:
  - {name: Deck parapet, type: parapet-unbraced, weight: 2.9 kPa, level: Deck}
  - {name: Water tank, type: tank, weight: 17 kN, level: Bulkhead}
neighbours:
  - {name: the side lot lines, direction: x, gap: 2.0 m, level: Deck}
  - {name: the rear lot line, direction: y, gap: 2.0 m, level: Deck}
dispositions:
  wind-cladding: {as: elsewhere, note: The window and wall details}
