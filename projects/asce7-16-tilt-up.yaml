# A tilt-up warehouse with a steel deck roof, and an office mezzanine across its east end.
# The panels are 8 in thick (100 psf) and 31 ft tall; the roof is at 28 ft.
format: 1
code: ASCE 7-16
project:
  name: Tilt-Up Warehouse with Mezzanine
  number: "2026-327"
  location: Stockton, California
  owner: Name of Owner
  description: Concrete tilt-up bearing walls, an untopped steel deck roof, and a concrete-filled mezzanine deck.
document: {revision: "0", date: 2026-12-20, status: issued, by: ENG, checked: CHK}
firm: shared/firm.yml
engineer: california
site: {Ss: 0.92, S1: 0.33, TL: 12 s}
soil: {site_class: D, report: Geotechnical investigation with four borings}
building:
  risk_category: II
  plan: {x: 200 ft, y: 140 ft}
  diaphragm: flexible
  irregularities: none
  shared_columns: false
system: {type: bearing-intermediate-precast-wall, redundancy: perimeter-bays}

stories:
  - name: Mezzanine
    mezzanine: true
    elevation: 13 ft
    diaphragm: rigid
    plan: {x: 40 ft, y: 140 ft}
    origin: {x: 160 ft, y: 0 ft}
    weight:
      - {name: Deck with fill and framing, area: 5600 sf, load: 55 psf}
      - {name: Partitions, kind: partition, area: 5600 sf, load: 10 psf}
      - {name: 14 ft of the panels that it braces, length: 220 ft, line_load: 1400 plf}
  - name: Roof
    elevation: 28 ft
    weight:
      - {name: Roofing with deck and joists, area: 28000 sf, load: 15 psf}
      - {name: 17 ft of the full-height panels, length: 460 ft, line_load: 1700 plf}
      - {name: 10.5 ft of the panels at the mezzanine, length: 220 ft, line_load: 1050 plf}
      - {name: Rooftop units, kind: equipment, weight: 1.8 kip, count: 5}

lines:
  - {name: South, direction: x, position: 0 ft, rigidity: 9, length: 170 ft, capacity: 6 klf}
  - {name: North, direction: x, position: 140 ft, rigidity: 7, length: 120 ft, capacity: 6 klf}
  - {name: West, direction: y, position: 0 ft, rigidity: 6, length: 125 ft, capacity: 6 klf}
  - {name: Office, direction: y, position: 160 ft, rigidity: 3, stories: [Mezzanine], length: 50 ft, capacity: 4 klf}
  - {name: East, direction: y, position: 200 ft, rigidity: 5, length: 90 ft, capacity: 6 klf}

wind:
  speed: 93 mph                # read the map for your own site and category
  exposure: C
  enclosure: partially enclosed    # the dock doors are all in one wall
  roof: flat
  parapet: 3 ft

anchorages:
  - {name: Side walls at the roof, level: Roof, wall_load: 100 psf, tributary_height: 17.2 ft, diaphragm_span: 200 ft, spacing: 6 ft}
  - {name: West wall at the roof, level: Roof, wall_load: 100 psf, tributary_height: 17.2 ft, diaphragm_span: 140 ft, spacing: 4 ft}
  - {name: Walls at the mezzanine, level: Mezzanine, wall_load: 100 psf, tributary_height: 14 ft, spacing: 4 ft}
components:
  - {name: Rooftop unit, type: hvac-air, weight: 1.8 kip, level: Roof}
  - {name: Parapet, type: parapet-unbraced, weight: 100 psf, level: Roof}

dispositions:
  drift: {as: elsewhere, note: The panel and roof diaphragm calculations}
  p-delta: {as: elsewhere, note: The slender wall calculations}
  rigid-diaphragm: {as: elsewhere, note: The mezzanine deck calculation}
  separation: {as: not applicable, note: Truck courts and yards of 50 ft or more on every side}
  wind-cladding: {as: elsewhere, note: The panel and roof deck calculations}
